using System.Runtime.CompilerServices;

namespace AllYouCanEat.Solving.Bitmasks;

/// <summary>
/// Horowitz and Sahni's method (1974), in O(n * 2^(n/2)) with no branch on the data. Each subset of one half is a
/// demand for the happiness that it lacks, and each subset of the other is a supply of its own. Both are sorted into
/// one list, and each demand takes the lightest supply above it.
/// </summary>
[SkipLocalsInit]
internal static class HorowitzSahni
{
    public const int MaxDishes = 20;

    /// <summary>A key is a happiness over an index into the costs. A supply's index is above every demand's.</summary>
    private const int IndexBits = (MaxDishes / 2) + 1;

    /// <summary>The lightest subset that reaches the target. There must be one, and at least five dishes.</summary>
    public static uint Lightest<TOps, TVector>(ReadOnlySpan<Dish> dishes, long target)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        // An empty dish evens the halves. Its bit raises a cost, so it is never chosen.
        var half = (dishes.Length + 1) / 2;
        Span<Dish> both = stackalloc Dish[MaxDishes];
        both[(2 * half) - 1] = default;
        dishes.CopyTo(both);

        var length = 1 << half;
        var all = VectorOps.Aligned(stackalloc long[(6 * length) + VectorOps.AlignmentSlack]);
        var keys = all[..(2 * length)];
        var costs = all.Slice(2 * length, 2 * length);
        Span<long> steps = stackalloc long[half];
        for (var side = 0; side < 2; side++)
        {
            var isDemand = side == 0;
            var part = both.Slice(side * half, half);
            Subsets.Costs<TOps, TVector>(part, side * half, isDemand ? Subsets.Unreached : 0, costs[(side * length)..]);
            for (var i = 0; i < half; i++)
            {
                steps[i] = ((isDemand ? -part[i].Happiness : part[i].Happiness) << IndexBits) + (1 << i);
            }

            var origin = isDemand ? target << IndexBits : length;
            Bitonic<TOps, TVector>.SortSums(origin, steps, VectorOps.Of<TVector>(keys[(side * length)..]));
        }

        Bitonic<TOps, TVector>.Merge(VectorOps.Of<TVector>(keys));
        return Subsets.MaskOf(LightestMatch<TOps, TVector>(keys, costs, all.Slice(4 * length, 2 * length)));
    }

    /// <summary>
    /// Each lane scans one stretch of the list. A demand's cost has the unreached bit set, so it never passes for a
    /// supply, and toggling that bit does the reverse.
    /// </summary>
    private static long LightestMatch<TOps, TVector>(
        ReadOnlySpan<long> keys, ReadOnlySpan<long> costs, Span<long> stretches)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        var length = keys.Length / TOps.Count;
        for (var lane = 0; lane < TOps.Count; lane++)
        {
            var place = lane;
            foreach (var key in keys.Slice(lane * length, length))
            {
                stretches[place] = costs[(int)key & ((1 << IndexBits) - 1)];
                place += TOps.Count;
            }
        }

        TVector unreached = TOps.All(Subsets.Unreached), demands = unreached, supplies = unreached, matches = unreached;
        foreach (var cost in VectorOps.Of<TVector>(stretches))
        {
            matches = TOps.Min(matches, TOps.Add(demands, cost));
            demands = TOps.Min(demands, TOps.Xor(cost, unreached));
            supplies = TOps.Min(supplies, cost);
        }

        long demand = Subsets.Unreached, best = Subsets.Unreached;
        for (var lane = 0; lane < TOps.Count; lane++)
        {
            best = ScalarOps.Min(best, ScalarOps.Min(TOps.Get(matches, lane), demand + TOps.Get(supplies, lane)));
            demand = ScalarOps.Min(demand, TOps.Get(demands, lane));
        }

        return best;
    }
}
