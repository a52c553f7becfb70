using AllYouCanEat.Storage.Claims;
using Azure;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>What a file and a part have in common: they run under a claim, for as long as they are wanted.</summary>
internal abstract class JobRun(Job job, JobStore store, JobTelemetry telemetry) : IDisposable
{
    protected Job Job => job;

    protected JobStore Store => store;

    protected JobTelemetry Telemetry => telemetry;

    protected abstract BlobClient ClaimBlob { get; }

    public async Task RunAsync()
    {
        if (!await IsAdmittedAsync())
        {
            return;
        }

        await using var claim = await JobClaim.TakeAsync(ClaimBlob, job.Attempt);
        if (claim is null)
        {
            return;
        }

        try
        {
            claim.IsWanted = () => IsWantedAsync(claim);
            await WorkAsync(claim);
        }
        catch (Exception error) when (!job.Attempt.Cancellation.IsCancellationRequested
            && (claim.Ended.IsCancellationRequested || (error is RequestFailedException race && race.IsLostRace())))
        {
            claim.Finish();
            telemetry.Superseded(job.Version);
        }
        catch (Exception) when (!job.Attempt.IsInterrupted)
        {
            claim.Fail();
            throw;
        }
    }

    public virtual void Dispose()
    {
    }

    /// <summary>Waits for whatever must come before the claim. False leaves the work undone, for good reason.</summary>
    protected virtual Task<bool> IsAdmittedAsync() => Task.FromResult(true);

    /// <summary>Asked every few seconds during the work.</summary>
    protected abstract Task<bool> IsWantedAsync(JobClaim claim);

    protected abstract Task WorkAsync(JobClaim claim);
}
