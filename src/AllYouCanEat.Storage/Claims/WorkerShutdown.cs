namespace AllYouCanEat.Storage.Claims;

/// <summary>
/// The worker's orderly exit. The Functions host ends a worker without cancelling its invocations, so
/// attempts must be stopped from here, and waited for, or their claims would look like those of a crash.
/// </summary>
internal sealed class WorkerShutdown : IDisposable
{
    private readonly CancellationTokenSource _begun = new();
    private readonly TaskCompletionSource _empty = new(TaskCreationOptions.RunContinuationsAsynchronously);

    // The attempts, and one more until the exit begins.
    private int _holders = 1;

    public CancellationToken Begun => _begun.Token;

    public void Enter() => Interlocked.Increment(ref _holders);

    public void Leave()
    {
        if (Interlocked.Decrement(ref _holders) == 0)
        {
            _empty.TrySetResult();
        }
    }

    /// <summary>Stops every attempt, and ends when all have let go of their work. Called once.</summary>
    public async Task StopAttemptsAsync()
    {
        await _begun.CancelAsync();
        Leave();
        await _empty.Task;
    }

    public void Dispose() => _begun.Dispose();
}
