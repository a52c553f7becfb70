using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Groupings;

/// <summary>
/// One kind at first, so that the search branches on the number of dishes. Where weight is a curve in happiness, a
/// branch's bound then blends two dishes far apart, and every true dish between them is much worse than the blend. A
/// breakpoint at the blend's happiness forbids it, as in the minimising of a concave function (Falk and Soland, 1969).
/// </summary>
internal sealed class Intervals : IRefiner
{
    private const int MaxBreakpoints = 8;

    /// <summary>Fewer dishes than this do not show a curve.</summary>
    private const int MinWitnesses = 4;

    /// <summary>Descending.</summary>
    private readonly List<long> _breakpoints = [];

    public void Clear() => _breakpoints.Clear();

    public bool TryGroup(Grouping grouping)
    {
        var dishes = grouping.Dishes;
        if (_breakpoints.Count > 0)
        {
            grouping.Sort(default(HappinessMeasure));
        }

        for (int i = 0, start = 0, end = 0; start < dishes.Length; i++, start = end)
        {
            while (end < dishes.Length && (i == _breakpoints.Count || dishes[end].Happiness >= _breakpoints[i]))
            {
                end++;
            }

            if (end > start)
            {
                grouping.Kinds.Add(new Kind(start, end, Size: 1));
            }
        }

        return true;
    }

    public long? FindBreakpoint(Branch branch, long weight)
    {
        foreach (var group in _breakpoints.Count < MaxBreakpoints ? branch.Groups : [])
        {
            if (!group.IsSettled && BreakpointFor(branch, group, weight) is { } breakpoint
                && !_breakpoints.Contains(breakpoint))
            {
                return breakpoint;
            }
        }

        return null;
    }

    public void SplitAt(long happiness)
    {
        _breakpoints.Add(happiness);
        _breakpoints.Sort((a, b) => b.CompareTo(a));
    }

    private static long? BreakpointFor(Branch branch, Group group, long weight)
    {
        var (multiplier, need) = (branch.Multiplier, branch.Target - branch.Chosen.Happiness);
        var (last, next) = group.Marginal(branch.Dishes, multiplier);
        var (small, large) = (Math.Min(last.Happiness, next.Happiness), Math.Max(last.Happiness, next.Happiness));
        if (multiplier.Precedes(last, next) || Math.Sign(need) != Math.Sign(next.Happiness - last.Happiness)
            || Math.Abs(need) >= large - small)
        {
            return null;
        }

        // The blend is a dish to add in place of the last one, or a dish to drop for the next one.
        var (threshold, gap) = (multiplier.Cost(last), branch.GapTo(weight));
        return IsSteep(last.Happiness + need, branch.Dishes[group.Border..group.End]) ? last.Happiness + need
            : IsSteep(next.Happiness - need, branch.Dishes[group.Start..group.Border]) ? next.Happiness - need + 1
            : null;

        bool IsSteep(long blend, ReadOnlySpan<OpenDish> dishes)
        {
            var witnesses = 0;
            foreach (ref readonly var dish in dishes)
            {
                if (dish.Happiness > (small + blend) / 2 && dish.Happiness < (blend + large) / 2)
                {
                    if (Int128.Abs(multiplier.Cost(dish) - threshold) < gap / 8)
                    {
                        return false;
                    }

                    witnesses++;
                }
            }

            return witnesses >= MinWitnesses;
        }
    }
}
