using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Amounts;

/// <summary>Says where a column's amounts may not be what a person takes them for.</summary>
internal sealed class AmountWarnings(int column, string label, bool isRoundedByOption, WarningList warnings)
{
    private readonly WarningKind _negative = new(
        $"Read 1 amount in column {label} as negative", $"Read # amounts in column {label} as negative");

    private WarningKind? _hiddenDecimals;
    private bool _hasPercentage;
    private string _unit = "";
    private bool _hasTwoUnits;
    private long _firstZeroFormula;
    private bool _hasOtherFormula;

    public void Add(Row row, Numeral numeral)
    {
        if (numeral.Digits < 0)
        {
            warnings.Count(_negative, row.Line, warnings.Has(_negative) ? null : Excerpt.Quote(row[column]));
        }

        var (format, formula) = row.InfoAt(column);
        if (format is not null)
        {
            WarnOfFormat(row, numeral, format);
        }

        if (formula != FormulaKind.None)
        {
            _hasOtherFormula |= numeral.Digits != 0;
            _firstZeroFormula = _firstZeroFormula == 0 && numeral.Digits == 0 ? row.Line : _firstZeroFormula;
        }
    }

    public void End(SheetInfo? sheet)
    {
        if (_firstZeroFormula > 0 && (!_hasOtherFormula || sheet is { IsUncalculated: true }))
        {
            warnings.Add(_firstZeroFormula, $"Read the saved value 0 of a formula in column {label}. "
                + "If it is out of date, open the workbook, recalculate it and save it.");
        }
    }

    private void WarnOfFormat(Row row, Numeral numeral, NumberFormat format)
    {
        if (format.Kind == FormatKind.Percentage && !_hasPercentage)
        {
            _hasPercentage = true;
            warnings.Add(row.Line, $"Read the percentages in column {label} as fractions, so that 50% is 0.5.");
        }

        if (format.Decimals is { } shown && numeral.Decimals > shown && !isRoundedByOption)
        {
            _hiddenDecimals ??= new WarningKind(
                $"1 cell in column {label} holds more decimals than it shows",
                $"# cells in column {label} hold more decimals than they show",
                $"All the decimals count. To round each amount as shown, give --decimals {shown}.",
                "decimals",
                $"{shown}");
            warnings.Count(_hiddenDecimals, row.Line, warnings.Has(_hiddenDecimals) ? null : row[column].ToString());
        }

        _unit = _unit == "" ? format.Unit : _unit;
        if (format.Unit != "" && !Units.AreSame(format.Unit, _unit) && !_hasTwoUnits)
        {
            _hasTwoUnits = true;
            warnings.Add(row.Line, $"Read the column {label} as one unit, although its cells are shown in "
                + $"{Excerpt.Quote(_unit)} and in {Excerpt.Quote(format.Unit)}.");
        }
    }
}
