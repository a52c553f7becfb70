using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Bounds;

/// <summary>
/// Dantzig's bound: no selection is lighter than the greedy one with just the fraction of the break dish that it
/// needs. Taking a dish that is less efficient than the break dish, or leaving one that is more so, raises the bound by
/// its reduced cost (Dembo and Hammer, 1980), which decides every dish that is far from that efficiency.
/// </summary>
internal readonly struct Relaxation(long weight, long shortfall, OpenDish breakDish)
{
    /// <summary>The bound, rounded up since weights are whole.</summary>
    public long LowerBound =>
        weight + (long)((Math.BigMul(shortfall, breakDish.Weight) + breakDish.Happiness - 1) / breakDish.Happiness);

    public StateBound StateBound { get; } = new(breakDish.InverseEfficiency, breakDish.InverseEfficiency);

    /// <summary>Whether every selection with the dish weighs more than the cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MustLeave(in OpenDish dish, long cutoff) =>
        StateBound.RuleOut(shortfall - dish.Happiness, cutoff - weight - dish.Weight);

    /// <summary>Whether every selection without the dish weighs more than the cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MustTake(in OpenDish dish, long cutoff) =>
        StateBound.RuleOut(shortfall + dish.Happiness, cutoff - weight + dish.Weight);
}
