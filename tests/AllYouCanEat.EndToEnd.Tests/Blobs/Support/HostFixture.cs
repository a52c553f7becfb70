using System.Net.Http.Json;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Claims;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>An Azurite of its own, and an app that reaches its blobs through a <see cref="FaultProxy"/>.</summary>
public class HostFixture(params (string, string)[] settings) : IAsyncLifetime
{
    internal static readonly (string, string) NoPolling = ("AzureWebJobs_SolveUpload_Disabled", "true");
    internal static readonly (string, string) Events = ("AzureWebJobs_SolveUploadEvent_Disabled", "false");
    internal static readonly (string, string) NoSweep = ("AzureWebJobs_Sweep_Disabled", "true");
    internal static readonly (string, string) QuickSweep = ("AYCE_SWEEP_SCHEDULE", "* * * * * *");
    internal static readonly (string, string) OneCore = ("DOTNET_PROCESSOR_COUNT", "1");
    internal static readonly (string, string) QuickRetries = ("AzureWebJobsStorage__Retry__Delay", "00:00:00.01");
    internal static readonly (string, string) NoRetryPause = (Queues + "visibilityTimeout", "00:00:00");
    internal static readonly (string, string) QuickQueues = (Queues + "maxPollingInterval", "00:00:00.25");

    private const string Queues = "AzureFunctionsJobHost__extensions__queues__";

    private readonly Stack<IAsyncDisposable> _started = new();

    internal TestStorage Storage { get; private set; } = null!;

    internal FaultProxy Proxy { get; private set; } = null!;

    internal TestApp App { get; private set; } = null!;

    internal static async Task<HostFixture> StartAsync(params (string, string)[] settings)
    {
        var host = new HostFixture(settings);
        await host.InitializeAsync();
        return host;
    }

    internal async Task<TestApp> AddInstanceAsync() => Own(await TestApp.StartAsync(
        TestStorage.ConnectionStringThrough(Proxy.Port, Storage.Queues.Uri.Port), settings));

    /// <summary>Posts the event that Event Grid would send for an upload.</summary>
    internal async Task AnnounceAsync(InputVersion version, string container = "input", TestApp? to = null)
    {
        var url = Storage.Blobs.GetBlobContainerClient(container).GetBlobClient(version.Name).Uri;
        var data = new { api = "PutBlob", eTag = version.ETag.Trim('"'), blobType = "BlockBlob", url };
        using var request = new HttpRequestMessage(
            HttpMethod.Post, "/runtime/webhooks/blobs?functionName=Host.Functions.SolveUploadEvent");
        request.Headers.Add("aeg-event-type", "Notification");
        request.Content = JsonContent.Create(new[] { new { eventType = "Microsoft.Storage.BlobCreated", data } });
        using var response = await (to ?? App).Http.SendAsync(request, Wait.Cancellation);
        response.EnsureSuccessStatusCode();
    }

    internal async Task<InputVersion> SubmitAsync(string name, string text)
    {
        var version = await Storage.UploadAsync(name, text);
        await AnnounceAsync(version);
        return version;
    }

    /// <summary>Uploads a file whose first reading searches nothing, as after a failed attempt.</summary>
    internal async Task<InputVersion> UploadForPartsAsync(string name, string text)
    {
        var version = await Storage.UploadAsync(name, text);
        await StoredClaim.WriteAsync(Storage.Claim(version), null, new() { HasFailed = true }, Wait.Cancellation);
        return version;
    }

    /// <summary>Waits until every run of the function that has begun has ended.</summary>
    internal Task WaitForRunsAsync(string function) =>
        App.WaitForLogAsync($"Executed 'Functions.{function}'", Count($"Executing 'Functions.{function}'"));

    /// <summary>Kills the worker as it runs a job, and breaks the leases that it leaves.</summary>
    internal async Task KillWorkerAsync()
    {
        await Wait.UntilAsync(() => Processes.IsRunning(App.WorkerIds[^1]), "the log to name the live worker");
        await Processes.KillAsync(App.WorkerIds[^1]);
        await Storage.BreakLeasesAsync();
    }

    /// <summary>How many entries of the app's log contain the text.</summary>
    internal int Count(string text) => App.Logs.Count(line => line.Contains(text));

    internal FaultProxy.HeldCall HoldDownload(string name) => Proxy.HoldDownload(name);

    public async ValueTask InitializeAsync()
    {
        Storage = Own(await TestStorage.StartAsync());
        Proxy = Own(await FaultProxy.StartAsync(Storage.Blobs.Uri));
        App = await AddInstanceAsync();
        await Storage.WaitForContainersAsync();
    }

    public async ValueTask DisposeAsync()
    {
        while (_started.TryPop(out var part))
        {
            await part.DisposeAsync();
        }

        GC.SuppressFinalize(this);
    }

    private T Own<T>(T part)
        where T : IAsyncDisposable
    {
        _started.Push(part);
        return part;
    }
}

/// <summary>
/// An app that runs a job only when the test announces an upload. Its heap is capped, and no setting names its input
/// container.
/// </summary>
[CollectionDefinition]
public sealed class EventHostFixture() : HostFixture(
        NoPolling, Events, NoSweep, QuickRetries, NoRetryPause, TestApp.HeapCap, ("AYCE_INPUT_CONTAINER", "")),
    ICollectionFixture<EventHostFixture>;
