using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;
using Azure;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>
/// Solves one part of a job that has been split, and asks for whatever comes after it. Once a part has killed a worker
/// or used up its retries, its first case is searched by itself and the others become new parts. So the blame narrows
/// to one case, and only that is ever given up.
/// </summary>
internal sealed class PartRun(
    Job job, PartId id, JobStore store, JobLimits limits, CoreSemaphore cores, JobTelemetry telemetry)
    : JobRun(job, store, telemetry)
{
    /// <summary>A case is given up when so many workers have died searching it by itself.</summary>
    private const int MaxDeathsOfCase = 3;

    private readonly Split _split = new(store.Claims, job.Version, id.Split);
    private readonly CancellationTokenSource _enough = new();
    private Ledger? _ledger;
    private IDisposable? _core;

    protected override BlobClient ClaimBlob => _split.ClaimOf(id.Start);

    public override void Dispose()
    {
        _core?.Dispose();
        _enough.Dispose();
        base.Dispose();
    }

    // The core comes before the claim, so that a worker's death counts only against the parts that it was searching.
    protected override async Task<bool> IsAdmittedAsync()
    {
        var cancellation = Job.Attempt.Cancellation;
        _ledger = await Ledger.FindAsync(_split, cancellation);
        if (FindWork() is not { } part)
        {
            await FollowUpAsync(cancellation);
            return false;
        }

        var claim = _ledger!.State.WasBegun(id.Start)
            ? await JobClaim.WaitForHolderAsync(ClaimBlob, Job.Attempt)
            : null;
        if (claim is { IsHeld: true })
        {
            return false;
        }

        // The last try has the instance to itself, so that the case that gets the blame is the one that kills.
        var isLastTry = claim?.Notes.Deaths == MaxDeathsOf(part) - 1;
        _core = await cores.TakeAsync(all: isLastTry, limits.MaxCoreWait, cancellation);
        if (_core is null)
        {
            await Store.SendAsync(Store.PartsQueue, Job.Version, id, cancellation);
        }

        return _core is not null;
    }

    protected override async Task<bool> IsWantedAsync(JobClaim claim)
    {
        var ledger = await (_ledger?.RefreshAsync(claim.Ended) ?? Task.FromResult<Ledger?>(null));
        if (ledger is { State.IsOver: true })
        {
            await _enough.CancelAsync();
        }

        return ledger is not null && await Store.IsCurrentAsync(Job.Version, claim.Ended);
    }

    protected override async Task WorkAsync(JobClaim claim)
    {
        _ledger = await _ledger!.RefreshAsync(claim.Ended);
        if (FindWork() is { } part)
        {
            try
            {
                await SearchAsync(_ledger!, part, claim.Notes.Deaths, claim.Ended);
            }
            catch (RequestFailedException error) when (error.IsLostRace())
            {
                // Some of the split is gone. Without the rest, the job starts again.
                await _split.RemoveAsync(claim.Ended);
                throw;
            }

            _ledger = await _ledger!.RefreshAsync(claim.Ended);
        }

        await FollowUpAsync(claim.Ended);
        claim.Finish();
    }

    // The first death of a part of several cases may have been due to any of them.
    private static int MaxDeathsOf(Part part) => MaxDeathsOfCase + (part.HasOneCase ? 0 : 1);

    private Part? FindWork() =>
        _ledger?.State is { IsOver: false } state ? state.Pending.GetValueOrDefault(id.Start) : null;

    private async Task SearchAsync(Ledger ledger, Part part, int deaths, CancellationToken cancellation)
    {
        using var activity = JobTelemetry.Start("ayce.part", Job.Version);
        var isPoison = Job.Trigger == JobTrigger.Poison;
        var slice = part.HasOneCase || deaths > 0 || isPoison ? TimeSpan.Zero : limits.Slice;
        var (attempt, begun, timeLeft) = (Job.Attempt.Id, DateTimeOffset.UtcNow, ledger.State.TimeLeft);
        var until = begun + TimeSpans.Min(timeLeft, limits.Case + slice);
        await ledger.AppendAsync(new LedgerEntry.Begun(attempt, part.Start, begun, until), cancellation);

        await using var search = new PartSearch(_split, part, limits, cancellation);
        try
        {
            await (deaths < MaxDeathsOf(part) ? search.RunAsync(slice, timeLeft, _enough.Token) : GiveUpAsync(null));
        }
        catch (Exception error) when (isPoison && search.HasCaseInHand && !cancellation.IsCancellationRequested)
        {
            // Restarts use up retries too, so a poison message gets this one more try. A fault of storage is not the
            // case's, and is left to later tries.
            await GiveUpAsync(error);
        }

        _core!.Dispose();
        var searched = DateTimeOffset.UtcNow - begun;

        await CaseResult.WriteAsync(_split.ResultsOf(attempt), search.Results, cancellation);
        var end = new LedgerEntry.Ended(
            attempt, part.Start, searched, search.Results.Count, await search.DivideRestAsync());
        Telemetry.PartDone(Job.Version, part.FirstCase, end.Cases, searched);
        await ledger.AppendAsync(end, cancellation);

        async Task GiveUpAsync(Exception? error)
        {
            await search.GiveUpFirstCaseAsync();
            Telemetry.GaveUpCase(Job.Version, part.FirstCase, error);
        }
    }

    // Every delivery does this, so a retry makes up for a crash between the ledger and the queue.
    private async Task FollowUpAsync(CancellationToken cancellation)
    {
        if (_ledger?.State is { IsReady: true, IsClosed: false })
        {
            await Store.SendAsync(Store.PartsQueue, Job.Version, part: null, cancellation);
            await _ledger.AppendAsync(new LedgerEntry.Closed(), cancellation).UnlessRaceIsLost();
        }
        else if (_ledger?.State is { IsOver: false } state && state.Done.TryGetValue(id.Start, out var end))
        {
            var unbegun = end.Rest.Where(part => !state.WasBegun(part.Start));
            await Store.QueuePartsAsync(Job.Version, _ledger, unbegun, cancellation);
        }
    }
}
