using AllYouCanEat.Storage.Claims;
using Microsoft.Extensions.Hosting;

namespace AllYouCanEat.Functions.Startup;

/// <summary>Holds up the worker's exit until its jobs have let go of their claims and are queued again.</summary>
internal sealed class OrderlyExit(WorkerShutdown shutdown) : BackgroundService, IHostedLifecycleService
{
    /// <summary>The Functions host kills a worker five seconds after it has told it to exit.</summary>
    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(4.5);

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    // This comes before any service is stopped, and so while the worker can still answer the host.
    public async Task StoppingAsync(CancellationToken cancellationToken) => await shutdown.StopAttemptsAsync()
        .WaitAsync(MaxWait, cancellationToken)
        .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.CompletedTask;
}
