using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;
using Azure;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>Solves one part of a job that has been split, and asks for whatever comes after it.</summary>
internal sealed class PartRun(
    Job job, PartId id, JobStore store, JobLimits limits, CoreSemaphore cores, JobTelemetry telemetry)
    : JobRun(job, store, telemetry)
{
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
        if (FindWork() is null)
        {
            await FollowUpAsync(cancellation);
            return false;
        }

        var claim = _ledger!.State.WasBegun(id.Start)
            ? await JobClaim.WaitForHolderAsync(ClaimBlob, cancellation)
            : null;
        if (claim is { IsHeld: true })
        {
            return false;
        }

        // The last try is made alone, so that the part that gets the blame is the one that kills.
        _core = await cores.TakeAsync(all: claim?.Notes.Deaths == MaxDeaths - 1, limits.MaxCoreWait, cancellation);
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
            await _ledger!.AppendAsync(await TryAsync(_ledger, part, claim), claim.Ended);
            _ledger = await _ledger.RefreshAsync(claim.Ended);
        }

        await FollowUpAsync(claim.Ended);
        claim.Finish();
    }

    private Part? FindWork() =>
        _ledger?.State is { IsOver: false } state ? state.Pending.GetValueOrDefault(id.Start) : null;

    // A part spends most of its life waiting for a core, where restarts use up its retries and leave no mark on any
    // claim. So a poison message proves nothing until one more try has failed.
    private async Task<LedgerEntry> TryAsync(Ledger ledger, Part part, JobClaim claim)
    {
        if (claim.Notes.Deaths >= MaxDeaths)
        {
            return new LedgerEntry.Failed($"The worker died {claim.Notes.Deaths} times while it had {part}.");
        }

        try
        {
            return await SearchAsync(ledger, part, claim.Ended);
        }
        catch (RequestFailedException error) when (error.IsLostRace())
        {
            // Some of the split is gone. Without the rest, the job starts again.
            await _split.RemoveAsync(claim.Ended);
            throw;
        }
        catch (Exception) when (Job.Trigger == JobTrigger.Poison && !claim.Ended.IsCancellationRequested)
        {
            return new LedgerEntry.Failed($"Every attempt at {part} failed.");
        }
    }

    private async Task<LedgerEntry> SearchAsync(Ledger ledger, Part part, CancellationToken cancellation)
    {
        using var activity = JobTelemetry.Start("ayce.part", Job.Version);
        var (attempt, begun, timeLeft) = (Job.Attempt.Id, DateTimeOffset.UtcNow, ledger.State.TimeLeft);
        var longest = TimeSpans.Min(timeLeft, limits.Case + (part.FirstCase == part.LastCase ? default : limits.Slice));
        await ledger.AppendAsync(new LedgerEntry.Begun(attempt, part.Start, begun, begun + longest), cancellation);

        await using var search = new PartSearch(_split, part, limits, cancellation);
        await search.RunAsync(timeLeft, _enough.Token);
        _core!.Dispose();
        var searched = DateTimeOffset.UtcNow - begun;

        await CaseResult.WriteAsync(_split.ResultsOf(attempt), search.Results, cancellation);
        var rest = await search.DivideRestAsync();
        var end = new LedgerEntry.Ended(attempt, part.Start, searched, search.Results.Count, rest);
        Telemetry.PartDone(Job.Version, part.FirstCase, end.Cases, searched);
        return end;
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
