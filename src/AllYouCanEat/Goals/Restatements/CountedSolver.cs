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
    private readonly long _work;
    private readonly CountRanges _ranges;
    private readonly Stack<Branch> _branches = new();
    private Best _best = Best.Impossible;
    private bool _hasTriedAnyCount;

    private CountedSolver(CountedCase problem, QuestionLimits limits, long work) =>
        (_limits, _work, _ranges) = (limits, work, new CountRanges(problem));

    /// <summary>Gives up, with the best selection and bound so far, after about the given work.</summary>
    public static Best Solve(CountedCase problem, QuestionLimits limits, long work) => problem.LimitsCount
        ? new CountedSolver(problem, limits, work).Search([.. Enumerable.Range(0, problem.Items.Length)])
        : SignedSolver.Solve(problem, limits, work);

    private Best Search(int[] indexes)
    {
        var started = _limits.Work;
        var goesOn = Visit(indexes, -Limits.MaxValue);
        while (goesOn && _branches.TryPeek(out var branch))
        {
            if (branch.Bound >= _best.Weight)
            {
                _branches.Pop();
            }
            else if (goesOn = _limits.Work - started < _work && _limits.CanGoOn())
            {
                _ranges.UndoTo(_branches.Pop().Changes);
                _ranges.Narrow(branch.Index, branch.Least, branch.Most);
                goesOn = Visit(indexes, branch.Bound);
            }
        }

        return _best with { Bound = _branches.Aggregate(_best.Weight, (bound, open) => Math.Min(bound, open.Bound)) };
    }

    /// <summary>Solves or splits the present branch. False if it had to be left as it is.</summary>
    private bool Visit(int[] indexes, long bound)
    {
        while (true)
        {
            _limits.Spend(WorkOfABranch + (indexes.Length / 4));
            (indexes, var open) = _ranges.Open(indexes);
            if (CountedRelaxation.Solve(open, _limits) is not { } relaxation || IsSettledBy(relaxation.BestIn(open)))
            {
                return true;
            }

            // Where the count does not bind the relaxation, it may not bind the optimum either.
            if (relaxation.Bound.Threshold == 0 && !_hasTriedAnyCount && _limits.CanGoOn())
            {
                _hasTriedAnyCount = true;
                var any = SignedSolver.Solve(open, _limits, _work / 4);
                var isAllowed = any.Counts is { } counts && open.AllowsCount(open.TotalsOf(counts).Count);
                if (IsSettledBy(isAllowed ? any : Best.Nothing(any.Bound)))
                {
                    return true;
                }
            }

            if (!_limits.CanGoOn())
            {
                break;
            }

            if (NarrowByReducedCosts(indexes, open, relaxation.Bound))
            {
                continue;
            }

            if (ShiftedCase.TryMake(open, relaxation) is not { } shifted)
            {
                var split = relaxation.Split;
                Halve(indexes[split], open.Items[split].Copies, relaxation.Counts[split], bound);
                return true;
            }

            if (IsSettledBy(shifted.Solve(_limits, _work)))
            {
                return true;
            }

            break;
        }

        _branches.Push(new Branch(bound, 0, 0, 0, 0));
        return false;

        bool IsSettledBy(Best found)
        {
            var taken = _ranges.Taken.Weight;
            if (found.Counts is { } counts && taken + found.Weight < _best.Weight)
            {
                _best = _best with { Counts = _ranges.Complete(indexes, counts), Weight = taken + found.Weight };
            }

            bound = Math.Max(bound, taken + found.Bound);
            return bound >= _best.Weight;
        }
    }

    /// <summary>
    /// Keeps the counts whose reduced costs fit in the gap to the best selection known. Changes nothing, and gives
    /// false, unless that closes an eighth of the copies.
    /// </summary>
    private bool NarrowByReducedCosts(int[] indexes, CountedCase open, LagrangianBound bound)
    {
        var gap = bound.GapTo(_best.Weight - 1 - _ranges.Taken.Weight);
        var changes = _ranges.Changes;
        long closed = 0;
        for (var i = 0; i < indexes.Length; i++)
        {
            var (cost, copies) = (bound.ReducedCost(open.Items[i]), open.Items[i].Copies);
            var size = Int128.Abs(cost);
            var kept = size > gap ? 0 : size == 0 || copies == 1 ? copies : (int)Int128.Min(gap / size, copies);
            var least = _ranges[indexes[i]].Least + (cost < 0 ? copies - kept : 0);
            _ranges.Narrow(indexes[i], least, least + kept);
            closed += copies - kept;
        }

        if (8 * closed >= open.CountCopies())
        {
            return true;
        }

        _ranges.UndoTo(changes);
        return false;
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
