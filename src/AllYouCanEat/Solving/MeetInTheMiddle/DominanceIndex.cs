using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>A sum of two states, with its shortfall counted from the start of its bucket.</summary>
internal readonly record struct PairSum(long Shortfall, long Weight);

/// <summary>
/// Tells whether any sum is within both a shortfall and a weight, mostly without a branch. Sums are sorted only
/// into cells of equal width. Each cell knows the least weight before it, and its own few are tested as one vector.
/// </summary>
/// <remarks>Sums that come in clusters crowd a few cells. When asked, such a cell is divided in the same way.</remarks>
internal sealed class DominanceIndex(Workspace workspace)
{
    private const int VectorWidth = 8;

    private readonly Buffer<PairSum> _unsorted = new(workspace);
    private readonly Buffer<long> _shortfalls = new(workspace);
    private readonly Buffer<long> _weights = new(workspace);
    private readonly BufferList<Cell> _cells = new(workspace);

    /// <summary>The first divides the whole bucket, and each other one a cell.</summary>
    private readonly BufferList<Division> _divisions = new(workspace);
    private int _count;

    /// <summary>More than any sum is short by.</summary>
    public long Width { get; private set; }

    /// <summary>The least weight of these sums and the earlier ones.</summary>
    public long Lightest { get; private set; }

    /// <summary>Space for the next sums.</summary>
    public Span<PairSum> Unsorted(int capacity) => _unsorted.Blank(capacity);

    /// <summary>
    /// Takes so many from <see cref="Unsorted"/>. Earlier sums count too, by their least weight.
    /// </summary>
    public void Take(int count, long width, long lightestBefore)
    {
        (_count, Width) = (count, width);
        _cells.Clear();
        _divisions.Clear();
        _shortfalls.Blank(count + VectorWidth)[count..].Fill(StateList.Heavy);
        _weights.Blank(count + VectorWidth);
        Divide(_unsorted.First(count), origin: 0, width, new Cell(lightestBefore, 0, 0));
        Lightest = _cells.Items[^1].Lightest;
    }

    /// <summary>
    /// Goes down the queries, past those that surely make nothing below the limit, and stops at the first that needs a
    /// closer look, lies beyond the cells or is not there. This is half of a long sweep, so indexes are not checked.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Skip(ReadOnlySpan<State> queries, int from, long allowance, long limit)
    {
        ref var cells = ref MemoryMarshal.GetReference(_cells.Items);
        ref var shortfalls = ref MemoryMarshal.GetReference(_shortfalls.First(_count));
        ref var weights = ref MemoryMarshal.GetReference(_weights.First(_count));
        ref var divisions = ref MemoryMarshal.GetReference(_divisions.Items);
        var (width, shift) = (Width, divisions.Shift);
        for (; (uint)from < (uint)queries.Length; from--)
        {
            var (most, below) = (allowance - queries[from].Shortfall, limit - queries[from].Weight);
            if ((ulong)most >= (ulong)width)
            {
                break;
            }

            ref var cell = ref Unsafe.Add(ref cells, (nuint)(most >> shift));
            while (cell.Division != 0)
            {
                cell = ref Unsafe.Add(ref cells, Unsafe.Add(ref divisions, cell.Division).CellFor(most));
            }

            // The lanes past the end of the cell are short by too much.
            ref var next = ref Unsafe.Add(ref cell, 1);
            var (tooShort, tooHeavy) = (Vector256.Create(most + 1), Vector256.Create(below));
            var within = Within(ref shortfalls, ref weights, (nuint)cell.Start, tooShort, tooHeavy)
                | Within(ref shortfalls, ref weights, (nuint)cell.Start + (VectorWidth / 2), tooShort, tooHeavy);
            if (cell.Lightest < below || within.ExtractMostSignificantBits() != 0
                || (next.Start - cell.Start > VectorWidth && next.Lightest < below))
            {
                break;
            }
        }

        return from;
    }

