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
    private readonly Turn _turn;
    private readonly CountRanges _ranges;
    private readonly Stack<Branch> _branches = new();
    private Best _best = Best.Impossible;
    private bool _hasTriedAnyCount;

    private CountedSolver(CountedCase problem, QuestionLimits limits, Turn turn) =>
        (_limits, _turn, _ranges) = (limits, turn, new CountRanges(problem));

    /// <summary>The most that a selection can weigh and be worth finding.</summary>
    private long Cutoff => Math.Min(_turn.Cutoff, _best.Weight - 1);

    /// <summary>The same for the open copies of the present branch.</summary>
    private long OpenCutoff => Cutoff - _ranges.Taken.Weight;

    /// <summary>Gives the best selection and bound that it has when the turn ends.</summary>
    public static Best Solve(CountedCase problem, QuestionLimits limits, Turn turn) => problem.LimitsCount
        ? new CountedSolver(problem, limits, turn).Search([.. Enumerable.Range(0, problem.Items.Length)])
        : SignedSolver.Solve(problem, limits, turn);

    private Best Search(int[] indexes)
    {
        var started = _limits.Work;
        var goesOn = Visit(indexes, -Limits.MaxValue);
        while (goesOn && _branches.TryPeek(out var branch))
        {
            if (branch.Bound > Cutoff)
            {
                _branches.Pop();
            }
            else if (_limits.Work - started >= _turn.Work || !_limits.CanGoOn())
            {
                break;
            }
            else
            {
                _ranges.UndoTo(_branches.Pop().Changes);
                _ranges.Narrow(branch.Index, branch.Least, branch.Most);
                goesOn = Visit(indexes, branch.Bound);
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
            if (CountedRelaxation.Solve(open, _limits) is not { } relaxation || IsSettledBy(relaxation.BestIn(open)))
            {
                return true;
            }

            // Where the count does not bind the relaxation, it may not bind the optimum either.
            if (relaxation.Bound.Threshold == 0 && !_hasTriedAnyCount && _limits.CanGoOn())
            {
                _hasTriedAnyCount = true;
                var any = SignedSolver.Solve(open, _limits, new Turn(_turn.Work / 4, OpenCutoff));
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

            var narrowing = new Narrowing(_ranges, indexes, open, OpenCutoff);
            if (narrowing.ByReducedCosts(relaxation.Bound) || narrowing.ByProbing(relaxation, _limits))
            {
                continue;
            }

            if (ShiftedCase.TryMake(open, relaxation) is not { } shifted)
            {
                var split = relaxation.Split;
                Halve(indexes[split], open.Items[split].Copies, relaxation.Counts[split], bound);
                return true;
            }

            if (IsSettledBy(shifted.Solve(_limits, new Turn(_turn.Work, OpenCutoff))))
            {
                return true;
            }

            break;
        }

        // The search ends here, and only this branch's bound is read.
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
