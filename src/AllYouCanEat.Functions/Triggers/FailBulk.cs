using AllYouCanEat.Functions.Startup;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using Microsoft.Azure.Functions.Worker;

namespace AllYouCanEat.Functions.Triggers;

/// <summary>Gives a last try to a further part that has used up its retries.</summary>
internal sealed class FailBulk(JobProcessor processor)
{
    [Function(nameof(FailBulk))]
    public Task RunAsync(
        [QueueTrigger(QueueNames.BulkPoison, Connection = StorageConnection.Name)] string message,
        CancellationToken cancellation) =>
        processor.ProcessAsync(message, JobTrigger.Poison, cancellation);
}
