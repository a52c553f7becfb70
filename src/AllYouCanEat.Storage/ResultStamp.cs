using System.Globalization;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Storage;

/// <summary>The blob metadata of a report and of its answers, by which a listing tells what is done.</summary>
/// <param name="Status">One of <see cref="ReportStatus"/>.</param>
/// <param name="InputETag">The <see cref="InputVersion.ETag"/> that the result is for.</param>
/// <param name="Run">Tells apart two runs on one version, whose time limits may have cut different cases.</param>
/// <param name="Cases">The number of answers.</param>
internal sealed record ResultStamp(string Status, string InputETag, string Run, int Cases)
{
    private const string StatusKey = "status";
    private const string InputETagKey = "inputetag";
    private const string RunKey = "run";
    private const string CasesKey = "cases";
    private const string ArchivedKey = "archived";

    /// <summary>The job failed because its input was in the archive tier, which it leaves with the same ETag.</summary>
    public bool WasArchived { get; init; }

    public bool HasAnswers => Status is ReportStatus.Solved or ReportStatus.Partial;

    /// <summary>Null for a blob that the app did not write.</summary>
    public static ResultStamp? From(IDictionary<string, string> metadata) =>
        metadata.TryGetValue(StatusKey, out var status)
        && metadata.TryGetValue(InputETagKey, out var etag)
        && metadata.TryGetValue(RunKey, out var run)
        && metadata.TryGetValue(CasesKey, out var cases)
        && int.TryParse(cases, CultureInfo.InvariantCulture, out var count)
            ? new ResultStamp(status, etag, run, count) { WasArchived = metadata.ContainsKey(ArchivedKey) }
            : null;

    /// <summary>
    /// Whether these answers, or none, belong beside the report with this stamp. Those of an archived input stay,
    /// since they are right and cannot be made again.
    /// </summary>
    public bool Allows(StoredResult? answers) => HasAnswers
        ? answers?.Stamp == this
        : answers is null || (WasArchived && answers.Stamp?.InputETag == InputETag);

    public Dictionary<string, string> ToMetadata()
    {
        Dictionary<string, string> metadata = new()
        {
            [StatusKey] = Status,
            [InputETagKey] = InputETag,
            [RunKey] = Run,
            [CasesKey] = Cases.ToString(CultureInfo.InvariantCulture),
        };
        if (WasArchived)
        {
            metadata[ArchivedKey] = "true";
        }

        return metadata;
    }
}
