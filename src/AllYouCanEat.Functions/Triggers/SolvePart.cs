using AllYouCanEat.Functions.Startup;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using Microsoft.Azure.Functions.Worker;

namespace AllYouCanEat.Functions.Triggers;

/// <summary>Solves one of a job's first parts, or merges its results.</summary>
internal sealed class SolvePart(JobProcessor processor)
{
    [Function(nameof(SolvePart))]
    public Task RunAsync(
        [QueueTrigger(QueueNames.Parts, Connection = StorageConnection.Name)] string message,
        CancellationToken cancellation) =>
        processor.ProcessAsync(message, JobTrigger.Parts, cancellation);
}
