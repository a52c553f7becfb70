using System.Globalization;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>Says what was read: in the report's summary, and in the warnings that only the whole table shows.</summary>
internal static class TableDescription
{
    private const int ShownRows = 5;

    public static TableSummary Summarise(TableRows rows, ColumnRoles roles, SheetInfo? sheet, int skipped) =>
        new(roles.Happiness.Label, roles.Weight.Label, LabelsOf(roles.Choices), sheet?.Name, sheet?.VisibleSheets ?? [])
        {
            Name = roles.Name?.Label,
            Quantity = roles.Quantity?.Label,
            Case = roles.Case?.Label,
            Required = roles.Required?.Label,
            Goal = rows.Goals is null ? null : roles.Goal!.Label,
            Headers = LabelsOf(roles.All),
            RowsRead = rows.Count,
            RowsSkipped = skipped,
            FirstRows = [.. Enumerable.Range(0, Math.Min(rows.Count, ShownRows)).Select(row => RowAt(rows, row))],
            Description = $"Read {Excerpt.Count(rows.Count, "row", "rows")}"
                + (sheet is null ? "" : $" of the sheet {Excerpt.Quote(sheet.Name)}")
                + $" and skipped {(skipped == 0 ? "none" : skipped.ToString("N0", CultureInfo.InvariantCulture))}: "
                + $"{string.Join(", ", RolesOf(rows, roles))}.",
        };

    public static void Warn(TableRows rows, ColumnRoles roles, TableOptions options, long line, WarningList warnings)
    {
        if (options.Case is null && rows.Count > 1 && rows.Groups?.Names.Count == rows.Count)
        {
            warnings.Add(
                line,
                $"Read each row as a case of its own, since no two are alike in the column {roles.Case!.Quoted}. "
                    + "To read the table as one case, give --case none.",
                "case",
                "none");
        }

        foreach (var column in rows.Amounts.Where(column => column.IsRoundedToFit))
        {
            // Where an option has rounded it further, the decimals that did not fit were not wanted.
            if (options.Decimals?.Trim() != $"{column.Scale}")
            {
                warnings.Add(
                    line,
                    $"Rounded the column {roles.All[column.Reader.Column].Quoted} to "
                        + $"{Excerpt.Count(column.Scale, "decimal", "decimals")}, the most that fit 10^18. "
                        + "--decimals N rounds to fewer.",
                    "decimals");
            }
        }

        if (rows.Required is { } marks && !marks.Contains(true))
        {
            warnings.Add(line, $"No row is marked as required in the column {roles.Required!.Quoted}.", "required");
        }
    }

    private static string[] LabelsOf(ColumnProfile[] columns) => Array.ConvertAll(columns, column => column.Label);

    private static IEnumerable<string> RolesOf(TableRows rows, ColumnRoles roles)
    {
        var isOneAmount = roles.Happiness == roles.Weight;
        (string Role, ColumnProfile? Column)[] all =
        [
            ("name", roles.Name), (isOneAmount ? "amount" : "happiness", roles.Happiness),
            ("weight", isOneAmount ? null : roles.Weight), ("quantity", roles.Quantity), ("case", roles.Case),
            ("required", roles.Required),
            ($"{roles.GoalRole}".ToLowerInvariant(), rows.Goals is null ? null : roles.Goal),
        ];
        return from entry in all
               where entry.Column is not null
               let column = entry.Column
               let unit = column == roles.Happiness || column == roles.Weight ? column.Unit : ""
               select $"{entry.Role} from {(column.Header == "" ? "column " : "")}{column.Quoted}"
                   + (unit == "" ? "" : $" in {Excerpt.Printable(unit)}");
    }

    private static TableRow RowAt(TableRows rows, int row) => new(
        rows.Lines.LineOf(row),
        rows.Names?.TextOf(row),
        new Amount(rows.Happiness.Units[row], rows.Happiness.Scale),
        new Amount(rows.Weight.Units[row], rows.Weight.Scale),
        rows.Quantities is null ? null : rows.QuantityOf(row),
        rows.Groups?.NameOfEarlyRow(row),
        rows.Required?[row]);
}
