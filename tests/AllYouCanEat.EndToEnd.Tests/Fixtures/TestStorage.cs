using System.Collections.Concurrent;
using AllYouCanEat.LocalHost.Emulator;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;

namespace AllYouCanEat.EndToEnd.Tests.Fixtures;

/// <summary>A storage account: an Azurite on free ports, or one that was running before the tests.</summary>
internal sealed class TestStorage(string connectionString) : IAsyncDisposable
{
    /// <summary>Emptied emulators, each of which saves a start. They end when this process does.</summary>
    private static readonly ConcurrentStack<Azurite> Idle = new();

    private Azurite? _azurite;
    private bool _pooled;

    public string ConnectionString => connectionString;

    public BlobServiceClient Blobs { get; } =
        new(connectionString, new BlobClientOptions { TrimBlobNameSlashes = false });

    /// <summary>Encodes messages as Base64, as the Functions host does.</summary>
    public QueueServiceClient Queues { get; } =
        new(connectionString, new QueueClientOptions { MessageEncoding = QueueMessageEncoding.Base64 });

    /// <summary>An empty account that no other test uses until this is disposed. Stop its apps first.</summary>
    public static async Task<TestStorage> StartAsync()
    {
        var azurite = Idle.TryPop(out var idle) ? idle : await StartAzuriteAsync();
        return new(azurite.ConnectionString) { _azurite = azurite, _pooled = true };
    }

    /// <summary>An empty account that stops answering when this is disposed.</summary>
    public static async Task<TestStorage> StartOwnAsync()
    {
        var azurite = await StartAzuriteAsync();
        return new(azurite.ConnectionString) { _azurite = azurite };
    }

    /// <summary>The connection string of an emulator's account behind proxies on these loopback ports.</summary>
    public static string ConnectionStringThrough(int blobPort, int queuePort) =>
        Azurite.ConnectionStringFor(new($"http://127.0.0.1:{blobPort}"), new($"http://127.0.0.1:{queuePort}"));

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _azurite, null) is not { } azurite)
        {
            return;
        }

        if (_pooled)
        {
            await EmptyAsync();
            Idle.Push(azurite);
        }
        else
        {
            await azurite.DisposeAsync();
        }
    }

    private static Task<Azurite> StartAzuriteAsync() => Azurite.StartAsync(0, TextWriter.Null, Wait.Cancellation);

    private async Task EmptyAsync()
    {
        await foreach (var container in Blobs.GetBlobContainersAsync())
        {
            await Blobs.DeleteBlobContainerAsync(container.Name);
        }

        await foreach (var queue in Queues.GetQueuesAsync())
        {
            await Queues.DeleteQueueAsync(queue.Name);
        }
    }
}
