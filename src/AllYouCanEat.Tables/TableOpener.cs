using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Csv;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;
using AllYouCanEat.Tables.Workbooks;

namespace AllYouCanEat.Tables;

/// <summary>Opens a text or the right sheet of a workbook, and hands its rows on.</summary>
internal sealed class TableOpener(TableOptions options, WarningList warnings)
{
    /// <param name="reader">It is past the sample.</param>
    /// <param name="sample">The first rows that are not blank.</param>
    public delegate Table? ReadRows(RowReader reader, List<SavedRow> sample);

    /// <summary>Reads the sheet that the options name, or else the first visible one that has a number.</summary>
    public Table? ReadWorkbook(Stream file, ReadRows read, CancellationToken cancellation)
    {
        using var book = new WorkbookFile(file, cancellation);
        var wanted = book.Sheets.Where(sheet =>
            options.Sheet is null ? !sheet.IsHidden : Headers.Matches(sheet.Name.Trim(), options.Sheet));
        foreach (var sheet in wanted)
        {
            using var rows = book.Open(sheet);
            var sample = rows.ReadSample();
            if (options.Sheet is not null || sample.Exists(row => row.HasNumber) || book.VisibleSheets is [_])
            {
                if (options.Sheet is null && book.VisibleSheets.Length > 1)
                {
                    var sheets = $"{Excerpt.Quote(sheet.Name)}, of {TableError.List(book.VisibleSheets)}";
                    warnings.Add(1, $"Read only the sheet {sheets}. --sheet chooses another.", "sheet");
                }

                return read(rows, sample);
            }
        }

        var found = TableError.List(book.VisibleSheets);
        throw options.Sheet is null
            ? TableError.OfInput($"Expected a sheet with numbers, but found {found}.")
            : TableError.OfInput(
                $"Expected a sheet {Excerpt.Quote(options.Sheet)}, but found {found}.", "sheet", book.VisibleSheets);
    }

    public Table? ReadText(Stream file, bool isLegacy, ReadRows read)
    {
        if (isLegacy)
        {
            warnings.Add(
                1, "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, save it as UTF-8.");
        }

        using var rows = CsvFile.Open(file, options, isLegacy);
        var sample = rows.ReadSample();
        if (options.Sheet is not null)
        {
            warnings.Add(1, "Ignored the option sheet, since this is no workbook.");
        }

        if (options.DecimalMark is null
            && sample.Find(TableLayout.HasTwoNumbersInOne) is { } row && rows.Separator == default)
        {
            throw TableError.At(
                row.Line,
                0,
                $"Expected one number, or cells between commas, semicolons or tabs, but found {row.Quote()}. "
                    + "If its spaces are digit grouping, give --decimal-mark point or --decimal-mark comma.",
                "decimal-mark",
                Notation.Names);
        }

        return read(rows, sample);
    }
}
