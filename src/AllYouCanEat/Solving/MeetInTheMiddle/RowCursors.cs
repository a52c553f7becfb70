using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>Where one thread stands in a <see cref="SumMatrix"/>: the column of the next sum in each row.</summary>
internal sealed unsafe class RowCursors(SumMatrix matrix, Workspace workspace)
{
    /// <summary>So many sums are read at once, as two vectors with the positions in the even lanes.</summary>
    private const int Step = SumMatrix.Padding;

    private const int PrefetchRows = 20;

    private readonly Buffer<PairSum> _gathered = new(workspace);
    private Buffer<int> _current = new(workspace);
    private Buffer<int> _afterGather = new(workspace);
    private int _capacity;
    private int _count;

    /// <summary>The least position and the least weight of the sums at the cursors, or huge ones if none.</summary>
    public PairSum Next => Least(offset: 0);

    /// <summary>The same for the sums just before the cursors.</summary>
    public PairSum Previous => Least(offset: -1);

    public ReadOnlySpan<PairSum> Gathered => _gathered.First(_count);

    private Span<int> Current => _current.First(matrix.RowCount);

    /// <summary>Takes all the memory for gathering up to so many sums at a time.</summary>
    public void Reserve(int capacity)
    {
        _capacity = capacity;
        _gathered.Blank(capacity + Step);
        _current.Blank(matrix.RowCount);
        _afterGather.Blank(matrix.RowCount);
    }

    public void Seek(long position) => matrix.Find(position, Current);

    /// <summary>
    /// Gathers the sums from the cursors on that lie within a width of the start, with their positions counted from
    /// there. False if they are too many. The cursors move only on <see cref="Advance"/>.
    /// </summary>
    public bool TryGather(long start, long width)
    {
        fixed (PairSum* columns = matrix.Columns, rows = matrix.Rows, first = _gathered.First(_capacity + Step))
        fixed (int* from = Current, to = _afterGather.First(matrix.RowCount))
        {
            _count = (int)(Gather(columns, rows, from, to, first, start, width) - first);
            return _count <= _capacity;
        }
    }

    public void Advance() => (_current, _afterGather) = (_afterGather, _current);

    /// <summary>Vector512.Create(sum) compiles to a merge with its last value, which stalls the loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> Broadcast(Vector128<long> sum)
    {
        var half = sum.ToVector256Unsafe().WithUpper(sum);
        return half.ToVector512Unsafe().WithUpper(half);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint CountBelow(Vector512<long> lanes, Vector512<long> limits) =>
        (nint)ulong.PopCount(Vector512.LessThan(lanes, limits).ExtractMostSignificantBits());

    /// <summary>
    /// Gives the end of what it wrote. This is up to half of a long sweep, so indexes are not checked: the sentinels
    /// end each row.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private PairSum* Gather(PairSum* columns, PairSum* rows, int* from, int* to, PairSum* next, long start, long width)
    {
        var (origin, limits) = (Vector128.Create(start, 0), Broadcast(Vector128.Create(width, long.MinValue)));
        var last = next + _capacity;
        for (nint row = 0, rowCount = matrix.RowCount; row < rowCount; row++)
        {
            if (Sse.IsSupported && row + PrefetchRows < rowCount)
            {
                // Each row reads a short stretch of a long list, too short for the processor to foresee.
                var later = columns + from[row + PrefetchRows];
                Sse.Prefetch0(later);
                Sse.Prefetch0(later + (Step / 2));
                Sse.Prefetch0(later + Step);
            }

            var addend = Broadcast(Vector128.Load((long*)(rows + row)) - origin);
            for (nint column = from[row]; ; column += Step, next += Step)
            {
                if (next > last)
                {
                    return next;
                }

                var low = Vector512.Load((long*)(columns + column)) + addend;
                var high = Vector512.Load((long*)(columns + column + (Step / 2))) + addend;
                low.Store((long*)next);
                high.Store((long*)(next + (Step / 2)));
                if (CountBelow(low, limits) + CountBelow(high, limits) is var count and < Step)
                {
                    to[row] = (int)(column + count);
                    next += count;
                    break;
                }
            }
        }

        return next;
    }

    private PairSum Least(int offset)
    {
        ReadOnlySpan<PairSum> columns = matrix.Columns, rows = matrix.Rows;
        var cursors = Current;
        var (position, weight) = (long.MaxValue, long.MaxValue);
        for (var row = 0; row < rows.Length; row++)
        {
            var column = columns[cursors[row] + offset];
            position = Math.Min(position, rows[row].Position + column.Position);
            weight = Math.Min(weight, rows[row].Weight + column.Weight);
        }

        return new PairSum(position, weight);
    }
}
