using AllYouCanEat.Functions.Startup;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using Microsoft.Azure.Functions.Worker;

namespace AllYouCanEat.Functions.Triggers;

/// <summary>Solves an upload that the sweep queued, or takes up the work of a worker that has died.</summary>
internal sealed class SolveSwept(JobProcessor processor)
{
    [Function(nameof(SolveSwept))]
    public Task RunAsync(
        [QueueTrigger(QueueNames.Sweep, Connection = StorageConnection.Name)] string message,
        CancellationToken cancellation) =>
        processor.ProcessAsync(message, JobTrigger.Sweep, cancellation);
}
