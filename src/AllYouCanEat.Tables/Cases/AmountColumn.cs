using System.Runtime.CompilerServices;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>The numbers of one column, which as a whole must have one decimal mark, one currency.</summary>
/// <param name="column">Its index.</param>
/// <param name="role">What a message calls one of its cells, such as <c>a number for "price"</c>.</param>
/// <param name="notation">What the table says of its decimal mark.</param>
/// <param name="capacity">How many numbers are likely to come.</param>
internal sealed class AmountColumn(int column, string role, Notation notation, int capacity)
{
    // In place of a count of decimals: this plus the mark that may be grouping.
    private const byte Ambiguous = 100;

    // No run of digits ends at a digit.
    private const char NoMark = '0';

    private long[] _digits = GC.AllocateUninitializedArray<long>(capacity);
    private byte[] _decimals = GC.AllocateUninitializedArray<byte>(capacity);
    private int _count;
    private char _markCharacter = NoMark;

    // The lines that first showed the mark and the currency.
    private long _markLine;
    private long _currencyLine;
    private char _currency;

    private (long Line, string Text, Numeral Numeral)? _firstAmbiguous;
    private bool _hasLonePoint;

    public int Column => column;

    public DecimalMark Mark { get; private set; } = notation.Given;

    /// <summary>The most decimals that a number has. It holds once the column is settled.</summary>
    public int Scale { get; private set; }

    /// <summary>The numbers at <see cref="Scale"/>, once the column is settled.</summary>
    public ReadOnlySpan<long> Units => _digits.AsSpan(0, _count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Row row)
    {
        if (_count == _digits.Length)
        {
            Grow();
        }

        if (NumeralParser.TryParsePlain(row.CellAt(column), _markCharacter, out var digits, out var decimals))
        {
            _digits[_count] = digits;
            _decimals[_count++] = (byte)decimals;
        }
        else
        {
            AddAny(row);
        }
    }

    /// <summary>Checks a cell, and takes note of what it says about the column.</summary>
    public void Learn(Row row, Numeral numeral)
    {
        if (numeral.Fault != NumeralFault.None)
        {
            throw numeral.Fault == NumeralFault.Empty
                ? TableError.At(row.Line, column, $"Expected {role}, but it is missing: the cell is empty.")
                : Refuse(row.Line, row[column], numeral.Explanation);
        }

        if (numeral.Currency != default && numeral.Currency != _currency)
        {
            (_currency, _currencyLine) = _currency == default
                ? (numeral.Currency, row.Line)
                : throw Refuse(row.Line, row[column], $"which is in another currency than line {_currencyLine}");
        }

        if (numeral.IsAmbiguous)
        {
            _firstAmbiguous ??= (row.Line, row[column].ToString(), numeral);
            _hasLonePoint |= numeral.Mark == DecimalMark.Point;
        }
        else if (numeral.Mark != DecimalMark.Unknown && numeral.Mark != Mark)
        {
            var source = _markLine == 0 ? "the option decimal-mark" : $"line {_markLine}";
            var conflict = $"whose decimal mark is a {Notation.NameOf(numeral.Mark)}, while {source} has the other";
            (Mark, _markLine) = Mark == DecimalMark.Unknown
                ? (numeral.Mark, row.Line)
                : throw Refuse(row.Line, row[column], conflict);
        }
    }

    /// <summary>Decides the mark, and brings every number to one scale. More may be added, and settled again.</summary>
    /// <param name="lineOf">The line of the number at an index.</param>
    public void Settle(Func<int, long> lineOf)
    {
        var decimals = _decimals.AsSpan(0, _count);
        if (_firstAmbiguous is var (line, text, numeral))
        {
            Mark = Mark != DecimalMark.Unknown ? Mark
                : notation.IsCommaSeparated && _hasLonePoint ? DecimalMark.Point
                : throw Refuse(line, text, Notation.TwoReadings(numeral), "decimal-mark");
            decimals.Replace<byte>((byte)(Ambiguous + Mark), 3);
            decimals.Replace<byte>(Ambiguous + (byte)DecimalMark.Point, 0);
            decimals.Replace<byte>(Ambiguous + (byte)DecimalMark.Comma, 0);
        }

        while (decimals.ContainsAnyExceptInRange<byte>(0, (byte)Scale))
        {
            Scale++;
        }

        for (var i = decimals.IndexOfAnyExcept((byte)Scale); i >= 0 && i < decimals.Length; i++)
        {
            var amount = new Amount(_digits[i], decimals[i]);
            _digits[i] = amount.Floor(Scale) is var units && units <= Limits.MaxValue
                ? (long)units
                : throw Refuse(lineOf(i), amount.ToString(), $"which is above 10^18 {LimitUnits}");
        }

        decimals.Fill((byte)Scale);
    }

    /// <summary>What makes a number or a total too large, if it is the column's decimals.</summary>
    public string LimitUnits => Scale == 0
        ? "in whole units"
        : $"in units of the column's last decimal, {new Amount(1, Scale)}; round the column to fewer decimals";

    public InputException Refuse(long line, ReadOnlySpan<char> found, string problem, string? needs = null) =>
        TableError.At(line, column, $"Expected {role}, but found {Excerpt.Quote(found)}, {problem}.", needs);

    private void AddAny(Row row)
    {
        var numeral = row.NumeralAt(column);
        Learn(row, numeral);
        _markCharacter = Mark switch { DecimalMark.Point => '.', DecimalMark.Comma => ',', _ => NoMark };
        _digits[_count] = numeral.Digits;
        _decimals[_count++] = numeral.IsAmbiguous ? (byte)(Ambiguous + numeral.Mark) : numeral.Decimals;
    }

    private void Grow()
    {
        Array.Resize(ref _digits, Math.Min(2 * (_count + 1), TableLimits.MaxRows));
        Array.Resize(ref _decimals, _digits.Length);
    }
}
