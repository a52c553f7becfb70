using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AllYouCanEat.Solving.Bitmasks;

/// <summary>Batcher's bitonic merge (1968): n log n comparisons in a fixed pattern, which suits vectors.</summary>
internal static class Bitonic<TOps, TVector>
    where TOps : IVectorOps<TVector>
    where TVector : unmanaged
{
    /// <summary>Sorts the origin plus each subset of the steps. A step shifts a copy of the list, and merges.</summary>
    public static void SortSums(long origin, ReadOnlySpan<long> steps, Span<TVector> sums)
    {
        var first = TOps.All(origin);
        var i = 0;
        for (var half = 1; half < TOps.Count; half *= 2, i++)
        {
            first = TOps.Add(first, VectorOps.Where<TOps, TVector>(half, TOps.All(steps[i]), TOps.All(0)));
            first = Exchange(first, (2 * half) - 1, half);
            for (var distance = half / 2; distance > 0; distance /= 2)
            {
                first = Exchange(first, distance, distance);
            }
        }

        sums[0] = first;
        for (var length = 1; i < steps.Length; i++, length *= 2)
        {
            var step = TOps.All(steps[i]);
            for (var j = 0; j < length; j++)
            {
                sums[length + j] = TOps.Add(sums[j], step);
            }

            Merge(sums[..(2 * length)]);
        }
    }

    /// <summary>Merges two ascending halves. The length is a power of two, which keeps every index inside.</summary>
    public static void Merge(Span<TVector> list)
    {
        for (int i = 0, j = list.Length - 1; i < j; i++, j--)
        {
            TVector low = list[i], high = TOps.Swap(list[j], TOps.Count - 1);
            list[i] = TOps.Min(low, high);
            list[j] = TOps.Swap(TOps.Max(low, high), TOps.Count - 1);
        }

        // Two stages to a pass, to halve the loads and stores.
        nint distance = list.Length / 4;
        for (; distance > 1; distance /= 4)
        {
            var near = distance / 2;
            for (nint i = 0; i < list.Length; i = (i + distance + near + 1) & ~(distance + near))
            {
                ref var at = ref Unsafe.Add(ref MemoryMarshal.GetReference(list), i);
                TVector a = at, b = Unsafe.Add(ref at, near);
                TVector c = Unsafe.Add(ref at, distance), d = Unsafe.Add(ref at, distance + near);
                Order(TOps.Min(a, c), TOps.Min(b, d), out at, out Unsafe.Add(ref at, near));
                at = ref Unsafe.Add(ref at, distance);
                Order(TOps.Max(a, c), TOps.Max(b, d), out at, out Unsafe.Add(ref at, near));
            }
        }

        for (var i = 0; distance == 1 && i < list.Length; i += 2)
        {
            Order(list[i], list[i + 1], out list[i], out list[i + 1]);
        }

        foreach (ref var slot in list)
        {
            var vector = TOps.Count > 4 ? Exchange(slot, 4, 4) : slot;
            vector = TOps.Count > 2 ? Exchange(vector, 2, 2) : vector;
            slot = TOps.Count > 1 ? Exchange(vector, 1, 1) : vector;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Order(TVector a, TVector b, out TVector low, out TVector high)
    {
        low = TOps.Min(a, b);
        high = TOps.Max(a, b);
    }

    /// <summary>Orders each pair of lanes i and i ^ partner. The greater goes to the one with the bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Exchange(TVector vector, long partner, long bit)
    {
        var other = TOps.Swap(vector, partner);
        return VectorOps.Where<TOps, TVector>(bit, TOps.Max(vector, other), TOps.Min(vector, other));
    }
}
