using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Amounts;

/// <summary>Reads the cells of one column, which as a whole must have one decimal mark, currency and unit.</summary>
/// <param name="column">Its index.</param>
/// <param name="expected">What a message calls one of its cells, such as <c>a number in column "price"</c>.</param>
/// <param name="notation">What the table says of its decimal mark.</param>
internal sealed class AmountReader(int column, string expected, Notation notation)
{
    // No run of digits ends at a digit.
    private const char NoMark = '0';

    // The lines that first showed the mark and the currency.
    private long _markLine;
    private long _currencyLine;
    private char _currency;

    private (long Line, string Text, Numeral Numeral)? _firstAmbiguous;
    private bool _hasLonePoint;

    public int Column => column;

    /// <summary>The unit that every cell but a zero must have, if any.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Its numbers are copies, which are whole and from 0 to 10^9.</summary>
    public bool IsQuantity { get; init; }

    /// <summary>A formula's saved 0 only holds its place.</summary>
    public bool HasPlaceholders { get; set; }

    public DecimalMark Mark { get; private set; } = notation.Given;

    /// <summary>Whether bare digits say all about a cell. In a workbook, or beside a unit, they do not.</summary>
    public bool TakesPlain { get; init; }

    /// <summary>The decimal mark that a plain number may have without telling anything new.</summary>
    public char PlainMark { get; private set; } = NoMark;

    /// <summary>The largest digits that are free of fault without a closer look.</summary>
    public long MaxPlain => IsQuantity ? Limits.MaxQuantity : Limits.MaxValue;

    public bool HasRounded { get; private set; }

    /// <summary>What a cell says. A dash is empty.</summary>
    public Numeral Read(Row row)
    {
        var numeral = row.NumeralAt(column);
        if (!numeral.IsNumber && Unit == "" && NumeralParser.Parse(Unmarked(row[column])) is { IsNumber: true } marked)
        {
            return marked;
        }

        if (numeral.Fault == NumeralFault.Text)
        {
            var text = row[column];
            return CellPatterns.IsDash(text) ? Numeral.Faulty(NumeralFault.Empty)
                : Unit != "" && Units.AreSame(Units.Strip(ref text), Unit) ? NumeralParser.Parse(text)
                : numeral;
        }

        var isSaved = HasPlaceholders && numeral.IsNumber && row.InfoAt(column).Formula != FormulaKind.None;
        return isSaved && numeral.Digits == 0 ? Numeral.Faulty(NumeralFault.Placeholder) : numeral;
    }

    /// <summary>A sentence that says why a cell cannot join the column, if it cannot.</summary>
    public string? FindFault(Row row, Numeral numeral) => numeral.Fault == NumeralFault.Empty
        ? $"Expected {expected}, but it is missing: the cell {(row[column].IsEmpty ? "is empty" : "has a dash")}."
        : ProblemOf(row, numeral) is { } problem ? Describe(row[column], problem)
        : null;

    /// <summary>Takes note of what a cell that has no fault says about the column.</summary>
    public void Learn(Row row, Numeral numeral)
    {
        HasRounded |= numeral.IsRounded;
        HasPlaceholders &= row.InfoAt(column).Formula == FormulaKind.None;
        if (numeral.Currency != default && _currency == default)
        {
            (_currency, _currencyLine) = (numeral.Currency, row.Line);
        }

        if (numeral.IsAmbiguous)
        {
            _firstAmbiguous ??= (row.Line, row[column].ToString(), numeral);
            _hasLonePoint |= numeral.Mark == DecimalMark.Point;
        }
        else if (numeral.Mark != DecimalMark.Unknown && Mark == DecimalMark.Unknown)
        {
            (Mark, _markLine) = (numeral.Mark, row.Line);
        }

        PlainMark = IsQuantity || Mark == DecimalMark.Unknown ? NoMark : Mark == DecimalMark.Point ? '.' : ',';
    }

    /// <summary>Decides the mark, once every cell is read.</summary>
    /// <exception cref="InputException">A cell has two readings, and nothing tells which is meant.</exception>
    public DecimalMark SettleMark() => Mark =
        Mark != DecimalMark.Unknown || _firstAmbiguous is not var (line, text, numeral) ? Mark
        : notation.IsCommaSeparated && _hasLonePoint ? DecimalMark.Point
        : throw TableError.At(
            line, column, Describe(text, Notation.TwoReadings(numeral)), "decimal-mark", Notation.Names);

    public string Describe(ReadOnlySpan<char> found, string problem) =>
        $"Expected {expected}, but found {Excerpt.Quote(found)}, {problem}.";

    /// <summary>What is wrong with a number of copies, if anything.</summary>
    public static string? ProblemOfQuantity(Amount copies) =>
        copies.Units < 0 || copies.SignificantDecimals() > 0 || copies.Floor(0) > Limits.MaxQuantity
            ? "which is no whole number from 0 to 10^9"
            : null;

    // Some exports mark a number as text, so that a spreadsheet leaves it alone.
    private static ReadOnlySpan<char> Unmarked(ReadOnlySpan<char> cell) =>
        cell switch { ['\'', .. var rest] => rest, ['=', '"', .. var inner, '"'] => inner, _ => [] };

    private string? ProblemOf(Row row, Numeral numeral)
    {
        var text = row[column];
        if (numeral.Fault == NumeralFault.Text)
        {
            return Units.Strip(ref text).IsEmpty || IsQuantity ? CellPatterns.Describe(row[column].ToString())
                : Unit == "" ? "which is not a number, and the other cells have no unit"
                : $"so the column has two units: the other is {Excerpt.Quote(Unit)}";
        }

        if (numeral.Fault != NumeralFault.None)
        {
            return numeral.Fault == NumeralFault.Placeholder
                ? $"in {CellName(row.Line)}, {numeral.Explanation}"
                : numeral.Explanation;
        }

        var source = _markLine == 0 ? "--decimal-mark" : null;
        return Unit != "" && numeral.Digits != 0 && row.IsNumber(column) ? $"which lacks the unit {Excerpt.Quote(Unit)}"
            : numeral.Currency != default && _currency != default && numeral.Currency != _currency
                ? $"which is in another currency than line {_currencyLine}"
            : numeral.IsAmbiguous ? null
            : numeral.Mark != DecimalMark.Unknown && Mark != DecimalMark.Unknown && numeral.Mark != Mark
                ? $"whose decimal mark is a {Notation.NameOf(numeral.Mark)}, "
                    + $"while {source ?? $"line {_markLine}"} has the other"
            : IsQuantity ? ProblemOfQuantity(numeral.Under(Mark))
            : null;
    }

    private string CellName(long line)
    {
        var letters = "";
        for (var rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        {
            letters = (char)('A' + ((rest - 1) % 26)) + letters;
        }

        return $"{letters}{line}";
    }
}
