using System.Globalization;
using System.Text.Json;
using AllYouCanEat.LocalHost.Workers;
using AllYouCanEat.LocalHost.Workers.Protocol;
using Google.Protobuf;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.Timers;
using Microsoft.Azure.WebJobs.Host;
using Microsoft.Azure.WebJobs.Host.Config;
using Microsoft.Azure.WebJobs.Host.Executors;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.LocalHost.Triggers;

/// <summary>Microsoft's blob, queue and timer listeners, with their receipts, retries and poison queues.</summary>
internal sealed class Listeners(
    FunctionApp app, IEnumerable<FunctionTrigger> triggers, WorkerSupervisor workers, ILoggerFactory loggers)
{
    private readonly Dictionary<string, FunctionTrigger> _triggers = triggers.ToDictionary(trigger => trigger.Function);

    public BlobWebhook Webhook { get; } = new();

    /// <summary>
    /// A host whose <see cref="IJobHost"/> hands whatever fires to the worker. In Development, as under
    /// <c>func start</c>, idle queues are polled every 2 s instead of every minute.
    /// </summary>
    public IHostBuilder CreateBuilder() => new HostBuilder()
        .UseEnvironment(Environments.Development)
        .UseDefaultServiceProvider(options => options.ValidateOnBuild = options.ValidateScopes = false)
        .ConfigureAppConfiguration(configuration => configuration.AddConfiguration(app.Configuration))
        .ConfigureServices(AddServices);

    private void AddServices(IServiceCollection services)
    {
        var webJobs = services.AddWebJobs(_ => { })
            .AddAzureStorageCoreServices().AddAzureStorageBlobs().AddAzureStorageQueues().AddTimers();
        foreach (var startup in app.LoadOwnExtensions())
        {
            webJobs.UseWebJobsStartup(startup, loggers);
        }

        services.AddSingleton(loggers);
        services.AddSingleton<ScheduleMonitor, NullScheduleMonitor>();
        services.AddSingleton<ITypeLocator>(new ListenerMethods(_triggers.Values, RelayAsync));
        services.AddSingleton<IHostIdProvider>(
            new HostId(app.Configuration["AzureFunctionsWebHost:hostid"] ?? "allyoucaneat-local"));
#pragma warning disable CS0618 // Marked as a preview, yet the only way to the blob extension's webhook.
        services.AddSingleton<IWebHookProvider>(Webhook);
#pragma warning restore CS0618

        // One instance at a time runs the blob scan and each timer. With the shortest lease that storage gives, another
        // takes over soon after that one is killed.
        services.Configure<SingletonOptions>(options =>
            options.ListenerLockPeriod = options.ListenerLockRecoveryPollingInterval = TimeSpan.FromSeconds(15));
    }

    private async Task RelayAsync(string function, object value, Binder binder, CancellationToken cancellation)
    {
        var invocation = _triggers[function].CreateInvocation(ToValue(value));
        foreach (var (name, item) in binder.BindingData.Where(pair => pair.Value is string or IFormattable))
        {
            invocation.TriggerMetadata[name] = new() { Text = Convert.ToString(item, CultureInfo.InvariantCulture) };
        }

        await (await workers.GetWorkerAsync(cancellation)).InvokeAsync(invocation, cancellation);
    }

    private static Value ToValue(object value) => value switch
    {
        ParameterBindingData data => new()
        {
            Reference = new()
            {
                Version = data.Version,
                Source = data.Source,
                ContentType = data.ContentType,
                Content = ByteString.CopyFrom(data.Content),
            },
        },
        TimerInfo timer => new() { Json = JsonSerializer.Serialize(new { timer.ScheduleStatus, timer.IsPastDue }) },
        _ => new() { Text = (string)value },
    };

    /// <summary>Keeps no history, so a timer that came due while the host was down waits for its next turn.</summary>
    private sealed class NullScheduleMonitor : ScheduleMonitor
    {
        public override Task<ScheduleStatus?> GetStatusAsync(string timerName) =>
            Task.FromResult<ScheduleStatus?>(null);

        public override Task UpdateStatusAsync(string timerName, ScheduleStatus status) => Task.CompletedTask;
    }

    /// <summary>Instances with one id share their blob receipts and their queue, as one scaled-out app does.</summary>
    private sealed class HostId(string id) : IHostIdProvider
    {
        public Task<string> GetHostIdAsync(CancellationToken cancellationToken) => Task.FromResult(id);
    }
}
