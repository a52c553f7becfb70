using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>How far an unfinished job has come, for those who wait for it.</summary>
internal static class JobProgress
{
    /// <summary>Null for a job that is not running.</summary>
    public static async Task<BatchProgress?> FindAsync(
        BlobContainerClient claims, InputVersion version, CancellationToken cancellation)
    {
        var claim = await StoredClaim.FindAsync(claims.GetBlobClient(BlobNames.Claim(version)), cancellation);
        if (claim?.Notes.Split is { } id
            && await Ledger.FindAsync(new Split(claims, version, id), cancellation) is { } ledger)
        {
            return new BatchProgress(ledger.State.CasesDone, ledger.State.Plan.Cases);
        }

        return claim is { IsHeld: true } ? claim.Notes.Progress ?? new BatchProgress(0, null) : null;
    }
}
