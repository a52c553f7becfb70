using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AllYouCanEat.Solving.Bitmasks;

/// <summary>
/// Solves a judge-sized case with next to no branches: Dantzig's bound decides most dishes, and a kernel tries every
/// subset of the rest. It takes values below 2^31, so that each product is exact in 64 bits.
/// </summary>
[SkipLocalsInit]
internal static class BitmaskSolver
{
    private const int MaxDishes = 32;

    /// <summary>Runs on the widest vectors that the processor has. Every width gives the same dishes.</summary>
    public static uint? Solve(ReadOnlySpan<Dish> dishes, long target) =>
        Vector512.IsHardwareAccelerated ? Solve<Vector512Ops, Vector512<long>>(dishes, target)
        : Vector256.IsHardwareAccelerated ? Solve<Vector256Ops, Vector256<long>>(dishes, target)
        : Vector128.IsHardwareAccelerated ? Solve<Vector128Ops, Vector128<long>>(dishes, target)
        : Solve<ScalarOps, long>(dishes, target);

    /// <summary>The chosen dishes, or null if the case is not for bitmasks. The target must be within reach.</summary>
    public static uint? Solve<TOps, TVector>(ReadOnlySpan<Dish> dishes, long target)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        if (target == 0)
        {
            return 0;
        }

        if (dishes.Length > MaxDishes || !AreSmall(dishes))
        {
            return null;
        }

        var (greedy, breakDish, surplus) = Greedy<TOps, TVector>(dishes, target);
        if (Undecided(dishes, greedy, breakDish, surplus) is not { } open
            || BitOperations.PopCount(open) > HorowitzSahni.MaxDishes)
        {
            return null;
        }

        Span<Dish> rest = stackalloc Dish[HorowitzSahni.MaxDishes];
        var (count, missing) = (0, -surplus);
        for (var bits = open; bits != 0; bits &= bits - 1)
        {
            var i = BitOperations.TrailingZeroCount(bits);
            rest[count++] = dishes[i];
            missing += dishes[i].Happiness & AllOnesIfSet(greedy, i);
        }

        var subset = count <= Enumeration.MaxDishes
            ? Enumeration.Lightest<TOps, TVector>(rest[..count], missing)
            : HorowitzSahni.Lightest<TOps, TVector>(rest[..count], missing);
        var chosen = greedy & ~open;
        for (var bits = open; bits != 0; bits &= bits - 1, subset >>= 1)
        {
            chosen |= (subset & 1) << BitOperations.TrailingZeroCount(bits);
        }

        return chosen;
    }

    private static bool AreSmall(ReadOnlySpan<Dish> dishes)
    {
        long all = 0;
        foreach (var (happiness, weight) in dishes)
        {
            all |= happiness | weight;
        }

        return all <= int.MaxValue;
    }

    /// <summary>
    /// The most efficient dishes that reach the target, found without sorting: each dish adds up the happiness of those
    /// ranked before it. The ranks are rounded efficiencies, and <see cref="Undecided"/> checks the outcome exactly.
    /// </summary>
    private static (uint Taken, Dish BreakDish, long Surplus) Greedy<TOps, TVector>(
        ReadOnlySpan<Dish> dishes, long target)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        Span<long> ranks = stackalloc long[MaxDishes];
        Span<long> before = stackalloc long[MaxDishes];
        for (var i = 0; i < dishes.Length; i++)
        {
            // Too small to change a positive happiness, it spares a division by zero.
            const double Tiny = 1e-20;
            var ratio = dishes[i].Weight / (dishes[i].Happiness + Tiny);
            ranks[i] = (BitConverter.DoubleToInt64Bits(ratio) & -MaxDishes) + i;
        }

        for (var v = 0; v * TOps.Count < dishes.Length; v++)
        {
            TVector zero = TOps.All(0), sum = zero, own = VectorOps.Of<TVector>(ranks)[v];
            for (var i = 0; i < dishes.Length; i++)
            {
                sum = TOps.Add(sum, TOps.IfLess(TOps.All(ranks[i]), own, TOps.All(dishes[i].Happiness), zero));
            }

            VectorOps.Of<TVector>(before)[v] = sum;
        }

        uint taken = 0, reaching = 0;
        for (var i = 0; i < dishes.Length; i++)
        {
            taken |= (before[i] < target ? 1u : 0) << i;
            reaching |= (before[i] + dishes[i].Happiness >= target ? 1u : 0) << i;
        }

        var last = BitOperations.TrailingZeroCount(taken & reaching);
        return (taken, dishes[last], before[last] + dishes[last].Happiness - target);
    }

    /// <summary>
    /// The dishes on which an optimum may differ from the greedy selection, or null if rounding misplaced one.
    /// Complementing a dish raises Dantzig's bound by its reduced cost. So a dish is decided if
    /// that is more than the gap to a known selection. Both are scaled by the break dish's happiness.
    /// </summary>
    private static uint? Undecided(ReadOnlySpan<Dish> dishes, uint greedy, Dish breakDish, long surplus)
    {
        Span<long> reducedCosts = stackalloc long[MaxDishes];
        long signs = 0, saving = 0;
        for (var i = 0; i < dishes.Length; i++)
        {
            var (happiness, weight) = dishes[i];
            var isTaken = AllOnesIfSet(greedy, i);
            reducedCosts[i] = (((weight * breakDish.Happiness) - (happiness * breakDish.Weight)) ^ isTaken) - isTaken;
            signs |= reducedCosts[i];

            // The known selection is the greedy one, after dropping one dish or swapping one in for the break dish.
            var byDropping = ScalarOps.IfLess(surplus, happiness, 0, weight);
            var bySwapping = ScalarOps.IfLess(happiness + surplus, breakDish.Happiness, 0, breakDish.Weight - weight);
            saving = ScalarOps.Max(saving, (byDropping & isTaken) | (bySwapping & ~isTaken));
        }

        var gap = (surplus * breakDish.Weight) - (saving * breakDish.Happiness);
        uint open = 0;
        for (var i = 0; i < dishes.Length; i++)
        {
            open |= (reducedCosts[i] <= gap ? 1u : 0) << i;
        }

        return signs < 0 ? null : open;
    }

    private static long AllOnesIfSet(uint mask, int bit) => -(long)((mask >> bit) & 1);
}
