using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// All the sums of two lists, which are never stored. Each state of the outer list makes a row, and each of the inner
/// list a column. Positions ascend along both. Once it is loaded, any number of threads may read it.
/// </summary>
internal sealed class SumMatrix(Workspace workspace)
{
    /// <summary>So many sentinels follow the last column. One comes before the first.</summary>
    public const int Padding = 8;

    /// <summary>A sentinel's position: beyond any real one, even with two real ones added or taken away.</summary>
    private const long Far = 5 * Limits.MaxValue;

    private const int SampleRows = 128;
    private const int RowsPerBlock = 32;

    private readonly Buffer<PairSum> _columns = new(workspace);
    private readonly Buffer<PairSum> _rows = new(workspace);

    public int RowCount { get; private set; }

    public int ColumnCount { get; private set; }

    public long Count => (long)RowCount * ColumnCount;

    public ReadOnlySpan<PairSum> Rows => _rows.First(RowCount);

    /// <summary>The columns count from 1, between the sentinels.</summary>
    public ReadOnlySpan<PairSum> Columns => _columns.First(1 + ColumnCount + Padding);

    public long FirstPosition => Rows[0].Position + Columns[1].Position;

    public long LastPosition => Rows[^1].Position + Columns[ColumnCount].Position;

    /// <summary>About how far apart the sums lie in the middle.</summary>
    public double Spacing =>
        32.0 * (Columns[1 + (int)(ColumnCount * 17L / 32)].Position - Columns[1 + (ColumnCount / 2)].Position) / Count;

    /// <summary>Loads indexed sums, whose weights descend along each row.</summary>
    public void LoadSums(ReadOnlySpan<State> inner, ReadOnlySpan<State> outer) => Load(inner, outer, 0, sign: 1);

    /// <summary>Loads queries, whose weights ascend along each row.</summary>
    public void LoadQueries(ReadOnlySpan<State> inner, ReadOnlySpan<State> outer, long slack) =>
        Load(inner, outer, slack, sign: -1);

    /// <summary>Finds the column of each row's first sum at or after a position.</summary>
    public void Find(long position, Span<int> found)
    {
        // The columns descend from row to row, so the last row of a block narrows the search for the others.
        var (most, rows) = (ColumnCount + 1, RowCount);
        for (var start = 0; start < rows; start += RowsPerBlock)
        {
            var block = found[start..Math.Min(rows, start + RowsPerBlock)];
            Find(position, Rows[(start + block.Length - 1)..], stride: 1, least: 1, ColumnCount + 1, block[^1..]);
            Find(position, Rows[start..], stride: 1, least: block[^1], most, block);
            most = block[^1];
        }
    }

    /// <summary>About how many sums lie before a position, going by a sample of the rows.</summary>
    public long EstimateBefore(long position)
    {
        var stride = 1 + ((RowCount - 1) / SampleRows);
        Span<int> found = stackalloc int[RowCount / stride];
        Find(position, Rows[(stride / 2)..], stride, least: 1, ColumnCount + 1, found);
        long count = 0;
        foreach (var column in found)
        {
            count += column - 1;
        }

        return count * stride;
    }

    public long DrawPosition(ref PseudoRandom random) =>
        Columns[1 + random.Below(ColumnCount)].Position + Rows[random.Below(RowCount)].Position;

    private static void Copy(ReadOnlySpan<State> states, Span<PairSum> points, long origin, int sign)
    {
        for (int i = 0, place = sign > 0 ? 0 : states.Length - 1; i < states.Length; i++, place += sign)
        {
            points[place] = new PairSum(origin + (sign * states[i].Shortfall), states[i].Weight);
        }
    }

    /// <summary>Binary searches that go in step and without branches, so that their cache misses overlap.</summary>
    private void Find(long position, ReadOnlySpan<PairSum> rows, int stride, int least, int most, Span<int> found)
    {
        var columns = Columns;
        found.Fill(least);
        for (var length = most - least; length > 0; length >>= 1)
        {
            var step = (length + 1) >> 1;
            for (var i = 0; i < found.Length; i++)
            {
                var past = columns[found[i] + step - 1].Position + rows[i * stride].Position - position;
                found[i] += step & (int)(past >> 63);
            }
        }
    }

    private void Load(ReadOnlySpan<State> inner, ReadOnlySpan<State> outer, long origin, int sign)
    {
        (ColumnCount, RowCount) = (inner.Length, outer.Length);
        var columns = _columns.Blank(1 + inner.Length + Padding);
        columns[0] = new PairSum(-Far, StateList.Heavy);
        Copy(inner, columns[1..], 0, sign);
        columns[^Padding..].Fill(new PairSum(Far, StateList.Heavy));
        Copy(outer, _rows.Blank(outer.Length), origin, sign);
    }
}
