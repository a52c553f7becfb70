using AllYouCanEat.Contracts;
using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>
/// Takes one upload a step towards its results. An easy file gets them at once. A hard one is split, and comes here
/// again when its parts are done, to be read a second time with their results put in.
/// </summary>
internal sealed class FileRun(Job job, JobStore store, JobLimits limits, CoreSemaphore cores, JobTelemetry telemetry)
    : JobRun(job, store, telemetry)
{
    public const long MaxInputBytes = 4L << 30;

    private SearchAllowance? _allowance;

    protected override BlobClient ClaimBlob => Store.Claims.GetBlobClient(BlobNames.Claim(Job.Version));

    // A run that is getting on is reading its input, on condition of the ETag, and needs no other look at it.
    protected override async Task<bool> IsWantedAsync(JobClaim claim)
    {
        if (_allowance?.Progress is not { } progress || progress == claim.Notes.Progress)
        {
            return await Store.IsCurrentAsync(Job.Version, claim.Ended);
        }

        await claim.NoteAsync(notes => notes with { Progress = progress });
        return true;
    }

    protected override async Task WorkAsync(JobClaim claim)
    {
        var stored = await StoredResults.ReadAsync(Store.Results, Job.Version.Name, claim.Ended);
        var stamp = stored.AreFinalFor(Job.Input) ? stored.Report!.Stamp : await AdvanceAsync(claim, stored);
        if (stamp is null)
        {
            return;
        }

        if (claim.Notes.Split is { } split)
        {
            if (stamp.Status == ReportStatus.Failed)
            {
                // The parts' results stay, and the job goes on from them when it is run again.
                await claim.NoteAsync(_ => new ClaimNotes { Split = split });
                return;
            }

            await new Split(Store.Claims, Job.Version, split).RemoveAsync(claim.Ended);
        }

        claim.Finish();
    }

    /// <summary>The stamp of the job's report, or null when it now waits for its parts.</summary>
    private async Task<ResultStamp?> AdvanceAsync(JobClaim claim, StoredResults stored)
    {
        using var activity = JobTelemetry.Start("ayce.job", Job.Version);
        await using var output = new JobOutput(Store, Job.Version, claim.Ended);
        var pass = new FilePass(Job.Input, Store, output, limits, claim.Ended);
        var ledger = claim.Notes.Split is { } split
            ? await Ledger.FindAsync(new Split(Store.Claims, Job.Version, split), claim.Ended)
            : null;
        var stamp = await RefuseAsync(claim.Notes, ledger, pass)
            ?? await (ledger is null ? BeginAsync(claim, pass) : ResumeAsync(claim, ledger, pass));
        if (stamp is null)
        {
            return null;
        }

        if (await output.PublishAsync(stamp, stored))
        {
            var elapsed = ledger is null ? Job.Attempt.Elapsed : DateTimeOffset.UtcNow - ledger.State.Plan.Started;
            Telemetry.Reported(Job.Input, Job.Trigger, stamp, elapsed, activity);
        }
        else
        {
            Telemetry.Superseded(Job.Version);
        }

        return stamp;
    }

    /// <summary>Writes the report of a job that cannot go on. Null if it can.</summary>
    private async Task<ResultStamp?> RefuseAsync(ClaimNotes notes, Ledger? ledger, FilePass pass)
    {
        if (Job.Input.IsArchived)
        {
            var failed = await pass.RefuseAsync(
                ReportStatus.Failed,
                "The file is in the archive tier, where it cannot be read. Rehydrate it, and it will run again.");
            return failed with { WasArchived = true };
        }

        return JobFailure.Find(Job.Trigger, notes, ledger) is { } message
            ? await pass.RefuseAsync(ReportStatus.Failed, message)
            : Job.Input.Bytes > MaxInputBytes ? await pass.RefuseAsync(
                ReportStatus.Rejected,
                $"The file has {Job.Input.Bytes} bytes, but a blob may have at most {MaxInputBytes} (4 GiB). Split it.")
            : null;
    }

    private async Task<ResultStamp?> BeginAsync(JobClaim claim, FilePass pass)
    {
        // A search may have ended the last attempt. Then all are left to parts, where one costs only its own case.
        var maySearch = claim.Notes is { Deaths: 0, HasFailed: false };
        _allowance = new SearchAllowance(Job.Attempt, maySearch ? limits : limits with { Allowance = default }, cores);
        var split = new Split(Store.Claims, Job.Version, Guid.NewGuid());
        await using var splitter = new Splitter(split, _allowance, limits, claim.Ended);
        var stamp = await pass.ReadFirstAsync(_allowance, splitter);
        if (!stamp.HasAnswers || !splitter.HasHandedOn)
        {
            return stamp;
        }

        // The split counts from the moment that the claim names it. Until then it is an orphan, which the sweep takes.
        var ledger = await splitter.CommitAsync(Job.Attempt, stamp.Cases);
        await claim.NoteAsync(notes => notes with { Split = split.Id, PartsAreQueued = false, Deaths = 0 });
        var plan = ledger.State.Plan;
        Telemetry.Split(Job.Version, plan.HandedOn, plan.Parts.Count, plan.Searched);
        await QueuePartsAsync(claim, ledger);
        return null;
    }

    private async Task<ResultStamp?> ResumeAsync(JobClaim claim, Ledger ledger, FilePass pass)
    {
        if (ledger.State.IsReady)
        {
            return await pass.MergeAsync(ledger);
        }

        if (!claim.Notes.PartsAreQueued)
        {
            await QueuePartsAsync(claim, ledger);
        }

        return null;
    }

    private async Task QueuePartsAsync(JobClaim claim, Ledger ledger)
    {
        await Store.QueuePartsAsync(Job.Version, ledger, ledger.State.Pending.Values, claim.Ended);
        await claim.NoteAsync(notes => new ClaimNotes { Split = notes.Split, PartsAreQueued = true });
    }
}
