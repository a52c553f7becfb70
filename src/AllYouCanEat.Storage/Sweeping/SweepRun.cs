using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;
using Azure;
using Azure.Storage.Queues;

namespace AllYouCanEat.Storage.Sweeping;

/// <summary>
/// One sweep's decisions. No input is queued by every sweep for ever, for two reasons. It is queued only if a worker,
/// looking as workers do, would find something to do; and if that keeps coming to nothing, the pauses grow.
/// </summary>
internal sealed class SweepRun(
    JobStore store, JobTelemetry telemetry, ClaimListing listing, bool jobsWait, bool partsWait)
{
    /// <summary>How many times a job is queued without a pause.</summary>
    public const int SweepsWithoutPause = 5;

    /// <summary>How long a message is believed to be still in a queue that never empties.</summary>
    private static readonly TimeSpan MaxQueueWait = TimeSpan.FromHours(1);

    /// <summary>How long a message may take from its queue to its claim.</summary>
    private TimeSpan Grace { get; init; }

    // The queues are looked at after the claims, so a message that a claim tells of is counted unless it is gone. Only
    // visible messages count, since a dead instance's stay hidden.
    public static async Task<SweepRun> BeginAsync(
        JobStore store, JobTelemetry telemetry, TimeSpan grace, CancellationToken cancellation)
    {
        var listing = await ClaimListing.ReadAsync(store.Claims, cancellation);
        var partsWait = !listing.Splits.IsEmpty
            && (await ShowsAsync(store.PartsQueue) || await ShowsAsync(store.BulkQueue));
        var jobsWait = await ShowsAsync(store.SweepQueue);
        return new SweepRun(store, telemetry, listing, jobsWait, partsWait) { Grace = grace };

        async Task<bool> ShowsAsync(QueueClient queue) =>
            (await queue.PeekMessagesAsync(1, cancellation)).Value.Length > 0;
    }

    /// <summary>Queues the job of an input that the listings show as unfinished, if it needs that.</summary>
    public async Task<bool> QueueAsync(InputVersion version, bool isNew, CancellationToken cancellation)
    {
        var name = BlobNames.Claim(version);
        listing.Jobs.TryRemove(name, out var claim);
        var notes = claim?.Notes ?? new();
        var parts = notes.Split is { } id && listing.Splits.TryRemove((name, id), out var listed) ? listed : null;
        var isInProgress = claim is { IsHeld: false, IsAbandoned: false } && notes.PartsAreQueued
            ? parts is not null && await RequeueAbandonedPartsAsync(version, notes.Split!.Value, parts, cancellation)
            : claim is not null && (IsInProgress(claim) || claim.Age < PauseAfter(notes.Sweeps));
        if (isInProgress || isNew || !await HasWorkAsync(version, cancellation))
        {
            return false;
        }

        // The claim is written first, since that fails if a worker has taken the job after the listing.
        notes = notes with { Sweeps = notes.Sweeps + 1, PartsAreQueued = false };
        if (!await StoredClaim.WriteAsync(store.Claims.GetBlobClient(name), claim, notes, cancellation)
            .UnlessRaceIsLost())
        {
            return false;
        }

        await store.SendAsync(store.SweepQueue, version, part: null, cancellation);
        if (notes.Sweeps >= SweepsWithoutPause)
        {
            telemetry.QueuedRepeatedly(version, notes.Sweeps);
        }

        return true;
    }

    /// <summary>Spares the parts of a job that has failed, from which it goes on when it is run again.</summary>
    public void KeepParts(InputVersion version)
    {
        var name = BlobNames.Claim(version);
        if (listing.Jobs.GetValueOrDefault(name)?.Notes.Split is { } id && listing.Splits.TryRemove((name, id), out _))
        {
            listing.Jobs.TryRemove(name, out _);
        }
    }

    /// <summary>Removes the claims and splits that no unfinished input has turned out to own.</summary>
    public async Task RemoveLeftoversAsync(CancellationToken cancellation)
    {
        var parallel = BlobRequests.InParallel(cancellation);
        await Parallel.ForEachAsync(listing.Jobs.Where(job => !IsInProgress(job.Value)), parallel, async (job, token) =>
            await store.Claims.DeleteBlobAsync(job.Key, default, BlobRequests.IfStill(job.Value.ETag), token)
                .UnlessRaceIsLost());

        // A split is written under its job's claim, and then named in it. So the claim is read after the split.
        foreach (var (name, id) in listing.Splits.Keys)
        {
            var claim = await StoredClaim.FindAsync(store.Claims.GetBlobClient(name), cancellation);
            if (claim is null || (!claim.IsHeld && claim.Notes.Split != id))
            {
                await new Split(store.Claims, name, id).RemoveAsync(cancellation);
            }
        }
    }

    /// <summary>Ten minutes, doubled each time, up to a day.</summary>
    private static TimeSpan PauseAfter(int sweeps) => sweeps < SweepsWithoutPause
        ? TimeSpan.MinValue
        : TimeSpan.FromMinutes(Math.Min(10 * Math.Pow(2, sweeps - SweepsWithoutPause), 24 * 60));

    private bool IsInProgress(StoredClaim claim) =>
        claim.IsHeld || (!claim.IsAbandoned && claim.Age < (jobsWait ? MaxQueueWait : Grace));

    // Listings can mislead: of a name that no request reaches, say, or by an order that the cursor does not expect.
    private async Task<bool> HasWorkAsync(InputVersion version, CancellationToken cancellation)
    {
        try
        {
            return await StoredInput.FindAsync(store.Inputs, version.Name, cancellation) is { IsFolder: false } input
                && input.Version == version
                && !(await StoredResults.ReadAsync(store.Results, version.Name, cancellation)).AreFinalFor(input);
        }
        catch (RequestFailedException)
        {
            // One name that storage refuses must not end the sweep. Its job will meet the fault, and log it.
            return true;
        }
    }

    /// <summary>Queues the parts whose workers have died. False if it is the job itself that must be queued.</summary>
    private async Task<bool> RequeueAbandonedPartsAsync(
        InputVersion version, Guid id, ClaimListing.SplitListing parts, CancellationToken cancellation)
    {
        var split = new Split(store.Claims, version, id);
        var isMoving = parts.IsRunning || parts.Idle < (partsWait ? MaxQueueWait : Grace);
        if (!isMoving
            || await Ledger.FindAsync(split, cancellation) is not { } ledger
            || (ledger.State.IsReady && parts.Idle >= Grace))
        {
            return false;
        }

        foreach (var (start, claim) in parts.Abandoned)
        {
            if (await StoredClaim.WriteAsync(split.ClaimOf(start), claim, claim.Notes, cancellation).UnlessRaceIsLost())
            {
                await store.SendAsync(store.PartsQueue, version, new PartId(id, start), cancellation);
            }
        }

        return true;
    }
}
