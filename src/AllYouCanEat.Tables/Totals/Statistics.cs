using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Totals;

/// <summary>Finds the rows that hold the statistic that they are named after, such as an average.</summary>
internal static class Statistics
{
    /// <summary>A statistic is of the whole table, or of the block of dishes straight above it.</summary>
    /// <param name="rows">The dishes, settled.</param>
    /// <param name="candidates">In the order of their lines.</param>
    public static List<PossibleTotal> Find(TableRows rows, List<PossibleTotal> candidates)
    {
        // Such rows at the table's end may be among the dishes so far.
        var end = rows.Count;
        foreach (var total in Enumerable.Reverse(candidates).Where(total => total.IsStored))
        {
            var isSummary = total.Statistic != Statistic.None || total.Label == TotalLabel.WholeName;
            end -= isSummary && rows.Lines.CountAbove(total.Line) == end - 1 ? 1 : 0;
        }

        Dictionary<(AmountColumn, int, int), Summary> summaries = [];
        return candidates.FindAll(total => total.Statistic != Statistic.None && IsHeld(total));

        bool IsHeld(PossibleTotal total)
        {
            var above = Math.Min(rows.Lines.CountAbove(total.Line), end);
            var endsBlock = above > 0 && (above == end || rows.Lines.BlockStartOf(above) == above);
            return total.Label == TotalLabel.WholeName
                ? Matches(total, 0, end).Contains(true)
                    || (endsBlock && Matches(total, rows.Lines.BlockStartOf(above - 1), above).Contains(true))
                : above == end && Matches(total, 0, end) is [_, ..] matches && !matches.Contains(false);
        }

        // One answer for each column in which the row has a number.
        bool[] Matches(PossibleTotal total, int first, int last) => last - first < 2 ? [] :
        [
            .. from column in rows.Amounts
               let numeral = total.Amounts.In(column, rows)
               where numeral.Fault == NumeralFault.None
               select SummaryOf(column, first, last).Holds(total.Statistic, numeral.Under(column.Reader.Mark)),
        ];

        Summary SummaryOf(AmountColumn column, int first, int last) =>
            summaries.GetValueOrDefault((column, first, last))
            ?? (summaries[(column, first, last)] = Summary.Of(column.Units[first..last], column.Scale));
    }

    private sealed record Summary(int Count, double Mean, double Median, double Min, double Max)
    {
        public static Summary Of(ReadOnlySpan<long> units, int scale)
        {
            var values = Array.ConvertAll(units.ToArray(), one => one / Math.Pow(10, scale));
            Array.Sort(values);
            var median = (values[values.Length / 2] + values[(values.Length - 1) / 2]) / 2;
            return new Summary(values.Length, values.Average(), median, values[0], values[^1]);
        }

        public bool Holds(Statistic statistic, Amount amount)
        {
            // A mean or a median may be rounded to the decimals that its cell has.
            var (value, rounding) = statistic switch
            {
                Statistic.Mean => (Mean, 0.5),
                Statistic.Median => (Median, 0.5),
                Statistic.Min => (Min, 0),
                Statistic.Max => (Max, 0),
                _ => (Count, 0.0),
            };
            var units = value * Math.Pow(10, amount.Scale);
            return Math.Abs(units - amount.Units) <= rounding + Math.Abs(units * 1e-13);
        }
    }
}
