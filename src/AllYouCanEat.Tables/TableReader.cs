using System.Text;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Csv;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;
using AllYouCanEat.Tables.Workbooks;

namespace AllYouCanEat.Tables;

/// <summary>Reads a whole table from a file: its rows, then its layout, its columns' roles and its goal.</summary>
internal sealed class TableReader(TableOptions options, WarningList warnings, CancellationToken cancellation)
{
    /// <exception cref="InputException">The table is refused.</exception>
    public Table ReadText(Stream file)
    {
        try
        {
            return ReadText(file, isLegacy: false);
        }
        catch (DecoderFallbackException)
        {
            warnings.Clear();
            warnings.Add(
                1, "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, save it as UTF-8.");
            return ReadText(file, isLegacy: true);
        }
    }

    /// <summary>Reads the sheet that the options name, or else the first visible one that has a number.</summary>
    /// <exception cref="InputException">The table is refused.</exception>
    public Table ReadWorkbook(Stream file)
    {
        using var book = new WorkbookRows(file, cancellation);
        string[] visible = [.. book.Sheets.Where(sheet => !sheet.IsHidden).Select(sheet => sheet.Name)];
        var wanted = book.Sheets.Where(sheet =>
            options.Sheet is null ? !sheet.IsHidden : Headers.Matches(sheet.Name.Trim(), options.Sheet));
        foreach (var sheet in wanted.Where(book.MoveTo).Select(sheet => sheet.Name))
        {
            cancellation.ThrowIfCancellationRequested();
            var sample = book.ReadSample();
            if (options.Sheet is not null || sample.Exists(row => row.HasNumber))
            {
                if (options.Sheet is null && visible.Length > 1)
                {
                    warnings.Add(1, $"Read only the sheet {Excerpt.Quote(sheet)}, of {TableError.List(visible)}. "
                        + "The option sheet chooses another.");
                }

                return Read(book, sample, sheet, visible);
            }
        }

        var what = options.Sheet is null ? "with numbers" : Excerpt.Quote(options.Sheet);
        throw new InputException($"Expected a sheet {what}, but found {TableError.List(visible)}.")
        {
            Needs = options.Sheet is null ? null : "sheet",
            Choices = options.Sheet is null ? [] : visible,
        };
    }

    private Table ReadText(Stream file, bool isLegacy)
    {
        using var rows = CsvFile.Open(file, options, isLegacy);
        var sample = rows.ReadSample();
        if (options.Sheet is not null)
        {
            warnings.Add(1, "Ignored the option sheet, since this is no workbook.");
        }

        if (options.DecimalMark is null
            && sample.Find(TableLayout.HasTwoNumbersInOne) is { } row && rows.Separator == default)
        {
            throw TableError.At(row.Line, 0, "Expected one number, or cells between commas, semicolons or tabs, "
                + $"but found {row.Quote()}. If its spaces are digit grouping, give the option decimal-mark.");
        }

        return Read(rows, sample, null, []);
    }

    private Table Read(RowReader reader, List<SavedRow> sample, string? sheet, string[] sheets)
    {
        var notation = new Notation(Notation.MarkNamed(options.DecimalMark), reader.Separator == ',');
        var given = TableGoal.Of(options, notation.Given);
        var layout = new TableLayout(sample, options);
        if (layout.Body is [])
        {
            var hint = sheet is null && layout.Header is { Line: 1, HasNumber: true }
                ? " If `curl -d` sent it, which strips line breaks, use `curl --data-binary`."
                : "";
            throw TableError.At(layout.Line, 0, $"Expected a table with a dish on each row, but found no dishes.{hint}");
        }

        var roles = given is not null || layout.HasGoal ? new ColumnRoles(layout, options) : null;
        if (roles is null || (given is null && roles.Goal is null && !layout.GoalRows.Any()))
        {
            throw TableGoal.Missing(layout.Line);
        }

        var goalRow = ReadAbove(layout, roles, hasGoal: given is not null);
        var rows = new TableRows(layout, roles, notation, readsGoals: given is null, reader.LikelyRows, warnings);
        var body = new BodyReader(rows, roles, layout.Width, warnings);
        layout.Body.ForEach(body.Add);
        while (reader.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            body.Add(reader);
        }

        body.End();
        var goal = goalRow is null ? given : TableGoal.Of(goalRow, notation, rows.Happiness, rows.Weight);
        var (happiness, weight) = (layout.LabelOf(roles.Happiness), layout.LabelOf(roles.Weight));
        return new Table(rows, goal, new TableSummary(happiness, weight, roles.Choices, sheet, sheets));
    }

    /// <summary>Warns of all that is passed over above the dishes, and gives the goal row if it counts.</summary>
    private SavedRow? ReadAbove(TableLayout layout, ColumnRoles roles, bool hasGoal)
    {
        if (hasGoal && roles.Goal is { } column)
        {
            var label = Excerpt.Quote(layout.LabelOf(column));
            warnings.Add(layout.Line, $"Ignored the column {label}, as an option gives the goal.");
        }

        SavedRow? goalRow = null;
        foreach (var row in layout.Above)
        {
            if (Headers.GoalOf(row) == Role.None)
            {
                warnings.Add(row.Line, layout.Numbers is [] || !layout.IsFull(row)
                    ? $"Skipped the title {row.Quote()}."
                    : throw TableError.At(row.Line, 0, $"Expected dishes only under the header on line {layout.Line}, "
                        + $"but found {row.Quote()}."));
            }
            else if (hasGoal || roles.Goal is not null)
            {
                var other = hasGoal ? "an option" : "a column";
                warnings.Add(row.Line, $"Ignored {row.Quote()}, as {other} gives the goal.");
            }
            else
            {
                goalRow = goalRow is null ? row : throw TableError.At(
                    row.Line, row.Filled[0], $"Expected one goal, but found {row.Quote()} after line {goalRow.Line}.");
            }
        }

        return goalRow;
    }
}
