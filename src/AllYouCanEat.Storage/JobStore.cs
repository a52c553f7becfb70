using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;

namespace AllYouCanEat.Storage;

/// <summary>The containers and the queues that jobs live in.</summary>
internal sealed class JobStore(
    BlobServiceClient blobs, QueueServiceClient queues, string inputContainer, string resultsContainer)
{
    public BlobContainerClient Inputs { get; } = blobs.GetBlobContainerClient(inputContainer);

    public BlobContainerClient Results { get; } = blobs.GetBlobContainerClient(resultsContainer);

    public BlobContainerClient Claims { get; } = blobs.GetBlobContainerClient(BlobNames.ClaimsContainer);

    public QueueClient SweepQueue { get; } = queues.GetQueueClient(QueueNames.Sweep);

    public QueueClient PartsQueue { get; } = queues.GetQueueClient(QueueNames.Parts);

    public QueueClient BulkQueue { get; } = queues.GetQueueClient(QueueNames.Bulk);

    public Task CreateAsync(CancellationToken cancellation) => Task.WhenAll(
        Inputs.CreateIfNotExistsAsync(cancellationToken: cancellation),
        Results.CreateIfNotExistsAsync(cancellationToken: cancellation),
        Claims.CreateIfNotExistsAsync(cancellationToken: cancellation),
        SweepQueue.CreateIfNotExistsAsync(cancellationToken: cancellation),
        PartsQueue.CreateIfNotExistsAsync(cancellationToken: cancellation),
        BulkQueue.CreateIfNotExistsAsync(cancellationToken: cancellation));

    /// <summary>Runs the work, and if it misses a container or a queue, creates them and runs it again.</summary>
    public async Task UseAsync(Func<Task> work, CancellationToken cancellation)
    {
        try
        {
            await work();
        }
        catch (RequestFailedException error) when (error.ErrorCode is "ContainerNotFound" or "QueueNotFound")
        {
            await CreateAsync(cancellation);
            await work();
        }
    }

    /// <summary>Whether the input has been neither overwritten nor deleted since this version.</summary>
    public async Task<bool> IsCurrentAsync(InputVersion version, CancellationToken cancellation) =>
        (await StoredInput.FindAsync(Inputs, version.Name, cancellation))?.Version == version;

    /// <summary>Asks for the job on this version, or for one of its parts.</summary>
    public Task SendAsync(QueueClient queue, InputVersion version, PartId? part, CancellationToken cancellation) =>
        queue.SendMessageAsync(
            new JobMessage(Inputs.Name, version.Name, version.ETag) { Part = part }.ToJson(), cancellation);
}
