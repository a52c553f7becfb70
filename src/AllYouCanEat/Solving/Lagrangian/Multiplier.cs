using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>
/// The Lagrange multiplier of the target: a weight for each unit of happiness, as an exact fraction that may be
/// infinite. At any multiplier, a selection that reaches a target weighs at least its Lagrangian cost plus what the
/// target is worth, which is Lagrange's bound.
/// </summary>
/// <remarks>Lagrangian costs are in units of 1 / <paramref name="Happiness"/>, and a few times 10^36 at most.</remarks>
internal readonly record struct Multiplier(long Weight, long Happiness) : IDishOrder
{
    /// <summary>The bound where no selection reaches the target.</summary>
    public const long Unreachable = 2 * Limits.MaxValue;

    public static Multiplier Zero => new(0, 1);

    public static Multiplier Infinite => new(1, 0);

    /// <summary>The Lagrangian cost: a weight, less the multiplier times a happiness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Int128 Cost(long happiness, long weight) => Math.BigMul(weight, Happiness) - Math.BigMul(happiness, Weight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Int128 Cost(in OpenDish dish) => Cost(dish.Happiness, dish.Weight);

    /// <summary>
    /// The least weight of a selection that reaches the target and has at least this Lagrangian cost.
    /// </summary>
    public long Bound(Int128 cost, long target)
    {
        var total = cost - Cost(target, 0);
        return total <= 0 ? 0
            : total > Math.BigMul(Unreachable, Happiness) ? Unreachable
            : (long)((total + Happiness - 1) / Happiness);
    }

    /// <summary>Least Lagrangian cost first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(in OpenDish first, in OpenDish second)
    {
        var high = Math.BigMul(first.Weight - second.Weight, Happiness, out var low);
        var otherHigh = Math.BigMul(first.Happiness - second.Happiness, Weight, out var otherLow);
        return high - ((ulong)low < (ulong)otherLow ? 1 : 0) < otherHigh;
    }

    public bool HasValueOf(Multiplier other) => Cost(other.Happiness, other.Weight) == 0;
}
