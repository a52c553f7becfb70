namespace AllYouCanEat.Contracts;

/// <summary>The words for a report's status, which blob metadata and the HTTP header repeat.</summary>
internal static class ReportStatus
{
    public const string Solved = "solved";
    public const string Partial = "partial";
    public const string Rejected = "rejected";
    public const string Failed = "failed";

    public static string Of(BatchStatus status) => status == BatchStatus.Solved ? Solved : Partial;
}
