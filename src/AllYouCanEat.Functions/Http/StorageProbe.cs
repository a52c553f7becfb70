using System.Diagnostics;
using AllYouCanEat.Storage;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.Functions.Http;

/// <summary>
/// Asks whether storage answers. Callers need no key, so however many they are, they share one probe.
/// </summary>
internal sealed partial class StorageProbe(JobStore store, ILogger<StorageProbe> logger)
{
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan CacheTime = TimeSpan.FromSeconds(2);

    private readonly Lock _gate = new();
    private Task<bool>? _probe;
    private long _started;

    public Task<bool> AnswersAsync()
    {
        lock (_gate)
        {
            if (_probe is null || (_probe.IsCompleted && Stopwatch.GetElapsedTime(_started) > CacheTime))
            {
                (_started, _probe) = (Stopwatch.GetTimestamp(), ProbeAsync());
            }

            return _probe;
        }
    }

    // A container or queue that is missing is an answer too: the app creates it when it is needed.
    private async Task<bool> ProbeAsync()
    {
        using var timeout = new CancellationTokenSource(Timeout);
        try
        {
            await Task.WhenAll(store.Inputs.ExistsAsync(timeout.Token), store.SweepQueue.ExistsAsync(timeout.Token));
            return true;
        }
        catch (Exception error)
        {
            LogSilent(error);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Storage did not answer the health check.")]
    private partial void LogSilent(Exception error);
}
