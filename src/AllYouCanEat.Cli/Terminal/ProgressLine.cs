using System.Diagnostics;

namespace AllYouCanEat.Cli.Terminal;

/// <summary>One line at the foot of a terminal that shows, after a first quiet second, that work is going on.</summary>
internal sealed class ProgressLine : IProgress<BatchProgress>
{
    private static readonly Lock Terminal = new();
    private static Timer? _timer;
    private static int _shownLength;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly string _things;
    private BatchProgress _progress;

    private ProgressLine(string things) => _things = things;

    /// <summary>Starts the line, unless standard error is no terminal or someone is typing the input there.</summary>
    public static ProgressLine? Start(string things, bool readsStandardInput = false)
    {
        if (Console.IsErrorRedirected || (readsStandardInput && !Console.IsInputRedirected))
        {
            return null;
        }

        var line = new ProgressLine(things);
        _timer = new Timer(_ => line.Draw(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(0.25));
        return line;
    }

    public static void Stop()
    {
        lock (Terminal)
        {
            _timer?.Dispose();
            _timer = null;
            Show("");
        }
    }

    /// <summary>Takes the line off the terminal until the scope ends, so that other text can go there.</summary>
    public static Lock.Scope Hide()
    {
        var scope = Terminal.EnterScope();
        Show("");
        return scope;
    }

    public void Report(BatchProgress value)
    {
        lock (Terminal)
        {
            _progress = value;
        }
    }

    // Carriage returns and spaces work on every terminal, and escape codes do not.
    private static void Show(string text)
    {
        if (text.Length + _shownLength > 0)
        {
            Console.Error.Write($"\r{text.PadRight(_shownLength)}\r");
            _shownLength = text.Length;
        }
    }

    private void Draw()
    {
        lock (Terminal)
        {
            if (_timer is not null)
            {
                var total = _progress.DeclaredCases is { } declared ? $" of {declared:N0}" : "";
                var seconds = Stopwatch.GetElapsedTime(_started).TotalSeconds;
                Show($"Solving: {_progress.Cases:N0}{total} {_things} done, {seconds:F0} s");
            }
        }
    }
}
