using System.Runtime.CompilerServices;

namespace AllYouCanEat.Solving.Bitmasks;

/// <summary>
/// Tables with an entry for each subset of some dishes, at the index of its bitmask. A cost is a weight with the
/// bitmask in its low bits, so the least cost names one subset, whichever lane or order it was met in.
/// </summary>
[SkipLocalsInit]
internal static class Subsets
{
    /// <summary>Above every cost, since twenty weights below 2^31 add up to less than 2^36.</summary>
    public const long Unreached = 1L << 60;

    private const int MaskBits = HorowitzSahni.MaxDishes;

    public static uint MaskOf(long cost) => (uint)cost & ((1 << MaskBits) - 1);

    public static void Happiness<TOps, TVector>(ReadOnlySpan<Dish> dishes, Span<long> table)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        Span<long> values = stackalloc long[MaskBits];
        for (var i = 0; i < dishes.Length; i++)
        {
            values[i] = dishes[i].Happiness;
        }

        Sums<TOps, TVector>(values[..dishes.Length], 0, VectorOps.Of<TVector>(table));
    }

    /// <summary>The costs, plus an origin, of dishes whose bits start at a given one.</summary>
    public static void Costs<TOps, TVector>(ReadOnlySpan<Dish> dishes, int firstBit, long origin, Span<long> table)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        Span<long> values = stackalloc long[MaskBits];
        for (var i = 0; i < dishes.Length; i++)
        {
            values[i] = (dishes[i].Weight << MaskBits) | (1L << (firstBit + i));
        }

        Sums<TOps, TVector>(values[..dishes.Length], origin, VectorOps.Of<TVector>(table));
    }

    /// <summary>Writes at least one whole vector.</summary>
    private static void Sums<TOps, TVector>(ReadOnlySpan<long> values, long origin, Span<TVector> sums)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        var first = TOps.All(origin);
        var i = 0;
        for (; i < values.Length && 1 << i < TOps.Count; i++)
        {
            first = TOps.Add(first, VectorOps.Where<TOps, TVector>(1 << i, TOps.All(values[i]), TOps.All(0)));
        }

        sums[0] = first;
        for (var length = 1; i < values.Length; i++, length *= 2)
        {
            var value = TOps.All(values[i]);
            for (var j = 0; j < length; j++)
            {
                sums[length + j] = TOps.Add(sums[j], value);
            }
        }
    }
}
