using System.Text;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Body;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Csv;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;
using AllYouCanEat.Tables.Workbooks;

namespace AllYouCanEat.Tables;

/// <summary>Reads a whole table from a file: its layout, its columns' roles, its rows and its goal.</summary>
internal sealed class TableReader
{
    private readonly TableOptions _options;
    private readonly WarningList _warnings;
    private readonly CancellationToken _cancellation;
    private readonly DecimalMark _mark;
    private readonly TableGoal? _givenGoal;
    private readonly Conditions _conditions;
    private readonly ReadingOptions _reading;

    // What a reading may find out too late, so that the file is read again.
    private bool _isLegacyText;
    private HashSet<long>? _totalLines;

    /// <exception cref="InputException">An option has a bad value, or two contradict each other.</exception>
    public TableReader(TableOptions options, WarningList warnings, CancellationToken cancellation)
    {
        (_options, _warnings, _cancellation) = (options, warnings, cancellation);
        _mark = Notation.MarkNamed(options.DecimalMark);
        (_givenGoal, _conditions) = (TableGoal.Of(options, _mark), Conditions.Of(options, _mark));
        _reading = ReadingOptions.Of(options);
    }

    /// <exception cref="InputException">The table is refused.</exception>
    public Table Read(Stream file, bool isWorkbook)
    {
        Table? table = null;
        while (table is null)
        {
            _warnings.Clear();
            try
            {
                table = isWorkbook ? ReadWorkbook(file) : ReadText(file);
            }
            catch (DecoderFallbackException) when (!_isLegacyText)
            {
                _isLegacyText = true;
            }
        }

        return table;
    }

    /// <summary>Reads the sheet that the options name, or else the first visible one that has a number.</summary>
    private Table? ReadWorkbook(Stream file)
    {
        using var book = new WorkbookFile(file, _cancellation);
        var wanted = book.Sheets.Where(sheet =>
            _options.Sheet is null ? !sheet.IsHidden : Headers.Matches(sheet.Name.Trim(), _options.Sheet));
        foreach (var sheet in wanted)
        {
            using var rows = book.Open(sheet);
            var sample = rows.ReadSample();
            if (_options.Sheet is not null || sample.Exists(row => row.HasNumber) || book.VisibleSheets is [_])
            {
                if (_options.Sheet is null && book.VisibleSheets.Length > 1)
                {
                    var sheets = $"{Excerpt.Quote(sheet.Name)}, of {TableError.List(book.VisibleSheets)}";
                    _warnings.Add(1, $"Read only the sheet {sheets}. --sheet chooses another.", "sheet");
                }

                return Read(rows, sample);
            }
        }

        var found = TableError.List(book.VisibleSheets);
        throw _options.Sheet is null
            ? TableError.OfInput($"Expected a sheet with numbers, but found {found}.")
            : TableError.OfInput(
                $"Expected a sheet {Excerpt.Quote(_options.Sheet)}, but found {found}.", "sheet", book.VisibleSheets);
    }

    private Table? ReadText(Stream file)
    {
        if (_isLegacyText)
        {
            _warnings.Add(
                1, "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, save it as UTF-8.");
        }

        using var rows = CsvFile.Open(file, _options, _isLegacyText);
        var sample = rows.ReadSample();
        if (_options.Sheet is not null)
        {
            _warnings.Add(1, "Ignored the option sheet, since this is no workbook.");
        }

        if (_options.DecimalMark is null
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

        return Read(rows, sample);
    }

    /// <summary>Null if the table must be read again.</summary>
    private Table? Read(RowReader reader, List<SavedRow> sample)
    {
        var (layout, skipped) = (new TableLayout(sample, _options), new SkippedRows(_warnings));
        var roles = RolesOf(layout, reader);
        var hasGoal = _givenGoal is not null || roles.Goal is not null;
        var goalRow = Preamble.Read(layout, hasGoal, _reading, skipped, _warnings);
        new ColumnWarnings(roles, _options, layout, _warnings).Add(reader.Sheet);

        var notation = new Notation(_mark, reader.Separator == ',');
        var rows = new TableRows(reader, layout, roles, notation, readsGoals: _givenGoal is null, _warnings);
        var totals = new TotalRows(rows, _totalLines, _reading.SkipsInvalid);
        var body = new BodyReader(rows, layout, roles, reader.Sheet, _reading, totals, skipped, _warnings);
        layout.Body.ForEach(body.Add);
        while (reader.Read())
        {
            _cancellation.ThrowIfCancellationRequested();
            body.Add(reader);
        }

        body.End();
        rows.Settle(_reading.Decimals ?? NumeralParser.MaxDecimals);
        if (totals.Check() is { } totalLines)
        {
            _totalLines = totalLines;
            return null;
        }

        totals.Warn(skipped, _warnings);
        if (rows.Count == 0)
        {
            throw roles.Refuse(layout.Line, roles.Weight.Index, "Expected a dish, but every row was skipped.");
        }

        var table = new Table(rows, goalRow is null ? _givenGoal : TableGoal.Of(goalRow, notation, rows), _conditions);
        table.FitScales(roles.IsSum);
        TableDescription.Warn(rows, roles, _options, layout.Line, _warnings);
        table.Summary = TableDescription.Summarise(rows, roles, reader.Sheet, skipped.Count);
        return table;
    }

    private ColumnRoles RolesOf(TableLayout layout, RowReader reader)
    {
        if (layout.Body is [])
        {
            var hint = reader.Sheet is null && layout.Header is { Line: 1, HasNumber: true }
                ? " If `curl -d` sent it, which strips line breaks, use `curl --data-binary`."
                : "";
            throw TableError.At(
                layout.Line, 0, $"Expected a table with a dish on each row, but found no dishes.{hint}");
        }

        var roles = _givenGoal is not null || layout.HasGoal
            ? new ColumnRoles(layout, _options)
            : throw TableError.NoGoal(layout.Line);
        if (_givenGoal is not null && roles.Goal is { } column)
        {
            _warnings.Add(
                layout.Line, $"Ignored the column {Excerpt.Quote(column.Label)}, as an option gives the goal.");
        }

        return _conditions.Tolerance is null || roles.IsSum ? roles : throw TableError.OfInput(
            "A tolerance needs a sum. Give --sum X in place of the target or the budget, or leave --tolerance out.",
            "tolerance");
    }
}
