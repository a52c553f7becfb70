using AllYouCanEat.Goals.Alternatives;
using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals;

/// <summary>A case's selections in order of weight, each found and proven only when it is asked for.</summary>
/// <remarks>
/// The solver finds the best selection, and Lawler's partition those after it. Where few copies are allowed, the
/// <see cref="FewItemsSearch"/> takes turns with them. All add to one list, and raise one bound.
/// </remarks>
internal sealed class KBestSearch
{
    /// <summary>The work of the solver's first turn, beside some for each item.</summary>
    private const long FirstSolverWork = 1 << 17;

    /// <summary>With at most so many copies in all, the search for few items needs no help.</summary>
    private const int SmallCase = 26;

    /// <summary>The most copies that <see cref="TryFewItemsFirst"/> tries.</summary>
    private const int FewItems = 8;

    /// <summary>A unit of the solver's work takes about as long as this many of the other search's.</summary>
    private const int CostOfSolverWork = 3;

    private readonly CountedCase _problem;
    private readonly int _wanted;
    private readonly QuestionLimits _limits;
    private readonly BestSelections _found;
    private readonly FewItemsSearch? _fewItems;
    private SubproblemQueue? _subproblems;

    /// <summary>Every lighter selection is in the list, or is above its cutoff.</summary>
    private long _bound;

    private int _proven;
    private int _taken;

    /// <summary>The work of the solver's next turn.</summary>
    private long _solverWork;

    /// <summary>
    /// How much more the search for few items has done than the solver. The solver runs once that pays for its turn.
    /// </summary>
    private long _workAhead;

    /// <param name="problem">The case.</param>
    /// <param name="wanted">The most selections that will be taken.</param>
    /// <param name="bound">No selection weighs less.</param>
    /// <param name="limits">Those of the whole question.</param>
    public KBestSearch(CountedCase problem, int wanted, long bound, QuestionLimits limits)
    {
        (_problem, _wanted, _bound, _limits, _found) = (problem, wanted, bound, limits, new BestSelections(wanted));
        _fewItems = problem.LimitsCount ? FewItemsSearch.For(problem, _found, limits) : null;
        _solverWork = FirstSolverWork + (64L * problem.Items.Length);
        _workAhead = problem.CountCopies() <= SmallCase ? -Limits.MaxValue : _solverWork - FirstSolverWork;
    }

    /// <summary>No selection that has not been taken weighs less.</summary>
    public long Bound => Math.Min(_bound, Candidate?.Weight ?? CountedCase.Infinity);

    /// <summary>Whether the <see cref="Candidate"/> is proven to come next.</summary>
    public bool HasNext => _taken < _proven;

    /// <summary>The lightest selection that has been found and not taken.</summary>
    public ChosenItems? Candidate => _taken < _found.Count ? _found[_taken] : null;

    public ChosenItems Take() => _found[_taken++];

    /// <summary>Does some work toward the next selection. There is none to take yet, and the bound is finite.</summary>
    public void Step()
    {
        var started = _limits.Work;
        if (_fewItems is { HasGivenUp: false } && _workAhead <= _solverWork)
        {
            _fewItems.Step(_bound);
            _bound = Math.Max(_bound, _fewItems.Bound);
            _workAhead += _limits.Work - started;
        }
        else
        {
            var bound = _taken == 0 ? SearchBest() : SearchNextBest();
            _bound = Math.Max(_bound, bound);
            _workAhead -= CostOfSolverWork * (_limits.Work - started);
        }

        CountProven();
    }

    /// <summary>
    /// Looks briefly for selections of few copies that meet the bound, so that they come before others that do. The
    /// solver's own match for a sum can have hundreds of rows where four would do.
    /// </summary>
    public void TryFewItemsFirst()
    {
        var until = _limits.Work + FirstSolverWork + (32L * _problem.Items.Length);
        var fewer = _problem with { Least = Math.Max(_problem.Least, 1), Most = Math.Min(_problem.Most, FewItems) };
        var search = _fewItems is null ? FewItemsSearch.For(fewer, _found, _limits) : null;
        while (search is { HasGivenUp: false }
            && search.Bound <= _bound
            && _limits.Work < until
            && _limits.CanContinue())
        {
            search.Step(_bound);
        }

        CountProven();
    }

    /// <summary>What a search holds when the clock stops it could be another selection on another run.</summary>
    private void CountProven()
    {
        while (_limits.Reason == StopReason.None && _proven < _found.Count && _found[_proven].Weight <= _bound)
        {
            _proven++;
        }
    }

    private long SearchBest()
    {
        var started = _limits.Work;
        var cutoff = _found.Count > 0 ? _found[0].Weight - 1 : Limits.MaxValue;
        var work = _problem.LimitsCount ? _solverWork : long.MaxValue;
        var best = CountedSolver.Solve(_problem, _limits, new SearchLimit(work, cutoff));
        if (best.Counts is { } counts)
        {
            _found.Add(ChosenItems.Of(best.Weight, counts));
        }

        var isProven = best.IsProven || best.Bound > cutoff;
        var next = Math.Max(4 * (_limits.Work - started), isProven ? _solverWork : 4 * _solverWork);
        _solverWork = Math.Min(next, Limits.MaxValue);
        return best.Bound;
    }

    private long SearchNextBest()
    {
        if (_subproblems is null)
        {
            var partition = new LawlerPartition(_problem, CountedRelaxation.Solve(_problem, _limits)!.Bound);
            _subproblems = new SubproblemQueue(partition, partition.RootWith(_found[0]), _wanted, _solverWork, _limits);
        }

        if (_subproblems.Step() is { } next)
        {
            _found.Add(next);
        }

        return _subproblems.Bound;
    }
}
