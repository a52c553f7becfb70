using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>Takes the rows under the header. One that may be a total waits until another follows.</summary>
/// <param name="rows">Takes the dishes.</param>
/// <param name="roles">The columns.</param>
/// <param name="width">How many cells a row may have.</param>
/// <param name="warnings">Told of totals.</param>
internal sealed class BodyReader(TableRows rows, ColumnRoles roles, int width, WarningList warnings)
{
    private readonly int _nameColumn = roles.Name ?? int.MaxValue;
    private SavedRow? _held;
    private bool _followsName;

    public void Add(Row row)
    {
        var name = row[_nameColumn];
        if (name.IsEmpty && row.FindFilled() < 0)
        {
            return;
        }

        // A number or a name with a bare separator in it moves every later cell into the wrong column.
        if (row.Count > width && row.FindFilled(width) is >= 0 and var extra)
        {
            throw TableError.At(row.Line, extra, $"Expected {Excerpt.Count(width, "cell", "cells")}, but found also "
                + $"{Excerpt.Quote(row[extra])}. A cell that holds the separator must be in quotes.");
        }

        if (_held is not null)
        {
            Release(_held);
        }

        if (name.IsEmpty ? _followsName : Headers.IsTotal(name))
        {
            _held = row.Save();
        }
        else
        {
            rows.Add(row, name);
        }

        _followsName = !name.IsEmpty;
    }

    /// <summary>Settles the columns.</summary>
    public void End()
    {
        if (_held is not null && rows.Lines.Count > 0 && IsSum(_held))
        {
            warnings.Add(_held.Line, $"Skipped the last row, {_held.Quote()}, which holds the sum of the others.");
            return;
        }

        var isNoted = _held is not null && !_held[_nameColumn].IsEmpty;
        if (_held is not null)
        {
            Release(_held);
        }

        // It may be a total in another language.
        rows.Settle();
        if (!isNoted && EndsInSum(rows.Happiness.Units) && EndsInSum(rows.Weight.Units))
        {
            warnings.Add(rows.Lines.LineOf(rows.Lines.Count - 1), "Read the last row as a dish, although it holds "
                + "the sum of the others. If it is a total, remove it.");
        }
    }

    // Among fewer rows it is too often chance.
    private static bool EndsInSum(ReadOnlySpan<long> units)
    {
        var rest = units.Length > 3 && units[^1] > 0 ? units[^1] : -1;
        for (var i = 0; i < units.Length - 1 && rest >= 0; i++)
        {
            rest -= units[i];
        }

        return rest == 0;
    }

    private void Release(SavedRow row)
    {
        _held = null;
        rows.Add(row, row[_nameColumn]);
        if (!row[_nameColumn].IsEmpty)
        {
            warnings.Add(row.Line, $"Read {row.Quote()} as a dish, since it is not a last row that holds the sum.");
        }
    }

    // Beside a sum, a row that is named as a total may hold an average or a count. A program that writes a
    // workbook leaves its formulas with no value.
    private bool IsSum(SavedRow row)
    {
        var filled = new[] { rows.Happiness, rows.Weight }.Where(column => !row[column.Column].IsEmpty).ToList();
        var numbers = filled.FindAll(column => !row[column.Column].StartsWith("=SUM("));
        numbers.ForEach(column => column.Learn(row, row.NumeralAt(column.Column)));
        rows.Settle();
        var sums = filled.Count(column => !numbers.Contains(column) || HoldsSum(row, column));
        return sums > 0 && (sums == filled.Count || !row[_nameColumn].IsEmpty);
    }

    private bool HoldsSum(SavedRow row, AmountColumn column)
    {
        Int128 sum = 0, sumOfCopies = 0;
        for (var i = 0; i < column.Units.Length; i++)
        {
            sum += column.Units[i];
            sumOfCopies += Math.BigMul(column.Units[i], rows.QuantityOf(i));
        }

        var numeral = row.NumeralAt(column.Column);
        return new[] { DecimalMark.Point, DecimalMark.Comma }
            .Where(mark => column.Mark == mark || column.Mark == DecimalMark.Unknown)
            .Select(numeral.Under).Any(total => IsNear(total, sum) || IsNear(total, sumOfCopies));

        // A spreadsheet's sum of many decimals strays in the last of its 15 digits.
        bool IsNear(Amount total, Int128 units) => total.Units >= 100_000_000_000
            ? total.Round(column.Scale) == units
            : total.Floor(column.Scale) == units && total.Ceiling(column.Scale) == units;
    }
}
