using System.Diagnostics;

namespace AllYouCanEat.Storage.Claims;

/// <summary>One invocation's try at a message. The worker does not exit in order until it has been disposed.</summary>
internal sealed class Attempt : IDisposable
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly WorkerShutdown _shutdown;
    private readonly TimeSpan _timeUp;
    private readonly CancellationTokenSource _stop;
    private readonly CancellationTokenRegistration _invocation;

    public Attempt(WorkerShutdown shutdown, TimeSpan functionTimeout, TimeProvider time, CancellationToken invocation)
    {
        // The host's clock started a little before ours.
        (_shutdown, _timeUp, Time) = (shutdown, functionTimeout * 0.9, time);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown.Begun);

        // The host cancels an invocation at its timeout, but also when it scales in and would wait for it. Work that
        // went back to the queue then would bring the instance back, and might never end.
        _invocation = invocation.Register(() => _stop.CancelAfter(TimeSpans.Min(_timeUp - Elapsed)));
        shutdown.Enter();
    }

    public Guid Id { get; } = Guid.NewGuid();

    /// <summary>Paces the renewal of its lease, and its wait for another's.</summary>
    public TimeProvider Time { get; }

    /// <summary>A job's time runs from the start of the attempt, as the function's timeout does.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    /// <summary>Cancelled at the function's timeout, or when the worker is told to exit.</summary>
    public CancellationToken Cancellation => _stop.Token;

    /// <summary>Whether it was stopped through no fault of its own. A timeout also makes the worker exit.</summary>
    public bool IsInterrupted => _shutdown.Begun.IsCancellationRequested && Elapsed < _timeUp;

    public void Dispose()
    {
        _invocation.Dispose();
        _stop.Dispose();
        _shutdown.Leave();
    }
}
