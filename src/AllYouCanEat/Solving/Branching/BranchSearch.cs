using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.MeetInTheMiddle;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// Searches one branch. The selections to look at multiply with the gap above the lower bound, so it starts with a
/// trial bound near the lower bound and raises it until that holds a selection.
/// </summary>
/// <remarks>
/// The lists ignore counts when they drop a state A for a state B that is no heavier and no less happy, so B may lead
/// out of the branch. That loses nothing. Call a selection best if it is optimal and no optimal one is happier, and
/// let the branch hold a best selection within the trial bound: A with further dishes C. Then B with C reaches the
/// target too, so B must be a twin of A: a state with the same happiness and the same weight. Of two twins,
/// <see cref="DynamicProgramming.StateList"/> keeps the one with the lower reduced cost, so B fits the gap wherever A
/// does, and the search finds a best selection. A bound from here thus holds for the best selections of the branch,
/// which is all that the caller needs: some branch has one.
/// </remarks>
internal sealed class BranchSearch
{
    /// <summary>With no more freedom than this, a search costs less than choosing how to make it.</summary>
    private const int SmallFreedom = 10;

    /// <summary>With more freedom than this, sampling may find a selection sooner than trying all.</summary>
    private const int SamplingFreedom = 14;

    /// <summary>With more freedom than this, all selections can be tried only if their totals are few.</summary>
    private const int LargeFreedom = 48;

    private const int LeastSplitWork = 1 << 15;

    private readonly int _firstSlice;
    private readonly Incumbent _incumbent;
    private readonly Deadline _deadline;
    private readonly MultiplierSearch _multipliers = new();
    private readonly Complements _complements;
    private readonly ExhaustiveSearch _exhaustive;
    private readonly Sampling _sampling;
    private readonly GroupEnumeration _subsets;
    private readonly Lazy<BranchSearch> _part;
    private Grid _weights;
    private int _multiplierIndex;

    public BranchSearch(
        Branch? parent, int firstSlice, FourLists lists, Incumbent incumbent, Workspace workspace, Deadline deadline)
    {
        (_firstSlice, _incumbent, _deadline) = (firstSlice, incumbent, deadline);
        Branch = new Branch(parent, workspace, deadline);
        _complements = new Complements(workspace, deadline);
        _exhaustive = new ExhaustiveSearch(lists, workspace, deadline);
        _sampling = new Sampling(Branch, lists, workspace, deadline);
        _subsets = new GroupEnumeration(Branch, workspace, deadline);
        _part = new(() => new(Branch, firstSlice, lists, incumbent, workspace, deadline), isThreadSafe: false);
    }

    /// <summary>The caller fills it, and then calls <see cref="Prepare"/>.</summary>
    public Branch Branch { get; }

    /// <summary>No improvement in the branch weighs less.</summary>
    public long Bound { get; private set; }

    public bool IsClosed => Bound > _incumbent.Cutoff || _incumbent.IsOptimal;

    /// <summary>
    /// Reduces the branch, first at a multiplier that is likely to be good, and leaves it at its best.
    /// </summary>
    public void Prepare(Multiplier guess)
    {
        Branch.Choose(guess);
        Bound = Branch.Bound;
        for (var count = int.MaxValue; !IsClosed;)
        {
            Branch.Reduce(_incumbent.Cutoff);
            (var happiness, _weights) = Branch.Totals();
            var target = happiness.RoundUp(Branch.Target);
            if (target == Branch.Target && Branch.Dishes.Length >= count - (count / 4))
            {
                break;
            }

            (Branch.Target, count) = (target, Branch.Dishes.Length);
            _multipliers.Run(Branch, _incumbent.Cutoff);
            Bound = Math.Max(Bound, _weights.RoundUp(Branch.Bound));
            if (Branch.Chosen.Happiness >= target && Branch.Chosen.Weight <= _incumbent.Cutoff)
            {
                Branch.Flag(_incumbent.Replace(Branch.Chosen.Weight));
            }
        }

        _multiplierIndex = _multipliers.Best;
    }

    /// <summary>Raises the bound until the branch is closed, or the work passes a mark.</summary>
    public void RaiseBound(long untilWork)
    {
        var (first, slice) = (Bound, _firstSlice + ((long)_firstSlice * Branch.Dishes.Length / 4096));
        for (var freedom = SmallFreedom; !IsClosed && _deadline.Work < untilWork; freedom += 1 + (freedom / 32))
        {
            Bound = Math.Max(Bound, _incumbent.LowerBound);
            var started = _deadline.Work;
            var trialBound = ListAtBestMultiplier(NextTrialBound(least: Bound + ((Bound - first) / 8), ref freedom));
            var listing = _deadline.Work - started;

            // Either way may be the quicker by far, so they take turns with growing slices of the work.
            while (!TrySettle(trialBound, untilWork - _deadline.Work is var left && left < 4 * slice ? left : slice))
            {
                if (_deadline.Work >= untilWork)
                {
                    return;
                }

                Split(Math.Max(LeastSplitWork, slice / 2), untilWork);
                if (IsClosed)
                {
                    return;
                }

                slice *= 4;
                FreedomAt(_multiplierIndex, trialBound);
                _complements.Sort(seed: _deadline.Work);
            }

            // Small steps do not pay while a search costs less than listing its complements.
            freedom += _deadline.Work - started < 2 * listing ? 3 : 0;
        }
    }

