using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;

namespace AllYouCanEat.Storage.Submitting;

/// <summary>One file of a batch, and how far it has come.</summary>
internal sealed partial class Submission(LocalFile file)
{
    /// <summary>The status of a file that had no report when the wait ended.</summary>
    public const string TimedOut = "timed out";

    /// <summary>The status of a file whose blob someone overwrote or deleted before it had a report.</summary>
    public const string Replaced = "replaced";

    private readonly Stopwatch _clock = new();

    public LocalFile File => file;

    /// <summary>A table's goal and columns, by the names of the command line's options.</summary>
    public IReadOnlyDictionary<string, string> Options { get; init; } = new Dictionary<string, string>();

    /// <summary>How far its job has come, once that has been seen to run.</summary>
    public BatchProgress? Progress { get; set; }

    /// <summary>The very upload whose report is awaited, or null before it is made.</summary>
    public InputVersion? Version { get; private set; }

    /// <summary>
    /// One of <see cref="ReportStatus"/>, <see cref="TimedOut"/> or <see cref="Replaced"/>, once known.
    /// </summary>
    public string? Status { get; private set; }

    /// <summary>The number of saved answers, or null when there is no file of them.</summary>
    public int? Cases { get; private set; }

    /// <summary>From the end of the upload, or from <see cref="Start"/>, until the results were saved.</summary>
    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>Warnings and the error, as <c>file:line:column: message</c>.</summary>
    public IReadOnlyList<string> Messages { get; private set; } = [];

    /// <summary>The exit code of the worst outcome: a failure, then bad input, then an unknown case.</summary>
    public static int ExitCodeOf(IEnumerable<Submission> batch)
    {
        var statuses = batch.Select(submission => submission.Status).ToHashSet();
        return statuses.Overlaps([ReportStatus.Failed, TimedOut, Replaced]) ? ExitCodes.IOFailure
            : statuses.Contains(ReportStatus.Rejected) ? ExitCodes.BadInput
            : statuses.Contains(ReportStatus.Partial) ? ExitCodes.Unknown
            : ExitCodes.Done;
    }

    public void Uploaded(InputVersion version)
    {
        Version = version;
        Start();
    }

    public void Start() => _clock.Start();

    /// <summary>
    /// Ends with the report that has been saved. Its cases, which may fill gigabytes, are passed over.
    /// </summary>
    public async Task ReportedAsync(ResultStamp stamp, string reportPath, CancellationToken cancellation)
    {
        await using var json = System.IO.File.OpenRead(reportPath);
        var report = (await JsonSerializer.DeserializeAsync(json, RemarksJson.Default.Remarks, cancellation))!;
        var warnings = report.Warnings.Select(warning => $"{Place(warning)} warning: {warning.Message}");
        var last = report.Error ?? (stamp.Status == ReportStatus.Partial
            ? new("some cases ran out of time or memory, and are Unknown. The report has the reason for each.")
            : null);
        End(
            stamp.Status,
            stamp.HasAnswers ? stamp.Cases : null,
            last is null ? warnings : warnings.Append($"{Place(last)} {last.Message}"));
    }

    public void GiveUp(string status, string reason) => End(status, null, [$"{file.Path}: {reason}"]);

    public void End(string status, int? cases, IEnumerable<string> messages)
    {
        _clock.Stop();
        (Cases, Messages, Status) = (cases, [.. messages], status);
    }

    private string Place(Remark remark) =>
        $"{file.Path}:{string.Concat(new[] { remark.Line, remark.Column }.OfType<long>().Select(part => $"{part}:"))}";

    private sealed record Remark(string Message, long? Line = null, long? Column = null);

    private sealed record Remarks(Remark[] Warnings, Remark? Error = null);

    // The installed tool is native code, which cannot read JSON by reflection.
    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
    [JsonSerializable(typeof(Remarks))]
    private sealed partial class RemarksJson : JsonSerializerContext;
}
