using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Columns;

/// <summary>Finds whether a column gives the total of each line, which already counts the line's copies.</summary>
internal static class LineTotals
{
    /// <summary>By its header, or by being the quantity times another column in most of the first rows.</summary>
    public static bool Holds(ColumnProfile column, ColumnProfile quantity, ColumnProfile[] all, TableLayout layout)
    {
        var rows = layout.Body.FindAll(row => ValueAt(row, quantity) > 1 && ValueAt(row, column) is not (null or 0));
        return column.Words.SuggestsTotal || all.Any(price => price != column && price != quantity
            && 2 * rows.Count(row => IsProduct(ValueAt(row, column), ValueAt(row, quantity) * ValueAt(row, price)))
                > rows.Count);
    }

    // A line's total may have been rounded.
    private static bool IsProduct(double? total, double? product) => product / total is > 0.995 and < 1.005;

    private static double? ValueAt(SavedRow row, ColumnProfile column) =>
        row.NumeralAt(column.Index) is { Fault: NumeralFault.None } numeral
            ? numeral.Digits / Math.Pow(10, numeral.Decimals)
            : null;
}
