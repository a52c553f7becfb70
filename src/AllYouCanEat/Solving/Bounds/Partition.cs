using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounds;

/// <summary>A strict weak order on dishes. Implemented by structs, so that the comparison is inlined.</summary>
internal interface IDishOrder
{
    bool Precedes(in OpenDish first, in OpenDish second);
}

/// <summary>Least weight per unit of happiness first.</summary>
internal readonly struct ByEfficiency : IDishOrder
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(in OpenDish first, in OpenDish second) => first.IsMoreEfficientThan(second);
}

internal readonly struct LargestFirst<TMeasure>(TMeasure measure) : IDishOrder
    where TMeasure : struct, IMeasure
{
    public bool Precedes(in OpenDish first, in OpenDish second) => measure.Of(first) > measure.Of(second);
}

/// <summary>The dishes at Start up to End. None precedes a dish of an earlier run.</summary>
internal readonly record struct Run(int Start, int End, bool IsSorted)
{
    public int Length => End - Start;

    public Span<OpenDish> Of(Span<OpenDish> dishes) => dishes[Start..End];
}

/// <summary>One step of quicksort, so that callers sort only the part they need.</summary>
internal static class Partition
{
    private const int ShortRun = 6;
    private const int MaxSample = 31;

    /// <summary>
    /// Splits a run in two, so that the place of interest, given as a fraction of the run, is likely to end up in a
    /// short part. The second part is empty only if the first is sorted.
    /// </summary>
    public static (Run First, Run Second) Split<TOrder>(Span<OpenDish> dishes, Run run, TOrder order, double interest)
        where TOrder : struct, IDishOrder
    {
        var part = run.Of(dishes);
        var (length, isSorted) = (part.Length, true);
        if (part.Length <= ShortRun)
        {
            InsertionSort(part, order);
        }
        else
        {
            var pivot = Pivot(part, order, interest);
            length = MoveToFront(part, pivot, order);
            isSorted = length == 0;
            if (isSorted)
            {
                // The pivot is least. Splitting off its equals keeps ties from making this quadratic.
                length = MoveToFront(part, pivot, new OrEqual<TOrder>(order));
            }
        }

        return (new Run(run.Start, run.Start + length, isSorted), new Run(run.Start + length, run.End, false));
    }

    /// <summary>Sorts all, recursing only into the shorter part.</summary>
    public static void Sort<TOrder>(Span<OpenDish> dishes, TOrder order, Deadline deadline)
        where TOrder : struct, IDishOrder
    {
        while (dishes.Length > 1)
        {
            deadline.Spend(dishes.Length / 2);
            var (first, second) = Split(dishes, new Run(0, dishes.Length, false), order, interest: 0.5);
            var (shorter, longer) = first.IsSorted || first.Length < second.Length ? (first, second) : (second, first);
            Sort(shorter.IsSorted ? [] : shorter.Of(dishes), order, deadline);
            dishes = longer.Of(dishes);
        }
    }

    /// <summary>Swaps on every step, since a branch here would be mispredicted half of the time.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int MoveToFront<TOrder>(Span<OpenDish> dishes, OpenDish pivot, TOrder order)
        where TOrder : struct, IDishOrder
    {
        var count = 0;
        foreach (ref var slot in dishes)
        {
            var dish = slot;
            ref var front = ref dishes[count];
            slot = front;
            front = dish;
            count += order.Precedes(dish, pivot) ? 1 : 0;
        }

        return count;
    }

    /// <summary>
    /// A dish from a sorted sample, a little toward the middle from the place of interest (Floyd and Rivest, 1975).
    /// The sample is scattered, so that no natural pattern is a worst case.
    /// </summary>
    [SkipLocalsInit]
    private static OpenDish Pivot<TOrder>(Span<OpenDish> dishes, TOrder order, double interest)
        where TOrder : struct, IDishOrder
    {
        var size = Math.Min(3 + (dishes.Length / 128), MaxSample);
        Span<OpenDish> sample = stackalloc OpenDish[MaxSample];
        var stride = dishes.Length / size;
        var scatter = (uint)dishes.Length;
        for (var i = 0; i < size; i++)
        {
            scatter = (scatter + 1) * 2654435761u;
            sample[i] = dishes[(i * stride) + (int)((ulong)scatter * (uint)stride >> 32)];
        }

        InsertionSort(sample[..size], order);
        var (rank, margin, middle) = (Math.Min((int)(interest * size), size - 1), 1 + (size / 12), size / 2);
        return sample[Math.Clamp(middle, rank - margin, rank + margin)];
    }

    private static void InsertionSort<TOrder>(Span<OpenDish> dishes, TOrder order)
        where TOrder : struct, IDishOrder
    {
        for (var i = 1; i < dishes.Length; i++)
        {
            var dish = dishes[i];
            var j = i;
            for (; j > 0 && order.Precedes(dish, dishes[j - 1]); j--)
            {
                dishes[j] = dishes[j - 1];
            }

            dishes[j] = dish;
        }
    }

    private readonly struct OrEqual<TOrder>(TOrder order) : IDishOrder
        where TOrder : struct, IDishOrder
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Precedes(in OpenDish first, in OpenDish second) => !order.Precedes(second, first);
    }
}
