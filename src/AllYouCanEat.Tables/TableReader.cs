using System.Text;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Body;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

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
        var opener = new TableOpener(_options, _warnings);
        Table? table = null;
        while (table is null)
        {
            _warnings.Clear();
            try
            {
                table = isWorkbook
                    ? opener.ReadWorkbook(file, Read, _cancellation)
                    : opener.ReadText(file, _isLegacyText, Read);
            }
            catch (DecoderFallbackException) when (!_isLegacyText)
            {
                _isLegacyText = true;
            }
        }

        return table;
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

        TotalWarnings.Add(rows, totals.Candidates, skipped, _warnings);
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
