using System.Collections.Concurrent;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using AllYouCanEat.Storage.Parts;
using AllYouCanEat.Storage.Sweeping;
using Azure.Core;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>
/// The app's job code in the test's own process, on Azurite through a <see cref="FaultProxy"/>. No host runs, so the
/// test decides which message is delivered, when, and how often.
/// </summary>
internal sealed class InProcessWorker : IAsyncDisposable, ILogger<JobTelemetry>
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private readonly ConcurrentQueue<string> _log = new();
    private WorkerLife _life = new();

    private InProcessWorker(TestStorage storage, FaultProxy proxy)
    {
        (Storage, Proxy) = (storage, proxy);
        Store = Connect();
    }

    internal TestStorage Storage { get; }

    internal FaultProxy Proxy { get; }

    internal JobStore Store { get; private set; }

    /// <summary>Unless a test changes them, every search is handed on.</summary>
    internal JobLimits Limits { get; set; } =
        new(new BatchOptions { Threads = 1 }, Hour, Hour, Hour) { Allowance = TimeSpan.Zero, RecoveryDelay = Hour };

    internal TimeProvider Time { get; set; } = TimeProvider.System;

    internal CoreSemaphore Cores { get; } = new(2);

    internal IEnumerable<string> Log => _log;

    private QueueClient[] Queues => [Store.SweepQueue, Store.PartsQueue, Store.BulkQueue];

    internal static async Task<InProcessWorker> StartAsync()
    {
        var storage = await TestStorage.StartAsync();
        await new JobStore(storage.Blobs, storage.Queues, "input", "results").CreateAsync(Wait.Cancellation);
        return new InProcessWorker(storage, await FaultProxy.StartAsync(storage.Blobs.Uri));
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
        new JobProcessor(Store, Limits, Cores, _life.Shutdown, new(this), Time)
            .ProcessAsync(message, trigger, invocation);

    /// <summary>Stops the worker in order. The next delivery goes to a new one.</summary>
    internal Task RestartAsync()
    {
        var stopped = _life;
        _life = new WorkerLife();
        Store = Connect();
        return stopped.Shutdown.StopAttemptsAsync();
    }

    /// <summary>Delivers a message, and kills the worker at the first call that matches. Its leases run out.</summary>
    internal async Task KillAtAsync(
        Func<StorageCall, bool> call, JobMessage message, JobTrigger trigger = JobTrigger.Parts)
    {
        var held = Proxy.Hold(call);
        var running = DeliverAsync(message, trigger);
        Assert.NotSame(running, await Task.WhenAny(running, held.ReachedAsync()));
        await KillAsync();
        await Assert.ThrowsAsync<ObjectDisposedException>(() => running);
    }

    internal async Task KillAsync()
    {
        _life.IsDead = true;
        await RestartAsync();
        await Storage.BreakLeasesAsync();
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

    internal Task SweepAsync() => new Sweeper(Store, new(this)) { Grace = -Hour }.SweepAsync(Wait.Cancellation);

    /// <summary>Sweeps, delivers whatever is then in the queues, and gives the number of those messages.</summary>
    internal async Task<int> SweepAndRunAsync()
    {
        await SweepAsync();
        var messages = await TakeAsync();
        await Task.WhenAll(messages.Select(message => DeliverAsync(message, JobTrigger.Sweep)));
        return messages.Count;
    }

    internal int Count(string text) => _log.Count(line => line.Contains(text));

    public async ValueTask DisposeAsync()
    {
        _life.IsDead = true;
        await _life.Shutdown.StopAttemptsAsync();
        await Proxy.DisposeAsync();
        await Storage.DisposeAsync();
    }

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(
        LogLevel level, EventId id, TState state, Exception? error, Func<TState, Exception?, string> format) =>
        _log.Enqueue(format(state, error));

    private JobStore Connect()
    {
        var blobs = new BlobClientOptions { TrimBlobNameSlashes = false, Retry = { Delay = TimeSpan.FromTicks(1) } };
        var queues = new QueueClientOptions { MessageEncoding = QueueMessageEncoding.Base64 };
        blobs.AddPolicy(_life, HttpPipelinePosition.PerCall);
        queues.AddPolicy(_life, HttpPipelinePosition.PerCall);
        var connection = TestStorage.ConnectionStringThrough(Proxy.Port, Storage.Queues.Uri.Port);
        return new(new BlobServiceClient(connection, blobs), new(connection, queues), "input", "results");
    }
}
