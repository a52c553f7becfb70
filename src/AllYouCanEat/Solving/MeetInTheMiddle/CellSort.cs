using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using AllYouCanEat.Solving.DynamicProgramming;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>A range of positions in a <see cref="DominanceIndex"/>. Its sums end where the next cell's start.</summary>
/// <param name="Lightest">The least weight of the sums before it.</param>
/// <param name="Start">The place of its first sum.</param>
/// <param name="Division">Its division into smaller cells, or <see cref="Crowded"/>, or else 0.</param>
internal record struct Cell(long Lightest, int Start, int Division)
{
    /// <summary>So many sums are tested as one vector.</summary>
    public const int Capacity = 8;

    /// <summary>It holds more than its capacity, and has not been divided.</summary>
    public const int Crowded = -1;
}

/// <summary>
/// A counting sort of sums into cells that are each 2^shift wide. This is a third of a long sweep, so indexes are not
/// checked, and each pass is a method of its own, with all the registers to itself.
/// </summary>
internal static unsafe class CellSort
{
    /// <summary>The cells must cover every sum's position. They start with the weight and place of the whole.</summary>
    public static void Sort(
        ReadOnlySpan<PairSum> sums,
        long origin,
        int shift,
        Cell whole,
        Span<Cell> cells,
        Span<long> positions,
        Span<long> weights)
    {
        MemoryMarshal.Cast<Cell, Vector128<long>>(cells).Fill(Vector128.Create(StateList.Heavy, 0));
        fixed (Cell* firstCell = cells)
        fixed (long* firstPosition = positions, firstWeight = weights)
        {
            Count(sums, origin, shift, firstCell);
            Accumulate(cells, whole.Lightest, whole.Start);
            Place(sums, origin, shift, firstCell, firstPosition, firstWeight);
        }
    }

    /// <summary>Without a branch, which would be mispredicted half of the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Lesser(long a, long b) => b + ((a - b) & ((a - b) >> 63));

    /// <summary>Leaves each cell with the least weight and the number of its own sums.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Count(ReadOnlySpan<PairSum> sums, long origin, int shift, Cell* cells)
    {
        foreach (ref readonly var sum in sums)
        {
            var cell = cells + ((sum.Position - origin) >> shift);
            cell->Lightest = Lesser(cell->Lightest, sum.Weight);
            cell->Start++;
        }
    }

    /// <summary>Leaves each cell finished, except that it starts at its end.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Accumulate(Span<Cell> cells, long lightest, int end)
    {
        foreach (ref var cell in cells)
        {
            var (own, count) = (cell.Lightest, cell.Start);
            end += count;
            (cell.Lightest, cell.Start) = (lightest, end);
            cell.Division = ((Cell.Capacity - count) >> 31) & Cell.Crowded;
            lightest = Lesser(lightest, own);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Place(
        ReadOnlySpan<PairSum> sums, long origin, int shift, Cell* cells, long* positions, long* weights)
    {
        foreach (ref readonly var sum in sums)
        {
            var position = sum.Position;
            var place = (uint)--cells[(position - origin) >> shift].Start;
            positions[place] = position;
            weights[place] = sum.Weight;
        }
    }
}
