using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;
using Azure;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>
/// Takes a message to the work that it asks for. It may be asked any number of times, on any number of instances at
/// once. Bad input ends in a report; only a fault that a retry could mend is thrown.
/// </summary>
internal sealed class JobProcessor(
    JobStore store,
    JobLimits limits,
    CoreSemaphore cores,
    WorkerShutdown shutdown,
    JobTelemetry telemetry,
    TimeProvider time)
{
    /// <summary>Keeps a message that is queued again from the very worker that is giving it up.</summary>
    private static readonly TimeSpan RequeueDelay = TimeSpan.FromSeconds(1);

    public async Task ProcessAsync(string queueMessage, JobTrigger trigger, CancellationToken cancellation)
    {
        if (JobMessage.Parse(queueMessage) is { } message)
        {
            await ProcessAsync(message, trigger, cancellation);
        }
        else
        {
            telemetry.Ignored(queueMessage, "the message names no blob");
        }
    }

    public async Task ProcessAsync(JobMessage message, JobTrigger trigger, CancellationToken cancellation)
    {
        if (message.ContainerName != store.Inputs.Name)
        {
            telemetry.Ignored($"{message.ContainerName}/{message.BlobName}", "it is not in the input container");
            return;
        }

        if (!BlobNames.IsAddressable(message.BlobName))
        {
            telemetry.Unaddressable(message.BlobName);
            return;
        }

        using var attempt = new Attempt(shutdown, limits.FunctionTimeout, time, cancellation);
        await using var recovery = new RecoveryMessage(store.SweepQueue, message, limits.RecoveryDelay, time);
        try
        {
            await store.UseAsync(() => RunAsync(message, trigger, attempt), attempt.Cancellation);
        }
        catch (Exception) when (attempt.IsInterrupted)
        {
            // The host may keep its own message hidden for ten minutes, and counts this against its retries.
            var queue = trigger == JobTrigger.Parts || message.Part is not null ? store.PartsQueue : store.SweepQueue;
            await queue.SendMessageAsync(message.ToJson(), RequeueDelay, cancellationToken: CancellationToken.None);
            telemetry.Interrupted(message);
        }
    }

    private async Task RunAsync(JobMessage message, JobTrigger trigger, Attempt attempt)
    {
        var input = await StoredInput.FindAsync(store.Inputs, message.BlobName, attempt.Cancellation);
        if (input is not { IsFolder: false }
            || (message.ETag is { } asked && new InputVersion(message.BlobName, new ETag(asked)) != input.Version))
        {
            return;
        }

        var job = new Job(input, trigger, attempt);
        using JobRun run = message.Part is { } part
            ? new PartRun(job, part, store, limits, cores, telemetry)
            : new FileRun(job, store, limits, cores, telemetry);
        await run.RunAsync();
    }
}
