using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Totals;

/// <summary>The sums of a settled column between any two lines, with confirmed totals left out.</summary>
internal sealed class RunningSum
{
    private readonly TableRows _rows;
    private readonly AmountColumn _column;

    // The sums above each row. They may wrap round, which their differences survive.
    private readonly long[] _plain;
    private readonly long[]? _withCopies;
    private readonly (long[] Lines, long[] Sums)[] _extras;

    /// <param name="rows">The dishes.</param>
    /// <param name="column">Their happiness or weight.</param>
    /// <param name="totals">The rows among them that are known to be totals.</param>
    /// <param name="extras">Sets of rows that are no dishes, but which a total may count all the same.</param>
    public RunningSum(TableRows rows, AmountColumn column, int[] totals, params OtherRow[][] extras)
    {
        (_rows, _column) = (rows, column);
        _plain = Accumulate(column.Units, totals, null);
        _withCopies = rows.Quantities is null ? null : Accumulate(column.Units, totals, rows.QuantityOf);
        _extras = Array.ConvertAll(extras, others => (
            Array.ConvertAll(others, row => row.Line),
            Accumulate(Array.ConvertAll(others, row => UnitsOf(row.Amounts.In(column, rows))), [], null)));
    }

    /// <summary>Whether a total holds the sum from one line up to another. Null if it has no number here.</summary>
    public bool? Matches(PossibleTotal total, long from, long to)
    {
        if (total.Amounts.In(_column, _rows) is not { Fault: NumeralFault.None } numeral)
        {
            return null;
        }

        var (first, end, units) = (_rows.Lines.CountAbove(from), _rows.Lines.CountAbove(to), UnitsOf(numeral));
        var plain = _plain[end] - _plain[first];

        // A sheet adds up more decimals than it shows or saves, and may show fewer of its total's.
        var rounding = total.Label switch
        {
            TotalLabel.WholeName => Math.Max(end - first, Math.Pow(10, _column.Scale - numeral.Decimals)) / 2,
            TotalLabel.InName => (end - first) / 2.0,
            _ => 0,
        };
        var tolerance = Math.Min(rounding, Math.Abs(units * 1e-3)) + Math.Abs(units * 1e-13);
        return IsNear(plain) || (_withCopies is not null && IsNear(_withCopies[end] - _withCopies[first]))
            || _extras.Any(extra => IsNear(plain + SumAbove(extra, to) - SumAbove(extra, from)));

        bool IsNear(long sum) => Math.Abs((double)(sum - units)) <= tolerance;
    }

    private static long[] Accumulate(ReadOnlySpan<long> units, int[] leftOut, Func<int, int>? copies)
    {
        var sums = new long[units.Length + 1];
        for (int row = 0, next = 0; row < units.Length; row++)
        {
            var isLeftOut = next < leftOut.Length && leftOut[next] == row;
            next += isLeftOut ? 1 : 0;
            sums[row + 1] = sums[row] + (isLeftOut ? 0 : units[row] * (copies?.Invoke(row) ?? 1));
        }

        return sums;
    }

    private static long SumAbove((long[] Lines, long[] Sums) extra, long line) =>
        extra.Sums[Array.BinarySearch(extra.Lines, line) is var at && at >= 0 ? at : ~at];

    private long UnitsOf(Numeral numeral) => (long)numeral.Under(_column.Reader.Mark).Round(_column.Scale);
}
