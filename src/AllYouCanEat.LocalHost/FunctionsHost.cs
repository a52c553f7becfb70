using AllYouCanEat.LocalHost.Triggers;
using AllYouCanEat.LocalHost.Workers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.LocalHost;

/// <summary>The stand-in for <c>func start</c>: a worker, and the listeners and routes that it asks for.</summary>
internal sealed class FunctionsHost(FunctionApp app, ILoggerFactory loggers) : IAsyncDisposable
{
    /// <summary>How long running functions have to finish once the host stops. Microsoft's gives 10 s.</summary>
    private static readonly TimeSpan StopGrace = TimeSpan.FromSeconds(1);

    private readonly WorkerSupervisor _workers = new(app, loggers);
    private ListenerSupervisor? _listeners;
    private WebApplication? _server;

    /// <summary>Gives the HTTP address, once every trigger is listening.</summary>
    public async Task<string> StartAsync(int port, CancellationToken cancellation)
    {
        var triggers = (await _workers.StartAsync(cancellation)).ToLookup(trigger => trigger.IsHttp);
        var listeners = new Listeners(app, triggers[false], _workers, loggers);
        _listeners = new ListenerSupervisor(listeners.CreateBuilder, loggers.CreateLogger<ListenerSupervisor>());
        await _listeners.StartAsync(cancellation);

        var builder = Loopback.CreateServer(port, HttpProtocols.Http1, loggers);
        builder.Services.AddHttpForwarder().AddSingleton(_workers).AddSingleton<HttpProxy>();
        _server = builder.Build();
        _server.Use(new HttpThrottle(app.Host.GetSection("extensions:http")).AdmitAsync);
        _server.MapPost(BlobWebhook.Route, listeners.Webhook.HandleAsync);
        _server.MapPost("/admin/host/drain", _ => _listeners.DrainAsync());
        var proxy = _server.Services.GetRequiredService<HttpProxy>();
        foreach (var trigger in triggers[true])
        {
            proxy.Map(_server, app.Host["extensions:http:routePrefix"] ?? "api", trigger);
        }

        await _server.StartAsync(cancellation);
        return _server.Urls.Single();
    }

    /// <summary>
    /// Stops in the order of the Functions host, which ends the worker without cancelling the functions that it runs.
    /// </summary>
    public async ValueTask DisposeAsync()
    {
        await (_server?.DisposeAsync() ?? ValueTask.CompletedTask);
        var listenersStopped = _listeners?.DisposeAsync().AsTask() ?? Task.CompletedTask;
        await Task.WhenAny(listenersStopped, Task.Delay(StopGrace));
        await _workers.DisposeAsync();
        await listenersStopped;
    }
}
