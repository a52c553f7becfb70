using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>Finds the best selection of any <see cref="CountedCase"/>.</summary>
/// <remarks>
/// Reduced costs narrow the counts, and what is left goes to the solver as a <see cref="ShiftedCase"/>. Only where that
/// would pass 10^18 is an item's range of counts halved, and each half treated the same way.
/// </remarks>
internal sealed class CountedSolver
{
    private const int WorkOfABranch = 64;

    private readonly QuestionLimits _limits;
    private readonly SearchLimit _searchLimit;
    private readonly CountRanges _ranges;
    private readonly Stack<Branch> _branches = new();
    private SearchResult _best = SearchResult.Impossible;
    private bool _hasTriedAnyCount;

    private CountedSolver(CountedCase problem, QuestionLimits limits, SearchLimit limit) =>
        (_limits, _searchLimit, _ranges) = (limits, limit, new CountRanges(problem));

    /// <summary>The most that a selection can weigh and be worth finding.</summary>
    private long Cutoff => Math.Min(_searchLimit.Cutoff, _best.Weight - 1);

    /// <summary>The same for the open copies of the present branch.</summary>
    private long OpenCutoff => Cutoff - _ranges.Taken.Weight;

    /// <summary>Gives the best selection and bound that it has when it stops.</summary>
    public static SearchResult Solve(CountedCase problem, QuestionLimits limits, SearchLimit limit) =>
        problem.LimitsCount
            ? new CountedSolver(problem, limits, limit).Search([.. Enumerable.Range(0, problem.Items.Length)])
            : SignedSolver.Solve(problem, limits, limit);

    private SearchResult Search(int[] indexes)
    {
        var started = _limits.Work;
        var continues = Visit(indexes, -Limits.MaxValue);
        while (continues && _branches.TryPeek(out var branch))
        {
            if (branch.Bound > Cutoff)
            {
                _branches.Pop();
            }
            else if (_limits.Work - started >= _searchLimit.Work || !_limits.CanContinue())
            {
                break;
            }
            else
            {
                _ranges.UndoTo(_branches.Pop().Changes);
                _ranges.Narrow(branch.Index, branch.Least, branch.Most);
                continues = Visit(indexes, branch.Bound);
            }
        }

        // Whatever was closed or narrowed away weighs more than the cutoff, which has only fallen since.
        var bound = _branches.Aggregate(Cutoff + 1, (least, open) => Math.Min(least, open.Bound));
        return _best with { Bound = bound > Limits.MaxValue ? CountedCase.Infinity : bound };
    }

    /// <summary>Solves or splits the present branch. False if it had to be left as it is.</summary>
    private bool Visit(int[] indexes, long bound)
    {
        while (true)
        {
            _limits.Spend(WorkOfABranch + (indexes.Length / 4));
            (indexes, var open) = _ranges.Open(indexes);
            if (CountedRelaxation.Solve(open, _limits) is not { } relaxation || IsClosedBy(relaxation.BestIn(open)))
            {
                return true;
            }

            // Where the count does not bind the relaxation, it may not bind the optimum either.
            if (relaxation.Bound.Threshold == 0 && !_hasTriedAnyCount && _limits.CanContinue())
            {
                _hasTriedAnyCount = true;
                var any = SignedSolver.Solve(open, _limits, new SearchLimit(_searchLimit.Work / 4, OpenCutoff));
                var isAllowed = any.Counts is { } counts && open.AllowsCount(open.TotalsOf(counts).Count);
                if (IsClosedBy(isAllowed ? any : SearchResult.BoundOnly(any.Bound)))
                {
                    return true;
                }
            }

            if (!_limits.CanContinue())
            {
                break;
            }

            var reduction = new RangeReduction(_ranges, indexes, open, OpenCutoff);
            if (reduction.ByReducedCosts(relaxation.Bound) || reduction.ByProbing(relaxation, _limits))
            {
                continue;
            }

            if (ShiftedCase.TryMake(open, relaxation) is not { } shifted)
            {
                var split = relaxation.Split;
                Halve(indexes[split], open.Items[split].Copies, relaxation.Counts[split], bound);
                return true;
            }

            if (IsClosedBy(shifted.Solve(_limits, new SearchLimit(_searchLimit.Work, OpenCutoff))))
            {
                return true;
            }

            break;
        }

        // The search ends here, and only this branch's bound is read.
        _branches.Push(new Branch(bound, 0, 0, 0, 0));
        return false;

        bool IsClosedBy(SearchResult found)
        {
            var taken = _ranges.Taken.Weight;
            if (found.Counts is { } counts && taken + found.Weight < _best.Weight)
            {
                _best = _best with { Counts = _ranges.Complete(indexes, counts), Weight = taken + found.Weight };
            }

            bound = Math.Max(bound, taken + found.Bound);
            return bound > Cutoff;
        }
    }

    /// <summary>The half that has the relaxation's count is searched first.</summary>
    private void Halve(int index, int copies, int count, long bound)
    {
        var least = _ranges[index].Least;
        var lower = new Branch(bound, _ranges.Changes, index, least, least + ((copies - 1) / 2));
        var upper = lower with { Least = lower.Most + 1, Most = least + copies };
        var isLowerFirst = least + count <= lower.Most;
        _branches.Push(isLowerFirst ? upper : lower);
        _branches.Push(isLowerFirst ? lower : upper);
    }

    /// <summary>The ranges after so many changes, with one item's narrowed.</summary>
    private readonly record struct Branch(long Bound, int Changes, int Index, int Least, int Most);
}
