using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>A case's selections in order of weight, each found and proven only when it is asked for.</summary>
/// <param name="problem">The case.</param>
/// <param name="wanted">The most selections that will be taken.</param>
/// <param name="bound">No selection weighs less.</param>
/// <param name="limits">Those of the whole question.</param>
internal sealed class Ranking(CountedCase problem, int wanted, long bound, QuestionLimits limits)
{
    private const long FirstTurn = 1 << 16;

    private readonly bool _limitsCount = problem.LimitsCount;
    private Best _first = Best.Nothing(bound);
    private bool _isFirstProven;
    private bool _isFirstTaken;
    private long _work = FirstTurn + (64L * problem.Items.Length);
    private long _workOfFirst;
    private SubproblemQueue? _others;

    /// <summary>No selection that has not been taken weighs less.</summary>
    public long Bound => _others?.Bound ?? _first.Bound;

    /// <summary>Whether a selection that meets the bound can be taken.</summary>
    public bool HasNext => _isFirstTaken ? _others is { HasNext: true } : _isFirstProven;

    /// <summary>Until one is taken: the lightest selection found, proven or not.</summary>
    public int[]? Candidate => _isFirstTaken ? null : _first.Counts;

    public int[] Take()
    {
        var counts = _isFirstTaken ? _others!.Take() : _first.Counts!;
        _isFirstTaken = true;
        return counts;
    }

    /// <summary>Does some work toward the next selection. There is none to take yet, and the bound is finite.</summary>
    public void Step()
    {
        if (!_isFirstTaken)
        {
            SearchFirst();
        }
        else if (_others is null)
        {
            var partition = new LawlerPartition(problem, CountedRelaxation.Solve(problem, limits)!.Bound, _first);
            _others = new SubproblemQueue(partition, wanted, Math.Max(_work, 4 * _workOfFirst), limits);
        }
        else
        {
            _others.Step();
        }
    }

    private void SearchFirst()
    {
        var started = limits.Work;
        var best = CountedSolver.Solve(problem, limits, _limitsCount ? _work : long.MaxValue);
        _workOfFirst = limits.Work - started;
        _first = (best.Weight < _first.Weight ? best : _first) with { Bound = Math.Max(best.Bound, _first.Bound) };
        _isFirstProven = _first is { IsProven: true, Counts: not null } && limits.Reason == StopReason.None;
        _work *= _isFirstProven ? 1 : 4;
    }
}
