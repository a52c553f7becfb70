using AllYouCanEat.Goals.Alternatives;
using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals;

/// <summary>A case's selections in order of weight, each found and proven only when it is asked for.</summary>
/// <remarks>
/// The solver finds the best selection, and Lawler's partition those after it. Where few copies are allowed, the
/// <see cref="FewItemsSearch"/> takes turns with them. All add to one shortlist, and raise one bound.
/// </remarks>
internal sealed class Ranking
{
    /// <summary>The work of the solver's first turn, beside some for each item.</summary>
    private const long FirstTurn = 1 << 17;

    /// <summary>With at most so many copies in all, the search for few items needs no help.</summary>
    private const int SmallCase = 26;

    /// <summary>The most copies that <see cref="TryFewItemsFirst"/> tries.</summary>
    private const int FewItems = 8;

    /// <summary>A unit of the solver's work takes about as long as this many of the other search's.</summary>
    private const int CostOfSolverWork = 3;

    private readonly CountedCase _problem;
    private readonly int _wanted;
    private readonly QuestionLimits _limits;
    private readonly Shortlist _shortlist;
    private readonly FewItemsSearch? _few;
    private SubproblemQueue? _others;

    /// <summary>Every lighter selection is in the shortlist, or is above its cutoff.</summary>
    private long _bound;

    private int _proven;
    private int _taken;

    /// <summary>The work of the solver's next turn.</summary>
    private long _turn;

    /// <summary>
    /// How much more the search for few items has done than the solver, which waits for a turn's worth.
    /// </summary>
    private long _leadOfFew;

    /// <param name="problem">The case.</param>
    /// <param name="wanted">The most selections that will be taken.</param>
    /// <param name="bound">No selection weighs less.</param>
    /// <param name="limits">Those of the whole question.</param>
    public Ranking(CountedCase problem, int wanted, long bound, QuestionLimits limits)
    {
        (_problem, _wanted, _bound, _limits, _shortlist) = (problem, wanted, bound, limits, new Shortlist(wanted));
        _few = problem.LimitsCount ? FewItemsSearch.For(problem, _shortlist, limits) : null;
        _turn = FirstTurn + (64L * problem.Items.Length);
        _leadOfFew = _few is not null && problem.CountCopies() <= SmallCase ? -Limits.MaxValue : _turn - FirstTurn;
    }

    /// <summary>No selection that has not been taken weighs less.</summary>
    public long Bound => Math.Min(_bound, Candidate?.Weight ?? CountedCase.Infinity);

    /// <summary>Whether the <see cref="Candidate"/> is proven to come next.</summary>
    public bool HasNext => _taken < _proven;

    /// <summary>The lightest selection that has been found and not taken.</summary>
    public ChosenItems? Candidate => _taken < _shortlist.Count ? _shortlist[_taken] : null;

    public ChosenItems Take() => _shortlist[_taken++];

    /// <summary>Does some work toward the next selection. There is none to take yet, and the bound is finite.</summary>
    public void Step()
    {
        var started = _limits.Work;
        if (_few is { HasGivenUp: false } && _leadOfFew <= _turn)
        {
            _few.Step(_bound);
            _bound = Math.Max(_bound, _few.Bound);
            _leadOfFew += _limits.Work - started;
        }
        else
        {
            var bound = _taken == 0 ? SearchFirst() : SearchOthers();
            _bound = Math.Max(_bound, bound);
            _leadOfFew -= CostOfSolverWork * (_limits.Work - started);
        }

        CountProven();
    }

    /// <summary>
    /// Looks briefly for selections of few copies that meet the bound, so that they come before others that do. The
    /// solver's own match for a sum can have hundreds of rows where four would do.
    /// </summary>
    public void TryFewItemsFirst()
    {
        var until = _limits.Work + FirstTurn + (32L * _problem.Items.Length);
        var fewer = _problem with { Least = Math.Max(_problem.Least, 1), Most = Math.Min(_problem.Most, FewItems) };
        var search = _few is null ? FewItemsSearch.For(fewer, _shortlist, _limits) : null;
        while (search is { HasGivenUp: false } && search.Bound <= _bound && _limits.Work < until && _limits.CanGoOn())
        {
            search.Step(_bound);
        }

        CountProven();
    }

    /// <summary>What a search holds when the clock stops it could be another selection on another run.</summary>
    private void CountProven()
    {
        while (_limits.Reason == StopReason.None && _proven < _shortlist.Count && _shortlist[_proven].Weight <= _bound)
        {
            _proven++;
        }
    }

    private long SearchFirst()
    {
        var started = _limits.Work;
        var cutoff = _shortlist.Count > 0 ? _shortlist[0].Weight - 1 : Limits.MaxValue;
        var work = _problem.LimitsCount ? _turn : long.MaxValue;
        var best = CountedSolver.Solve(_problem, _limits, new Turn(work, cutoff));
        if (best.Counts is { } counts)
        {
            _shortlist.Add(ChosenItems.Of(best.Weight, counts));
        }

        var isProven = best.IsProven || best.Bound > cutoff;
        _turn = Math.Min(4 * Math.Max(_limits.Work - started, isProven ? _turn / 4 : _turn), Limits.MaxValue);
        return best.Bound;
    }

    private long SearchOthers()
    {
        if (_others is null)
        {
            var first = _shortlist[0];
            var best = new Best(first.ToCounts(_problem.Items.Length), first.Weight, first.Weight);
            var partition = new LawlerPartition(_problem, CountedRelaxation.Solve(_problem, _limits)!.Bound);
            _others = new SubproblemQueue(partition, partition.RootWith(best), _wanted, _turn, _limits);
        }

        if (_others.Step() is { } next)
        {
            _shortlist.Add(next);
        }

        return _others.Bound;
    }
}
