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

    public bool HasBreakpoints => _breakpoints.Count > 0;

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
        var multiplier = branch.Multiplier;
        var (last, next) = group.Marginal(branch.Dishes, multiplier);
        var (threshold, small, large) = (multiplier.Cost(last), last.Happiness, last.Happiness);
        foreach (ref readonly var dish in group.Of(branch.Dishes))
        {
            if (multiplier.Cost(dish) == threshold)
            {
                (small, large) = (Math.Min(small, dish.Happiness), Math.Max(large, dish.Happiness));
            }
        }

        if (multiplier.Precedes(last, next) || small == large)
        {
            return null;
        }

        // The bound trades whole copies of the small dish for the large one, and then a part of one. The blend is a
        // dish to add in place of the small one, or a dish to drop for the large one.
        var part = (branch.Target - branch.Chosen.Happiness) % (large - small);
        part += part < 0 ? large - small : 0;
        var gap = branch.GapTo(weight);
        return part == 0 ? null
            : IsSteep(small + part, branch.Dishes[group.Border..group.End]) ? small + part
            : IsSteep(large - part, branch.Dishes[group.Start..group.Border]) ? large - part + 1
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