    /// <summary>Closes the branch in one search, whatever that takes.</summary>
    public void Finish()
    {
        if (!IsClosed)
        {
            ListAtBestMultiplier(_incumbent.Cutoff);
            Exhaust(_incumbent.Cutoff, long.MaxValue);
        }
    }

    /// <summary>Searches each part that the subsets of one group give, best bound first, if they are few.</summary>
    /// <remarks>A part may be as hard as the whole, so they get only a few times the work of listing them.</remarks>
    private void Split(long work, long untilWork)
    {
        untilWork = Math.Min(untilWork, _deadline.Work + (4 * work));
        if (!_subsets.TryList(_multipliers.Tried, _incumbent.Cutoff, work))
        {
            return;
        }

        var (part, leastOpen) = (_part.Value, _incumbent.Cutoff + 1);
        for (var i = 0; i < _subsets.Count && _subsets.BoundOf(i) <= _incumbent.Cutoff && !_incumbent.IsOptimal; i++)
        {
            if (_deadline.Work >= untilWork)
            {
                leastOpen = Math.Min(leastOpen, _subsets.BoundOf(i));
                break;
            }

            _subsets.Fill(i, part.Branch);
            part.Prepare(_multipliers.Tried[_multipliers.Best]);
            part.RaiseBound(untilWork - (i + 1 < _subsets.Count ? (untilWork - _deadline.Work) / 4 : 0));
            leastOpen = part.IsClosed ? leastOpen : Math.Min(leastOpen, part.Bound);
        }

        Bound = Math.Max(Bound, Math.Min(leastOpen, _incumbent.Cutoff + 1));
    }

    private bool TrySettle(long trialBound, long work)
    {
        var (untilWork, freedom) = (_deadline.Work + work, _complements.Freedom());
        if (freedom > SamplingFreedom)
        {
            _sampling.Run(_complements, trialBound, Bound, freedom > LargeFreedom ? work * 7 / 8 : work / 2);
        }

        return IsClosed || Exhaust(trialBound, untilWork);
    }

    private bool Exhaust(long trialBound, long untilWork)
    {
        if (Branch.GapTo(trialBound) >= 0 && !_exhaustive.Run(Branch, _complements.Items, trialBound, Bound, untilWork))
        {
            return false;
        }

        Bound = Math.Max(Bound, trialBound + 1);
        return true;
    }

    /// <summary>
    /// The highest trial bound at which no more complements fit than the freedom, which rises if the least trial bound
    /// needs it.
    /// </summary>
    private long NextTrialBound(long least, ref int freedom)
    {
        var cutoff = _incumbent.Cutoff;
        least = _weights.RoundUp(least);
        Branch.Choose(_multipliers.Tried[_multipliers.Best]);
        if (least >= cutoff || Branch.GapTo(cutoff) < 0)
        {
            return cutoff;
        }

        _complements.List(Branch, cutoff);
        _complements.Sort(0);
        var (bound, reducedCosts, count) = (Branch.Bound, 0L, 0);
        foreach (ref readonly var complement in _complements.Items)
        {
            reducedCosts += complement.ReducedCost;
            var trialBound = bound + (long)((cutoff - bound) * Math.Min(1, (double)reducedCosts / Complements.FullGap));
            if (++count > freedom && trialBound > least)
            {
                freedom = count - 1;
                return Math.Min(cutoff, Math.Max(least, _weights.RoundDown(trialBound - 1)));
            }
        }

        return cutoff;
    }

    /// <summary>
    /// Lists the complements at the multiplier that leaves the least freedom. That need not be the multiplier of the
    /// highest lower bound, at which every dish may be without reduced cost. Gives the trial bound, or the cutoff if
    /// that leaves little more.
    /// </summary>
    private long ListAtBestMultiplier(long trialBound)
    {
        var least = FreedomAt(_multiplierIndex, trialBound);
        for (var (step, from) = (1, _multiplierIndex); step >= -1 && least > SmallFreedom; step -= 2)
        {
            for (var index = from + step; index >= 0 && index < _multipliers.Tried.Count; index += step)
            {
                var freedom = FreedomAt(index, trialBound);
                if (freedom > least + 1)
                {
                    break;
                }

                (least, _multiplierIndex) = freedom < least ? (freedom, index) : (least, _multiplierIndex);
            }
        }

        if (trialBound < _incumbent.Cutoff && FreedomAt(_multiplierIndex, _incumbent.Cutoff) <= least + 1)
        {
            trialBound = _incumbent.Cutoff;
        }
        else
        {
            FreedomAt(_multiplierIndex, trialBound);
        }

        _complements.Sort(seed: _deadline.Work);
        return trialBound;
    }

    private double FreedomAt(int index, long trialBound)
    {
        Branch.Choose(_multipliers.Tried[index]);
        _complements.List(Branch, trialBound);
        return _complements.Freedom();
    }
}
