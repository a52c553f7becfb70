using System.Text.Json.Serialization;

namespace AllYouCanEat.Functions.Http.Jobs;

/// <summary>What a caller is told of a job.</summary>
internal sealed record JobStatus(
    string Id,
    string Status,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? CasesDone = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? CasesDeclared = null)
{
    public static JobStatus Of(string id, JobState job) => job switch
    {
        { Results.Report.Stamp: { HasAnswers: true } stamp } => new(id, stamp.Status, stamp.Cases, stamp.Cases),
        { Results.Report.Stamp: { } stamp } => new(id, stamp.Status),
        { Progress: { } progress } => new(id, "running", progress.Cases, progress.DeclaredCases),
        _ => new(id, "queued"),
    };
}
