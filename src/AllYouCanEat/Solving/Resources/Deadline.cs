using System.Diagnostics;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Solving.Resources;

/// <summary>
/// Counts a case's work, in states and dishes visited, and now and then looks at the clock. The search steers by
/// the count alone, so it takes the same path on every machine.
/// </summary>
internal sealed class Deadline
{
    public const int WorkBetweenChecks = 1 << 15;

    private long _started;
    private long _firstCheck;
    private long _nextCheck;
    private TimeSpan _timeLimit;
    private CancellationToken _cancellation;
    private ThreadBudget.Lease? _lease;

    public long Work { get; private set; }

    /// <summary>The first look at the clock after this much work ends the search, as if its time had run out.</summary>
    public long WorkLimit { get; set; } = long.MaxValue;

    /// <summary>Where the case may borrow threads, if anywhere.</summary>
    public ThreadBudget? Threads { get; private set; }

    /// <summary>The free work is done even with no time left, so there is a selection and a bound to give.</summary>
    public void Start(TimeSpan timeLimit, long freeWork, CancellationToken cancellation)
    {
        _started = Stopwatch.GetTimestamp();
        _timeLimit = timeLimit;
        _cancellation = cancellation;
        Work = 0;
        _nextCheck = _firstCheck = freeWork + WorkBetweenChecks;
    }

    /// <summary>
    /// This thread counts against the budget from the first look at the clock until <see cref="Detach"/>. So easy cases
    /// on many threads do not contend for the count.
    /// </summary>
    public void Attach(ThreadBudget threads) => Threads = threads;

    public void Detach()
    {
        _lease?.Dispose();
        (Threads, _lease) = (null, null);
    }

    /// <summary>Counts from zero again, so that a search that starts afresh takes the same path to the same end.</summary>
    public void Rewind() => (Work, _nextCheck) = (0, _firstCheck);

    public void Spend(long work)
    {
        Work += work;
        if (Work >= _nextCheck)
        {
            _nextCheck = Work + WorkBetweenChecks;
            _lease ??= Threads?.Enter();
            if (HasPassed() || Work >= WorkLimit)
            {
                throw new LimitReachedException(StopReason.TimeLimit);
            }
        }
    }

    /// <summary>Any thread may ask.</summary>
    /// <exception cref="OperationCanceledException">The caller has cancelled.</exception>
    public bool HasPassed()
    {
        _cancellation.ThrowIfCancellationRequested();
        return Stopwatch.GetElapsedTime(_started) >= _timeLimit;
    }
}
