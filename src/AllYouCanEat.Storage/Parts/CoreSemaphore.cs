namespace AllYouCanEat.Storage.Parts;

/// <summary>
/// The right to search, for as many at once as the instance has cores. Time limits run by the clock, so a search that
/// shared a core would get less for its limit. Those who wait are served in turn.
/// </summary>
internal sealed class CoreSemaphore(int count) : IDisposable
{
    private readonly SemaphoreSlim _free = new(count);

    // Only the first in line gathers cores, so two who each want them all cannot block each other.
    private readonly SemaphoreSlim _line = new(1);

    /// <summary>A core, to be disposed, only if one is free and no one waits for it.</summary>
    public IDisposable? TryTake() => _line.CurrentCount > 0 && _free.Wait(0) ? new Held(_free) { Count = 1 } : null;

    /// <summary>One core or all of them, to be disposed. Null if that takes too long.</summary>
    public async Task<IDisposable?> TakeAsync(bool all, TimeSpan timeout, CancellationToken cancellation)
    {
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        waiting.CancelAfter(timeout);
        var held = new Held(_free);
        try
        {
            await _line.WaitAsync(waiting.Token);
            using var turn = new Held(_line) { Count = 1 };
            for (; held.Count < (all ? count : 1); held.Count++)
            {
                await _free.WaitAsync(waiting.Token);
            }

            return held;
        }
        catch (OperationCanceledException)
        {
            held.Dispose();
            cancellation.ThrowIfCancellationRequested();
            return null;
        }
    }

    public void Dispose()
    {
        _free.Dispose();
        _line.Dispose();
    }

    private sealed class Held(SemaphoreSlim semaphore) : IDisposable
    {
        public int Count { get; set; }

        public void Dispose()
        {
            for (; Count > 0; Count--)
            {
                semaphore.Release();
            }
        }
    }
}
