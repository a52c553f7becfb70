using System.Diagnostics;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Files;

/// <summary>One file of a batch, and how it ended.</summary>
internal class BatchItem(LocalFile file)
{
    private readonly Stopwatch _clock = new();

    public LocalFile File => file;

    /// <summary>A table's goal and columns, by the names of the command line's options.</summary>
    public IReadOnlyDictionary<string, string> Options { get; init; } = new Dictionary<string, string>();

    /// <summary>One of <see cref="ReportStatus"/>, or a word for why there is no report. Null until it ends.</summary>
    public string? Status { get; private set; }

    /// <summary>The number of saved answers, or null when there is no file of them.</summary>
    public int? Cases { get; private set; }

    /// <summary>From <see cref="Start"/> until the results were saved.</summary>
    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>The lines to show about it, such as <c>file:line:column: message</c>.</summary>
    public IReadOnlyList<string> Messages { get; private set; } = [];

    /// <summary>The exit code of the worst outcome: a failure, then bad input, then an unknown case.</summary>
    public static int ExitCodeOf(IEnumerable<BatchItem> batch)
    {
        var statuses = batch.Select(item => item.Status).ToHashSet();
        statuses.Remove(ReportStatus.Solved);
        return !statuses.IsSubsetOf([ReportStatus.Rejected, ReportStatus.Partial]) ? ExitCodes.IOFailure
            : statuses.Contains(ReportStatus.Rejected) ? ExitCodes.BadInput
            : statuses.Contains(ReportStatus.Partial) ? ExitCodes.Unknown
            : ExitCodes.Done;
    }

    public void Start() => _clock.Start();

    public void End(string status, int? cases, IEnumerable<string> messages)
    {
        _clock.Stop();
        (Cases, Messages, Status) = (cases, [.. messages], status);
    }
}
