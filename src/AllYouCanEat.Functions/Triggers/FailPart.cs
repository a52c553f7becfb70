using AllYouCanEat.Functions.Startup;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using Microsoft.Azure.Functions.Worker;

namespace AllYouCanEat.Functions.Triggers;

/// <summary>Takes a first part, or a merge, that has used up its retries.</summary>
internal sealed class FailPart(JobProcessor processor)
{
    [Function(nameof(FailPart))]
    public Task RunAsync(
        [QueueTrigger(QueueNames.PartsPoison, Connection = StorageConnection.Name)] string message,
        CancellationToken cancellation) =>
        processor.ProcessAsync(message, JobTrigger.Poison, cancellation);
}
