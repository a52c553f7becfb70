using System.Threading.RateLimiting;

namespace AllYouCanEat.Functions.Http;

/// <summary>Room for so many requests at once, with a queue that is short in both length and time.</summary>
internal sealed class RequestLimiter(int width, int queue) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    private readonly ConcurrencyLimiter _limiter = new(new() { PermitLimit = width, QueueLimit = queue });

    /// <summary>Gives a place, to be disposed, only if one is free now.</summary>
    public IDisposable? TryEnter() => _limiter.AttemptAcquire() is { IsAcquired: true } place ? place : null;

    /// <summary>Gives a place, to be disposed.</summary>
    /// <exception cref="ProblemException">The queue is full, or no place came free in time.</exception>
    public async Task<IDisposable> EnterAsync(CancellationToken cancellation)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(LongestWait);
        try
        {
            return await _limiter.AcquireAsync(1, timeout.Token) is { IsAcquired: true } place ? place : throw Busy();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Busy();
        }
    }

    public void Dispose() => _limiter.Dispose();

    private static ProblemException Busy() => ProblemException.Unavailable(
        "This instance is busy with other requests. Try again shortly, or upload the file as a blob.");
}
