using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;
using AllYouCanEat.Tables.Totals;

namespace AllYouCanEat.Tables.Body;

/// <summary>Takes the rows under the header. Each is a dish, is skipped, or refuses the table.</summary>
internal sealed class BodyReader
{
    private static readonly WarningKind HiddenRead = new(
        "Read 1 hidden row",
        "Read # hidden rows",
        "To leave out hidden and filtered rows, give --skip-hidden.",
        "skip-hidden",
        "true");

    private readonly TableRows _rows;
    private readonly SkipRules _rules;
    private readonly ColumnRoles _roles;
    private readonly ReadingOptions _options;
    private readonly TotalRows _totals;
    private readonly SkippedRows _skipped;
    private readonly WarningList _warnings;
    private readonly SheetInfo? _sheet;
    private readonly AmountWarnings[] _amountWarnings;
    private readonly int _nameColumn;
    private readonly int _maxCells;

    public BodyReader(
        TableRows rows,
        TableLayout layout,
        ColumnRoles roles,
        SheetInfo? sheet,
        ReadingOptions options,
        TotalRows totals,
        SkippedRows skipped,
        WarningList warnings)
    {
        (_rows, _roles, _sheet, _rules) = (rows, roles, sheet, new SkipRules(layout, roles, options.SkipsHidden));
        (_options, _totals, _skipped, _warnings) = (options, totals, skipped, warnings);
        (_nameColumn, _maxCells) = (roles.NameIndex, sheet is null ? layout.Width : int.MaxValue);
        _amountWarnings =
        [
            .. from column in new[] { roles.Happiness, roles.Weight }.Distinct()
               select new AmountWarnings(column.Index, column.Quoted, options.Decimals is not null, warnings),
        ];
    }

    public void Add(Row row)
    {
        var name = row[_nameColumn];
        var isUnnamed = name.IsEmpty && _nameColumn != int.MaxValue;
        var isSearched = isUnnamed || _totals.SearchesLabels;
        var label = isSearched ? _totals.LabelOf(row, _nameColumn) : TotalLabel.None;
        if (label != TotalLabel.None || isUnnamed || HasExtraCell(row) || !_rows.TryAddPlain(row, name))
        {
            AddAny(row, isSearched ? label : null, isUnnamed);
        }
    }

    /// <summary>Gives the last warnings.</summary>
    public void End() => Array.ForEach(_amountWarnings, column => column.End(_sheet));

    private bool HasExtraCell(Row row) => row.Count > _maxCells && row.FindFilled(_maxCells) >= 0;

    /// <param name="label">Null if it has not been looked for.</param>
    private void AddAny(Row row, TotalLabel? label, bool isUnnamed)
    {
        if (row.FindFilled() < 0)
        {
            return;
        }

        var happiness = _rows.Happiness.Reader.Read(row);
        var weight = _rows.Weight == _rows.Happiness ? happiness : _rows.Weight.Reader.Read(row);
        var amounts = new RowAmounts(happiness, weight);
        if (_rules.ReasonToSkip(row, amounts, HasExtraCell(row)) is { } reason)
        {
            Skip(reason, row, amounts);
            return;
        }

        var fault = HasExtraCell(row) ? ExtraCell(row) : _rows.FindFault(row, happiness, weight);
        label ??= fault is not null || _sheet is not null || _rows.Weight.IsOutlier(weight)
            ? TotalLabels.Of(row, _nameColumn)
            : TotalLabel.None;
        if (_totals.SetsAside(row, label.Value, amounts, isUnnamed, hasFault: fault is not null))
        {
            return;
        }

        if (fault is not null)
        {
            Skip(_options.SkipsInvalid ? SkippedRows.Invalid : throw Refuse(row.Line, fault), row, amounts);
            return;
        }

        _rows.Add(row, row[_nameColumn], happiness, weight);
        _amountWarnings[0].Add(row, happiness);
        _amountWarnings.ElementAtOrDefault(1)?.Add(row, weight);
        if (row.IsHidden)
        {
            _warnings.Count(HiddenRead, row.Line);
        }
    }

    private void Skip(WarningKind reason, Row row, RowAmounts amounts)
    {
        _skipped.Add(reason, row);
        if (reason == SkippedRows.Hidden || reason == SkippedRows.Invalid || reason == SkippedRows.Total)
        {
            _totals.NoteSkipped(new OtherRow(row.Line, amounts, reason == SkippedRows.Total));
        }
    }

    // A number or a name with a bare separator in it moves every later cell into the wrong column.
    private RowFault ExtraCell(Row row) => new(
        row.FindFilled(_maxCells),
        $"Expected {Excerpt.Count(_maxCells, "cell", "cells")}, but found also "
            + $"{Excerpt.Quote(row[row.FindFilled(_maxCells)])}. A cell that holds the separator must be in quotes.");

    private InputException Refuse(long line, RowFault fault)
    {
        var message = $"{fault.Message} --skip-invalid skips such rows.";
        if (fault.Option is { } option)
        {
            return TableError.At(line, fault.Column, $"{message} --{option} none ignores the column.", option, "none");
        }

        // A column that is mostly text is more likely the wrong one.
        var isMostlyText = new[] { _roles.Happiness, _roles.Weight }
            .Any(column => column.Index == fault.Column && !column.MayHoldAmounts && !column.IsNumeric);
        return isMostlyText && _roles.All.Any(column => column.MayHoldAmounts)
            ? _roles.Refuse(line, fault.Column, message)
            : TableError.At(line, fault.Column, message, "skip-invalid", "true");
    }
}
