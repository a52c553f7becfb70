using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Auxiliary;

/// <summary>
/// Dantzig's bound takes a fractional number of dishes, and a true selection takes either fewer or more. Each half
/// has a bound of its own and, at its discount, a core of its own, which often lies far from the plain one.
/// </summary>
/// <remarks>
/// A half's search ignores counts when it drops a state A for a state B that is no heavier and no less happy. That
/// loses nothing. Call a selection best if it is optimal and no optimal one is happier. One half holds a best
/// selection, say A with further dishes C. Then B with C reaches the target too, so B must be a twin of A: a state
/// with the same happiness and the same weight. Of two twins, <see cref="StateList"/> keeps the one with the lower
/// discounted weight, whose count is at least as far inside the limit. So B with C is a best selection of this half.
/// </remarks>
internal sealed class CardinalitySplit(
    Core spareCore, Problem problem, Incumbent incumbent, Workspace workspace, Deadline deadline)
    : AuxiliaryMethod(firstRound: 0)
{
    /// <summary>A discount can put all dishes at one efficiency. Its bound is then tight, but prunes nothing.</summary>
    private const double MinSharpness = 0.1;

    protected override void Run(long work)
    {
        var bounds = new CardinalityBounds(problem, incumbent.Cutoff, deadline);
        var (first, second) = (bounds.WithMore(), bounds.WithFewer());
        (first, second) = first.LowerBound <= second.LowerBound ? (first, second) : (second, first);
        incumbent.Prove(problem.Weights.RoundUp(first.LowerBound));
        if (Close(first, bounds.Plain, work) && Close(second, bounds.Plain, work))
        {
            incumbent.ProveOptimal();
        }
    }

    /// <summary>Whether the half is proven to hold no improvement, after a search if that looks worth while.</summary>
    private bool Close(CardinalityBound half, CardinalityBound plain, long work)
    {
        if (incumbent.IsOptimal || half.LowerBound > incumbent.Cutoff)
        {
            return true;
        }

        // With a weightless break dish there is no order to search in, and with next to no gain this would repeat the
        // plain core.
        if (half.InverseEfficiency <= 0 || half.Height - plain.Height <= -plain.Height / 256
            || half.Sharpness(problem.Dishes) < MinSharpness * plain.Sharpness(problem.Dishes))
        {
            return false;
        }

        // The search starts afresh in the next round, so it is not cut short while it makes progress.
        spareCore.Start(half.Limit);
        for (var (gap, allowed) = (long.MaxValue, 8 * work); incumbent.HasNarrowed(gap); allowed *= 2)
        {
            gap = incumbent.Gap;
            if (spareCore.Advance(allowed, workspace.MaxStates / 4))
            {
                return true;
            }
        }

        return false;
    }
}
