using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Resources;
using static AllYouCanEat.Solving.MeetInTheMiddle.CellSort;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Finds the lightest sum at or before a position, mostly without a branch. Sums are sorted only into cells of equal
/// width. Each cell knows the least weight before it, and its own few are tested as one vector.
/// </summary>
/// <remarks>Sums that come in clusters crowd a few cells. When asked, such a cell is divided in the same way.</remarks>
internal sealed unsafe class DominanceIndex(Workspace workspace)
{
    /// <summary>A division has at most so many more cells than sums.</summary>
    private const int ExtraCells = 5;

    private readonly Buffer<long> _positions = new(workspace);
    private readonly Buffer<long> _weights = new(workspace);
    private readonly Buffer<PairSum> _crowded = new(workspace);
    private readonly Buffer<Cell> _cells = new(workspace);

    /// <summary>The first divides the whole width, and each other one a cell.</summary>
    private readonly Buffer<Division> _divisions = new(workspace);
    private int _capacity;
    private int _cellCount;
    private int _divisionCount;

    /// <summary>The least weight of these sums and the earlier ones.</summary>
    public long Lightest { get; private set; }

    private Span<long> Positions => _positions.First(_capacity + Cell.Capacity);

    private Span<long> Weights => _weights.First(_capacity + Cell.Capacity);

    private Span<Cell> Cells => _cells.First((2 * _capacity) + ExtraCells);

    private Span<Division> Divisions => _divisions.First(1 + (_capacity / 8));

    /// <summary>Takes all the memory that so many sums will need, so that none is refused later.</summary>
    public void Reserve(int capacity)
    {
        _capacity = capacity;
        _positions.Blank(capacity + Cell.Capacity);
        _weights.Blank(capacity + Cell.Capacity);
        _crowded.Blank(capacity);
        _cells.Blank((2 * capacity) + ExtraCells);
        _divisions.Blank(1 + (capacity / 8));
    }

    /// <summary>Takes sums with positions from zero to below the width, and the least weight of earlier ones.</summary>
    public void Build(ReadOnlySpan<PairSum> sums, long width, long lightestBefore)
    {
        (_cellCount, _divisionCount) = (0, 0);
        Positions.Slice(sums.Length, Cell.Capacity).Fill(StateList.Heavy);
        Divide(sums, origin: 0, width, new Cell(lightestBefore, 0, 0));
        Lightest = Cells[_cellCount - 1].Lightest;
    }

    /// <summary>
    /// Takes queries within the width. Gives the position of the first that makes the lightest total with a sum, and
    /// that total, if it is below the limit.
    /// </summary>
    public PairSum? FindLightest(ReadOnlySpan<PairSum> queries, long limit)
    {
        PairSum? best = null;
        fixed (PairSum* first = queries)
        fixed (Cell* cells = Cells)
        fixed (Division* divisions = Divisions)
        fixed (long* positions = Positions, weights = Weights)
        {
            var end = first + queries.Length;
            for (var next = first; (next = Skip(next, end, limit, cells, divisions, positions, weights)) < end; next++)
            {
                var total = next->Weight + LightestUpTo(next->Position);
                (best, limit) = total < limit ? (new PairSum(next->Position, total), total) : (best, limit);
            }
        }

        return best;
    }

    /// <summary>
    /// Passes the queries that surely make nothing below the limit, and stops at the first that needs a closer look.
    /// This is a quarter of a long sweep, so indexes are not checked.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PairSum* Skip(
        PairSum* query, PairSum* end, long limit, Cell* cells, Division* divisions, long* positions, long* weights)
    {
        for (var shift = divisions->Shift; query < end; query++)
        {
            var (position, below) = (query->Position, limit - query->Weight);
            var cell = cells + (position >> shift);
            if (cell->Division != 0)
            {
                while (cell->Division > 0)
                {
                    cell = cells + divisions[cell->Division].CellFor(position);
                }

                if (cell->Division == Cell.Crowded && cell[1].Lightest < below)
                {
                    break;
                }
            }

            // A lane turns negative if its sum is near and light enough. Those past the cell's end lie too far on.
            var signs = (Vector512.Load(positions + cell->Start) - Vector512.Create(position + 1))
                & (Vector512.Load(weights + cell->Start) - Vector512.Create(below));
            if (cell->Lightest < below || signs.ExtractMostSignificantBits() != 0)
            {
                break;
            }
        }

        return query;
    }

    private long LightestUpTo(long position)
    {
        for (var division = Divisions[0]; ;)
        {
            var cells = Cells.Slice(division.CellFor(position), 2);
            ref var cell = ref cells[0];
            if (division.Shift == 0)
            {
                return cells[position < division.Origin ? 0 : 1].Lightest;
            }

            ReadOnlySpan<long> positions = Positions[cell.Start..cells[1].Start], weights = Weights[cell.Start..];
            if (cell.Division == 0 || (cell.Division == Cell.Crowded && !TryDivide(ref cell, positions, weights)))
            {
                var lightest = cell.Lightest;
                for (var i = 0; i < positions.Length; i++)
                {
                    lightest = Lesser(lightest, weights[i] + (((position - positions[i]) >> 63) & (1L << 62)));
                }

                return lightest;
            }

            division = Divisions[cell.Division];
        }
    }

    /// <summary>False if the reserved memory is used up, which takes several levels of clusters.</summary>
    private bool TryDivide(ref Cell cell, ReadOnlySpan<long> positions, ReadOnlySpan<long> weights)
    {
        if (_divisionCount == Divisions.Length || _cellCount + positions.Length + ExtraCells > Cells.Length)
        {
            return false;
        }

        var sums = _crowded.First(positions.Length);
        var (least, most) = (positions[0], positions[0]);
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] = new PairSum(positions[i], weights[i]);
            (least, most) = (Lesser(least, positions[i]), -Lesser(-most, -positions[i]));
        }

        cell.Division = _divisionCount;
        Divide(sums, least, most - least + 1, cell);
        return true;
    }

    /// <summary>Makes cells of one to three sums, then an empty cell for all beyond, and one to end it.</summary>
    private void Divide(ReadOnlySpan<PairSum> sums, long origin, long width, Cell whole)
    {
        var shift = BitOperations.Log2((ulong)(3 * (width / (sums.Length + 1))));
        var division = new Division(origin, shift, _cellCount, CellCount: (int)(width >> shift) + 1);
        Divisions[_divisionCount++] = division;
        _cellCount += division.CellCount + 2;
        Sort(sums, origin, shift, whole, Cells[division.FirstCell.._cellCount], Positions, Weights);
    }

    /// <summary>Cells that are each 2^Shift wide, from a position on.</summary>
    private readonly record struct Division(long Origin, int Shift, int FirstCell, int CellCount)
    {
        /// <summary>A position before the origin goes to the first cell, and one beyond to the empty cell.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CellFor(long position) =>
            FirstCell + (int)Lesser(-Lesser(0, Origin - position) >> Shift, CellCount);
    }
}
