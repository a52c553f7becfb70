using System.Text.Json;
using System.Text.Json.Serialization;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;

namespace AllYouCanEat.Storage.Submitting;

/// <summary>A file that is sent through the service, and how far it has come.</summary>
internal sealed partial class Submission(LocalFile file) : BatchItem(file)
{
    /// <summary>The status of a file that had no report when the wait ended.</summary>
    public const string TimedOut = "timed out";

    /// <summary>The status of a file whose blob someone overwrote or deleted before it had a report.</summary>
    public const string Replaced = "replaced";

    /// <summary>How far its job has come, once that has been seen to run.</summary>
    public BatchProgress? Progress { get; set; }

    /// <summary>The very upload whose report is awaited, or null before it is made.</summary>
    public InputVersion? Version { get; private set; }

    public void Uploaded(InputVersion version)
    {
        Version = version;
        Start();
    }

    /// <summary>Ends with the report that has been saved. It may fill gigabytes, so only notes are kept.</summary>
    public async Task ReportedAsync(ResultStamp stamp, string reportPath, CancellationToken cancellation)
    {
        await using var json = System.IO.File.OpenRead(reportPath);
        var report = (await JsonSerializer.DeserializeAsync(json, ReportJson.Default.Report, cancellation))!;
        var last = report.Error ?? (stamp.Status == ReportStatus.Partial
            ? new("some cases are Unknown. The report has the reason for each.")
            : null);
        string?[] lines =
        [
            report.Table?.Description is { } description ? $"{File.Path}: {description}" : null,
            .. report.Warnings.Select(warning => $"{Place(warning)} warning: {warning.Message}"),
            .. report.Cases?.Describe(File.Path) ?? [],
            last is null ? null : $"{Place(last)} {last.Message}",
        ];
        End(stamp.Status, stamp.HasAnswers ? stamp.Cases : null, lines.OfType<string>());
    }

    public void GiveUp(string status, string reason) => End(status, null, [$"{File.Path}: {reason}"]);

    private string Place(Remark remark) =>
        $"{File.Path}:{string.Concat(new[] { remark.Line, remark.Column }.OfType<long>().Select(part => $"{part}:"))}";

    private sealed record Remark(string Message, long? Line = null, long? Column = null);

    private sealed record Table(string? Description = null);

    private sealed record Report(Remark[] Warnings, NoteList? Cases = null, Table? Table = null, Remark? Error = null);

    // The installed tool is native code, which cannot read JSON by reflection.
    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
    [JsonSerializable(typeof(Report))]
    private sealed partial class ReportJson : JsonSerializerContext;
}
