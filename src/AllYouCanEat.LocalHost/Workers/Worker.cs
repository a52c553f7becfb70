using System.Diagnostics;
using AllYouCanEat.LocalHost.Workers.Protocol;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.LocalHost.Workers;

/// <summary>One run of the built Functions app, from the start of its process to the end.</summary>
internal sealed partial class Worker : IAsyncDisposable
{
    /// <summary>How long the Functions host lets a function that has timed out take to stop.</summary>
    private static readonly TimeSpan TimeoutGrace = TimeSpan.FromSeconds(2);

    /// <summary>How long it lets a worker take to stop.</summary>
    private static readonly TimeSpan TerminationGrace = TimeSpan.FromSeconds(5);

    private readonly FunctionApp _app;
    private readonly ChildProcess _process;

    public Worker(FunctionApp app, string hostAddress, ILoggerFactory loggers)
    {
        _app = app;
        Channel = new WorkerChannel(loggers);
        var start = new ProcessStartInfo(ChildProcess.Dotnet,
        [
            app.WorkerPath,
            "--functions-uri", hostAddress,
            "--functions-worker-id", Channel.Id,
            "--functions-request-id", Channel.Id,
            "--functions-grpc-max-message-length", $"{int.MaxValue}",
        ]);
        foreach (var (name, value) in app.Settings)
        {
            start.Environment[name] = value;
        }

        start.Environment["FUNCTIONS_APPLICATION_DIRECTORY"] = start.WorkingDirectory = app.Directory;
        start.Environment["DOTNET_STARTUP_HOOKS"] = typeof(StartupHook).Assembly.Location;
        var logger = loggers.CreateLogger<Worker>();
        _process = new ChildProcess(start, line =>
        {
            PortWasTaken |= line.Contains("AddressInUseException");
            LogOutput(logger, line);
        });
        _process.Exited.ContinueWith(_ => Channel.Close(), TaskScheduler.Default);
    }

    public WorkerChannel Channel { get; }

    public int ProcessId => _process.Id;

    public Task Exited => _process.Exited;

    /// <summary>
    /// The worker picks a free port a second before it binds it, and now and then another process is first.
    /// </summary>
    public bool PortWasTaken { get; private set; }

    /// <summary>The worker's own web server, to which HTTP requests are forwarded.</summary>
    public string HttpAddress { get; private set; } = "";

    /// <summary>Asks the worker for its functions, and has it load those that the settings leave enabled.</summary>
    public async Task<IReadOnlyList<FunctionTrigger>> LoadAsync()
    {
        var init = (await Channel.AskAsync(new() { Init = new() { AppDirectory = _app.Directory } })).InitReply;
        WorkerException.ThrowIfFailed(init.Result);
        HttpAddress = init.Capabilities.GetValueOrDefault("HttpUri", "");

        var index = (await Channel.AskAsync(new() { Index = new() { AppDirectory = _app.Directory } })).IndexReply;
        WorkerException.ThrowIfFailed(index.Result);
        var enabled = index.Functions.Where(function => _app.IsEnabled(function.Name)).ToList();
        foreach (var function in enabled)
        {
            var reply =
                await Channel.AskAsync(new() { Load = new() { FunctionId = function.Name, Function = function } });
            WorkerException.ThrowIfFailed(reply.LoadReply.Result);
        }

        // The worker answers on the channel before its web server is up.
        while (Uri.TryCreate(HttpAddress, UriKind.Absolute, out var address) && !Loopback.IsListening(address.Port))
        {
            await Task.Delay(20);
            Channel.ThrowIfClosed();
        }

        return [.. enabled.Select(FunctionTrigger.Of)];
    }

    /// <summary>
    /// Runs a function, which is told of a cancellation and may run on. One that also runs on after the function
    /// timeout ends the worker, as in Azure.
    /// </summary>
    /// <exception cref="WorkerException">The function failed or timed out, or the worker died.</exception>
    public async Task InvokeAsync(Invocation invocation, CancellationToken cancellation)
    {
        var reply = Channel.AskAsync(new() { Invocation = invocation });
        var cancel = new Envelope { Cancel = new() { InvocationId = invocation.Id } };
        await using var relay = cancellation.Register(() => Channel.Post(cancel));
        try
        {
            var answered = await reply.WaitAsync(_app.Timeout, CancellationToken.None);
            WorkerException.ThrowIfFailed(answered.InvocationReply.Result);
        }
        catch (TimeoutException)
        {
            Channel.Post(cancel);
            if (await Task.WhenAny(reply, Task.Delay(TimeoutGrace, CancellationToken.None)) != reply)
            {
                await TerminateAsync();
            }

            throw new WorkerException($"{invocation.FunctionId} outlasted the function timeout of {_app.Timeout}.");
        }
    }

    /// <summary>Asks the worker to end, with no word to its invocations, and gives it up after a short time.</summary>
    public async Task TerminateAsync()
    {
        Channel.Post(new() { Terminate = new() });
        await Task.WhenAny(Exited, Task.Delay(TerminationGrace));
        Channel.Close();
    }

    public ValueTask DisposeAsync() => _process.DisposeAsync();

    // The app logs through the channel, so what it prints comes from the runtime, as it fails.
    [LoggerMessage(LogLevel.Error, "{Line}")]
    private static partial void LogOutput(ILogger logger, string line);
}
