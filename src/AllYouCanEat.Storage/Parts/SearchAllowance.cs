using System.Collections.Concurrent;
using AllYouCanEat.Contracts;
using AllYouCanEat.Storage.Claims;

namespace AllYouCanEat.Storage.Parts;

/// <summary>
/// The gate of a file's first reading. It lets cases that are not easy be searched until the job's allowance is spent,
/// and never waits for a core.
/// </summary>
internal sealed class SearchAllowance(Attempt attempt, JobLimits limits, CoreSemaphore cores)
    : ISearchGate, IProgress<BatchProgress>
{
    private readonly ConcurrentDictionary<int, (IDisposable? Core, TimeSpan Limit)> _searches = [];
    private readonly Lock _lock = new();
    private BatchProgress? _answered;
    private long _searchedTicks;
    private int _leftOpen;

    public TimeSpan Searched => new(Volatile.Read(ref _searchedTicks));

    public TimeSpan TimeLeft => TimeSpans.Min(limits.Deadline - attempt.Elapsed, limits.Search - Searched);

    /// <summary>Without the cases that are left for the parts.</summary>
    public BatchProgress? Progress
    {
        get
        {
            lock (_lock)
            {
                return _answered is { } all ? all with { Cases = Math.Max(0, all.Cases - _leftOpen) } : null;
            }
        }
    }

    public void Report(BatchProgress value)
    {
        lock (_lock)
        {
            _answered = value;
        }
    }

    public TimeSpan Enter(int number, CancellationToken cancellation)
    {
        var core = cores.TryTake();
        var allowed = TimeSpans.Min(limits.Allowance, core is null ? limits.AllowanceWithoutCore : TimeSpan.MaxValue);
        var limit = TimeSpans.Min(limits.Case, TimeLeft, allowed - Searched);
        if (limit > TimeSpan.Zero)
        {
            _searches[number] = (core, limit);
        }
        else
        {
            core?.Dispose();
            Interlocked.Increment(ref _leftOpen);
        }

        return limit;
    }

    public void Leave(int number, TimeSpan spent)
    {
        _searches[number].Core?.Dispose();
        Interlocked.Add(ref _searchedTicks, spent.Ticks);
        if (spent >= _searches[number].Limit && !HadAllItsTime(number))
        {
            Interlocked.Increment(ref _leftOpen);
        }
    }

    public bool WasSearched(int number) => Searched > TimeSpan.Zero && _searches.ContainsKey(number);

    /// <summary>Whether the case was searched, and so far that a part would get no further.</summary>
    public bool HasSettled(SolvedCase solved) => WasSearched(solved.Number)
        && (solved.Outcome.Reason != StopReason.TimeLimit || HadAllItsTime(solved.Number));

    private bool HadAllItsTime(int number) => _searches[number] is (not null, var limit) && limit == limits.Case;
}
