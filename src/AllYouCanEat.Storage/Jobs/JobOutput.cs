using AllYouCanEat.Files;
using AllYouCanEat.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>The two results of one run, and the order of requests that makes them public.</summary>
internal sealed class JobOutput(JobStore store, InputVersion version, CancellationToken cancellation)
    : IAsyncDisposable
{
    private const int MaxAttempts = 8;

    public BlobDraft Answers { get; } = new(
        store.Results.GetBlockBlobClient(ResultNames.Answers(version.Name)), "text/plain; charset=utf-8", cancellation);

    public BlobDraft Report { get; } = new(
        store.Results.GetBlockBlobClient(ResultNames.Report(version.Name)), "application/json", cancellation);

    /// <summary>
    /// Replaces <paramref name="stored"/>, answers first, or returns false because the input has changed.
    /// Each write is conditional on ETags that were read before this version was last seen to be current. Any result
    /// of a newer upload is written after that, so it has another ETag and is safe however long this run stalls.
    /// </summary>
    public async Task<bool> PublishAsync(ResultStamp stamp, StoredResults stored)
    {
        await Task.WhenAll(Answers.FinishAsync(), Report.FinishAsync());
        for (var attempt = 1; await store.IsCurrentAsync(version, cancellation); attempt++)
        {
            if (await CommitAsync(stamp, stored).UnlessRaceIsLost())
            {
                return true;
            }

            stored = attempt < MaxAttempts
                ? await RefreshAsync(stored)
                : throw new IOException("Something else keeps changing the results, or has leased them.");
        }

        // "Still absent" is the one condition that a newer, rejected upload leaves true, so take such answers back.
        if (stored.Answers?.Stamp == stamp && stored.Report?.Stamp != stamp)
        {
            await DeleteAsync(stored.Answers).UnlessRaceIsLost();
        }

        return false;
    }

    public async ValueTask DisposeAsync()
    {
        await Answers.DisposeAsync();
        await Report.DisposeAsync();
    }

    private async Task CommitAsync(ResultStamp stamp, StoredResults stored)
    {
        if (stamp.HasAnswers)
        {
            await Answers.CommitAsync(stamp.ToMetadata(), stored.Answers?.ETag);
        }
        else if (!stamp.Allows(stored.Answers))
        {
            await DeleteAsync(stored.Answers);
        }

        await Report.CommitAsync(stamp.ToMetadata(), stored.Report?.ETag);
    }

    private async Task<StoredResults> RefreshAsync(StoredResults before)
    {
        var now = await StoredResults.ReadAsync(store.Results, version.Name, cancellation);

        // Nothing to be seen has changed, so an earlier run's uncommitted blocks are in the way: Azurite takes them
        // for an existing blob in a plain upload, though not in the commit of a block list.
        if (now == before)
        {
            await Task.WhenAll(Answers.StageAllAsync(), Report.StageAllAsync());
        }

        return now;
    }

    private Task DeleteAsync(StoredResult? answers) => answers is null
        ? Task.CompletedTask
        : store.Results.DeleteBlobAsync(
            ResultNames.Answers(version.Name),
            DeleteSnapshotsOption.IncludeSnapshots,
            BlobRequests.IfStill(answers.ETag),
            cancellation);
}
