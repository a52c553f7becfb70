using System.Runtime.InteropServices;

namespace AllYouCanEat.Cli.Terminal;

/// <summary>Turns Ctrl+C and SIGTERM into cancellation, so that no half-written file is left.</summary>
internal sealed class SignalCancellation : IDisposable
{
    private const int Terminated = 143;

    /// <summary>A read from a terminal or a silent pipe cannot be cancelled, so it is left behind after this.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource _stop = new();
    private readonly PosixSignalRegistration _interrupt;
    private readonly PosixSignalRegistration _terminate;

    public SignalCancellation()
    {
        _interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        _terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
    }

    public CancellationToken Token => _stop.Token;

    public int ExitCode { get; private set; } = ExitCodes.Interrupted;

    // The source has no timer to free, and a signal that is being handled may still use it.
    public void Dispose()
    {
        _interrupt.Dispose();
        _terminate.Dispose();
    }

    private void Stop(PosixSignalContext context)
    {
        context.Cancel = true;
        ExitCode = context.Signal == PosixSignal.SIGTERM ? Terminated : ExitCodes.Interrupted;
        _ = _stop.CancelAsync();
        new Thread(Leave) { IsBackground = true }.Start();
    }

    private void Leave()
    {
        Thread.Sleep(Grace);
        Messages.Say(null);
        Environment.Exit(ExitCode);
    }
}
