using System.Runtime.CompilerServices;

namespace AllYouCanEat.Solving.Bounds;

/// <summary>
/// Bounds the weight of completing a selection: a shortfall costs at least the lowest weight per unit of happiness
/// among the dishes that may be added, and a surplus refunds at most the highest among those that may be dropped.
/// </summary>
/// <remarks>
/// A test in floating point that only ever says "surely too heavy". Seven roundings lie between it and the exact
/// test, each at most 2^-53 of the value, and the slopes are slackened by 2^-49.
/// </remarks>
internal readonly struct StateBound(double lowestToAdd, double highestToDrop)
{
    /// <summary>The slope of adding when nothing is left to add: one unit at it outweighs every selection.</summary>
    public const double Prohibitive = 4e18;

    private const double Margin = 1.0 / (1L << 49);

    private readonly double _add = lowestToAdd * (1 - Margin);
    private readonly double _drop = highestToDrop * (1 + Margin);

    /// <summary>Whether every way to settle the shortfall, a surplus if negative, adds more than the gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RuleOut(long shortfall, long gap) => shortfall * (shortfall > 0 ? _add : _drop) > gap;
}
