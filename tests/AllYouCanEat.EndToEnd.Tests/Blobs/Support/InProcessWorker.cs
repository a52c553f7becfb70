using System.Collections.Concurrent;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Jobs;
using AllYouCanEat.Storage.Parts;
using AllYouCanEat.Storage.Sweeping;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>
/// The app's job code in the test's own process, on Azurite through a <see cref="FaultProxy"/>. No host runs, so the
/// test decides which message is delivered, when, and how often.
/// </summary>
[CollectionDefinition]
public sealed class InProcessWorker : IAsyncLifetime, ICollectionFixture<InProcessWorker>, ILogger<JobTelemetry>
{
    private readonly ConcurrentQueue<string> _log = new();
    private WorkerShutdown _shutdown = new();
    private BlobServiceClient _throughProxy = null!;

    internal TestStorage Storage { get; private set; } = null!;

    internal FaultProxy Proxy { get; private set; } = null!;

    internal JobStore Store { get; private set; } = null!;

    internal JobLimits Limits { get; set; } = null!;

    internal CoreSemaphore Cores { get; set; } = null!;

    internal IEnumerable<string> Log => _log;

    private QueueClient[] Queues => [Store.SweepQueue, Store.PartsQueue, Store.BulkQueue];

    /// <summary>Empties the inputs and the queues, and sets limits by which every search is handed on.</summary>
    internal async Task ResetAsync()
    {
        Store = new JobStore(_throughProxy, Storage.Queues, "input", "results");
        Proxy.Reset();
        _log.Clear();
        Cores = new CoreSemaphore(2);
        var hour = TimeSpan.FromHours(1);
        Limits = new JobLimits(new BatchOptions(), hour, hour, hour) { Allowance = TimeSpan.Zero };
        await Task.WhenAll(Store.Inputs.DeleteIfExistsAsync(), Store.Claims.DeleteIfExistsAsync());
        await Store.CreateAsync(Wait.Cancellation);
        await Task.WhenAll(Queues.Select(queue => queue.ClearMessagesAsync()));
    }

    /// <summary>For names whose URLs the proxy would tidy, and so break their signatures.</summary>
    internal void BypassProxy() => Store = new JobStore(Storage.Blobs, Storage.Queues, "input", "results");

    /// <summary>Uploads a file, and delivers its trigger.</summary>
    internal async Task<InputVersion> SubmitAsync(string name, string text)
    {
        var version = await Storage.UploadAsync(name, text);
        await DeliverAsync(new JobMessage("input", name), JobTrigger.Upload);
        return version;
    }

    internal Task DeliverAsync(JobMessage message, JobTrigger trigger = JobTrigger.Parts) =>
        InvokeAsync(message, trigger, Wait.Cancellation);

    internal Task InvokeAsync(JobMessage message, JobTrigger trigger, CancellationToken invocation) =>
        new JobProcessor(Store, Limits, Cores, _shutdown, new(this)).ProcessAsync(message, trigger, invocation);

    /// <summary>Stops the worker in order. The next delivery goes to a new one.</summary>
    internal async Task RestartAsync()
    {
        using var stopped = _shutdown;
        _shutdown = new WorkerShutdown();
        await stopped.StopAttemptsAsync();
    }

    /// <summary>Takes every message out of the queues given, or of all, with the parts in input order.</summary>
    internal async Task<List<JobMessage>> TakeAsync(params QueueClient[] queues)
    {
        List<JobMessage> taken = [];
        foreach (var queue in queues is [] ? Queues : queues)
        {
            while ((await queue.ReceiveMessagesAsync(32, null, Wait.Cancellation)).Value is [_, ..] received)
            {
                foreach (var message in received)
                {
                    taken.Add(JobMessage.Parse(message.Body.ToString())!);
                    await queue.DeleteMessageAsync(message.MessageId, message.PopReceipt);
                }
            }
        }

        return [.. taken.OrderBy(message => message.Part?.Start)];
    }

    /// <summary>Delivers messages in turn until there are none.</summary>
    internal async Task DrainAsync()
    {
        while (await TakeAsync() is [_, ..] messages)
        {
            await DeliverAllAsync(messages);
        }
    }

    internal async Task DeliverAllAsync(IEnumerable<JobMessage> messages)
    {
        foreach (var message in messages)
        {
            await DeliverAsync(message);
        }
    }

    internal Task SweepAsync() =>
        new Sweeper(Store, new(this)) { Grace = TimeSpan.FromHours(-1) }.SweepAsync(Wait.Cancellation);

    internal int Count(string text) => _log.Count(line => line.Contains(text));

    public async ValueTask InitializeAsync()
    {
        Storage = await TestStorage.StartAsync();
        Proxy = await FaultProxy.StartAsync(Storage.Blobs.Uri);
        var options = new BlobClientOptions
        {
            TrimBlobNameSlashes = false,
            Retry = { Delay = TimeSpan.FromMilliseconds(1) },
        };
        _throughProxy = new BlobServiceClient(
            TestStorage.ConnectionStringThrough(Proxy.Port, Storage.Queues.Uri.Port), options);
    }

    public async ValueTask DisposeAsync()
    {
        _shutdown.Dispose();
        await Proxy.DisposeAsync();
        await Storage.DisposeAsync();
    }

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(
        LogLevel level, EventId id, TState state, Exception? error, Func<TState, Exception?, string> format) =>
        _log.Enqueue(format(state, error));
}

/// <summary>A test that has the <see cref="InProcessWorker"/> to itself, and finds it tidy.</summary>
[Collection<InProcessWorker>]
public abstract class InProcessTest(InProcessWorker worker) : IAsyncLifetime
{
    protected InProcessWorker Worker => worker;

    protected string Name { get; } = $"{Guid.NewGuid():N}";

    public async ValueTask InitializeAsync() => await worker.ResetAsync();

    public ValueTask DisposeAsync()
    {
        TestContext.Current.TestOutputHelper?.WriteLine(string.Join('\n', worker.Log.TakeLast(100)));
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
