using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Columns;

/// <summary>Says where the columns could have been meant in another way than they are read.</summary>
internal sealed class ColumnWarnings(ColumnRoles roles, TableOptions options, TableLayout layout, WarningList warnings)
{
    // Each pair tells money that goes out from money that comes in.
    private static readonly string[] Directions =
    [
        "credit debit", "cr dr", "c d", "d k", "cr db", "h s", "haben soll", "af bij", "expense income",
        "deposit withdrawal", "in out", "支出 收入",
    ];

    public void Add(SheetInfo? sheet)
    {
        WarnOfQuantity();
        if (roles.Happiness == roles.Weight && options.Amount is null && options.AmountColumns.Count() < 2)
        {
            WarnOfLoneAmount(roles.Happiness);
        }

        WarnOfQualifiers();
        if (layout.Header is null && roles.Weight.Cells is [var first, _, ..] cells && Headers.IsYear(first)
            && !cells.Skip(1).Any(cell => Headers.IsYear(cell)))
        {
            warnings.Add(layout.Line, $"Read {layout.Body[0].Quote()} as a dish, although it may be a header with a "
                + $"year in it. If it is, give --amount {first}.", "amount", first);
        }

        ColumnProfile?[] used = [roles.Happiness, roles.Weight, roles.Quantity, roles.Case, roles.Goal];
        var hidden = used.OfType<ColumnProfile>().Distinct().Where(one => sheet?.IsColumnHidden[one.Index] == true);
        foreach (var column in hidden)
        {
            warnings.Add(layout.Line, $"Read the column {Quote(column)}, although it is hidden.");
        }
    }

    private static string Quote(ColumnProfile column) => Excerpt.Quote(column.Label);

    private void WarnOfQuantity()
    {
        if (options.Quantity is not null)
        {
            return;
        }

        var quantity = roles.Quantity
            ?? Array.Find(roles.Spare, column => column.MayHoldAmounts && column.Words.SuggestsQuantity);
        if (quantity is null)
        {
            return;
        }

        var lineTotal = new[] { roles.Weight, roles.Happiness }
            .FirstOrDefault(column => LineTotals.Holds(column, quantity, roles.All, layout));
        if (roles.Quantity is not null && (roles.Happiness == roles.Weight ? roles.Weight : lineTotal) is { } amount)
        {
            warnings.Add(
                layout.Line,
                $"Read {Quote(quantity)} as the number of copies, each of which counts {Quote(amount)} again. "
                    + $"If {Quote(amount)} is the total of its line, give --quantity none.",
                "quantity",
                "none");
        }
        else if (roles.Quantity is null && lineTotal is null)
        {
            warnings.Add(
                layout.Line,
                $"Read one copy of each row. If {Quote(quantity)} gives the copies, "
                    + $"give --quantity {ColumnHint.Argument(quantity)}.",
                "quantity",
                quantity.Label);
        }
    }

    private void WarnOfLoneAmount(ColumnProfile amount)
    {
        string[] others =
        [
            .. from column in roles.Choices.Union(roles.Spare)
               where column != amount && (column.MayHoldAmounts || MayBeWrittenOddly(column))
               select column.Label,
        ];
        if (others is not [] && !(roles.IsSum && options.AmountColumns.Any()))
        {
            var ways = roles.IsSum ? "--amount chooses" : "--amount, or --happiness and --weight, choose";
            warnings.Add(
                layout.Line,
                $"Read {Quote(amount)} as the only amount, and not {TableError.List(others)}. {ways} the columns.",
                "amount");
        }
        else if (amount.MayIdentifyRows && roles.All.Length > 1)
        {
            warnings.Add(
                layout.Line,
                $"Read the column {Quote(amount)} as the amount, although it may only number the rows. "
                    + "--amount chooses the column.",
                "amount");
        }

        static bool MayBeWrittenOddly(ColumnProfile column) => column is { Content: ColumnContent.Text }
            && column.Words.SuggestsMeasure && column.Cells.Any(cell => cell.Any(char.IsAsciiDigit));
    }

    /// <summary>Another column may give each amount its currency or its sign.</summary>
    private void WarnOfQualifiers()
    {
        var text = Array.FindAll(roles.All, column => column.Content == ColumnContent.Text);
        var currencies = Array.FindAll(text, column => column.Cells.Any(Currencies.IsCurrency)
            && Array.TrueForAll(column.Cells, cell => cell.Length <= 3));

        // Of several, the amount's own is the nearest, and on a tie the one after it.
        var nearest = currencies.MinBy(column => (Math.Abs(column.Index - roles.Weight.Index), -column.Index));
        if (nearest is { DistinctCells: > 1 } mixed)
        {
            warnings.Add(layout.Line, "Read the amounts as one currency, although the column "
                + $"{Quote(mixed)} has {TableError.List([.. mixed.Cells.Distinct()])}.");
        }

        if (Array.Find(text, GivesDirection) is { } signs
            && !roles.Weight.Cells.Any(cell => NumeralParser.Parse(cell).Digits < 0))
        {
            warnings.Add(layout.Line, "Read the amounts as positive, although the column "
                + $"{Quote(signs)} has {TableError.List([.. signs.Cells.Distinct()])}.");
        }

        static bool GivesDirection(ColumnProfile column) => column.Cells.Length > 2
            && column.Cells.Select(cell => cell.Split(' ')[^1].ToLowerInvariant()).Distinct().ToArray() is [_, _] pair
            && Directions.Contains(string.Join(' ', pair.Order(StringComparer.Ordinal)));
    }
}