    public long LightestWithin(long mostShortfall)
    {
        for (var division = _divisions.Items[0]; ;)
        {
            var cells = _cells.Items.Slice(division.CellFor(mostShortfall), 2);
            var (cell, end) = (cells[0], cells[1].Start);
            if (division.Shift == 0)
            {
                return cells[mostShortfall < division.Origin ? 0 : 1].Lightest;
            }

            if (end - cell.Start <= VectorWidth)
            {
                return Least(cell, end, mostShortfall);
            }

            if (cell.Division == 0)
            {
                cell.Division = cells[0].Division = _divisions.Count;
                DivideCell(cell, end);
            }

            division = _divisions.Items[cell.Division];
        }
    }

    /// <summary>A lane's sign bit is set if its sum is under both marks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Within(
        ref long shortfalls, ref long weights, nuint from, Vector256<long> tooShort, Vector256<long> tooHeavy) =>
        (Vector256.LoadUnsafe(ref shortfalls, from) - tooShort) & (Vector256.LoadUnsafe(ref weights, from) - tooHeavy);

    /// <summary>Without a branch, which would be mispredicted half of the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Lesser(long a, long b) => b + ((a - b) & ((a - b) >> 63));

    private long Least(Cell cell, int end, long mostShortfall)
    {
        ReadOnlySpan<long> shortfalls = _shortfalls.First(end), weights = _weights.First(end);
        var lightest = cell.Lightest;
        for (var i = cell.Start; i < end; i++)
        {
            lightest = Lesser(lightest, weights[i] + (((mostShortfall - shortfalls[i]) >> 63) & (1L << 62)));
        }

        return lightest;
    }

    private void DivideCell(Cell cell, int end)
    {
        ReadOnlySpan<long> shortfalls = _shortfalls.First(end)[cell.Start..];
        ReadOnlySpan<long> weights = _weights.First(end)[cell.Start..];
        var sums = _unsorted.First(shortfalls.Length);
        var (least, most) = (shortfalls[0], shortfalls[0]);
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] = new PairSum(shortfalls[i], weights[i]);
            (least, most) = (Lesser(least, shortfalls[i]), -Lesser(-most, -shortfalls[i]));
        }

        Divide(sums, least, most - least + 1, cell);
    }

    /// <summary>
    /// A counting sort: one to three sums a cell, then an empty cell for all beyond, and one to end it.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Divide(ReadOnlySpan<PairSum> sums, long origin, long width, Cell whole)
    {
        var shift = BitOperations.Log2((ulong)(3 * (width / (sums.Length + 1))));
        var division = new Division(origin, shift, _cells.Count, CellCount: (int)(width >> shift) + 1);
        _divisions.Add(division);
        _cells.Count += division.CellCount + 2;
        var cells = _cells.Items[division.FirstCell..];
        cells.Fill(new Cell(StateList.Heavy, 0, 0));
        foreach (var sum in sums)
        {
            ref var cell = ref cells[(int)((sum.Shortfall - origin) >> shift)];
            (cell.Lightest, cell.Start) = (Lesser(cell.Lightest, sum.Weight), cell.Start + 1);
        }

        var (lightest, end, _) = whole;
        foreach (ref var cell in cells)
        {
            end += cell.Start;
            (cell.Lightest, cell.Start, lightest) = (lightest, end, Lesser(lightest, cell.Lightest));
        }

        Span<long> shortfalls = _shortfalls.First(end), weights = _weights.First(end);
        foreach (var sum in sums)
        {
            var place = --cells[(int)((sum.Shortfall - origin) >> shift)].Start;
            (shortfalls[place], weights[place]) = sum;
        }
    }

    /// <summary>
    /// The least weight before the cell, the place of its first sum, and its own division or 0.
    /// </summary>
    private record struct Cell(long Lightest, int Start, int Division);

    /// <summary>Cells that are each 2^Shift wide, from a shortfall on.</summary>
    private readonly record struct Division(long Origin, int Shift, int FirstCell, int CellCount)
    {
        /// <summary>A shortfall below the origin goes to the first cell, and one beyond to the empty cell.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CellFor(long shortfall) =>
            FirstCell + (int)Lesser(-Lesser(0, Origin - shortfall) >> Shift, CellCount);
    }
}
