using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>When a file's reading is tried no more, and its job is reported as failed.</summary>
internal static class JobFailure
{
    /// <summary>Deployments kill workers too, so a few deaths prove nothing against a file.</summary>
    public const int MaxDeathsInFirstReading = 5;

    /// <summary>The file has been read whole before, so these deaths are still less likely to be its fault.</summary>
    public const int MaxDeathsInMerge = 10;

    /// <summary>The report's message, or null if the job goes on. Only a job that is split has a ledger.</summary>
    public static string? Find(JobTrigger trigger, ClaimNotes notes, Ledger? ledger)
    {
        // Restarts and deaths use up the host's retries too, so after one a poison message proves nothing.
        var isPoison = trigger == JobTrigger.Poison && !notes.WasInterrupted;
        if (ledger is null)
        {
            return Describe(
                MaxDeathsInFirstReading, isPoison, "To run it again, delete this report or upload the file again.");
        }

        return Describe(
            MaxDeathsInMerge,
            isPoison && notes.HasFailed && ledger.State.IsReady,
            "The answers found so far are kept. To go on from them, delete this report.");

        string? Describe(int maxDeaths, bool alwaysFailed, string advice)
        {
            var cause = notes.Deaths >= maxDeaths ? $"The worker died {notes.Deaths} times while it had this file."
                : alwaysFailed ? "Every attempt at this file failed."
                : null;
            return cause is null ? null : $"{cause} The app's log has the cause. {advice}";
        }
    }
}
