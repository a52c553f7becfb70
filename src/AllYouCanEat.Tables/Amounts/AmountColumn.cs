using System.Runtime.CompilerServices;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Amounts;

/// <summary>The numbers of one column. They are kept as they were written, until it is settled to one scale.</summary>
/// <param name="reader">Reads its cells.</param>
/// <param name="capacity">How many numbers are likely to come.</param>
internal sealed class AmountColumn(AmountReader reader, int capacity)
{
    // In place of a count of decimals: this plus the mark that may be grouping.
    private const byte Ambiguous = 100;

    private long[] _digits = GC.AllocateUninitializedArray<long>(capacity);
    private byte[] _decimals = GC.AllocateUninitializedArray<byte>(capacity);
    private int _count;

    // The most decimals that a number has. A coarser scale rounds them into a second array.
    private int _finest;
    private long[]? _rounded;

    // No number so far has larger digits.
    private long _bound;

    public AmountReader Reader => reader;

    /// <summary>The decimals of <see cref="Units"/>.</summary>
    public int Scale { get; private set; }

    /// <summary>The numbers, once the column is settled.</summary>
    public ReadOnlySpan<long> Units => (Scale < _finest ? _rounded : _digits).AsSpan(0, _count);

    /// <summary>Whether decimals were dropped that no option asked to drop.</summary>
    public bool IsRoundedToFit => Scale < _finest || reader.HasRounded;

    /// <summary>No number is larger, in units.</summary>
    public double UnitsBound => (_bound + 1) * Math.Pow(10, Scale);

    /// <summary>The unit in which the limit of 10^18 counts.</summary>
    public string LimitUnits =>
        Scale == 0 ? "in whole units" : $"in units of the column's last decimal, {new Amount(1, Scale)}";

    /// <summary>
    /// The fast path. Reads a plain number that is not far above the others, for <see cref="Commit"/> to add.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadPlain(Row row)
    {
        var cell = row.CellAt(reader.Column);
        if (_count == _digits.Length || !reader.TakesPlain
            || !NumeralParser.TryParsePlain(cell, reader.PlainMark, out var digits, out var decimals)
            || digits > _bound)
        {
            return false;
        }

        (_digits[_count], _decimals[_count]) = (digits, (byte)decimals);
        return true;
    }

    /// <summary>A row's number, once the column is settled.</summary>
    public Numeral NumeralAt(int row) => new(Units[row], (byte)Scale, DecimalMark.Unknown, IsAmbiguous: false);

    public void Commit() => _count++;

    /// <summary>Whether a number is far above all before it, as the total of a long column is.</summary>
    public bool IsOutlier(Numeral numeral) => Math.Abs(numeral.Digits) > _bound;

    /// <summary>Adds a number in which the reader has found no fault.</summary>
    public void Add(Row row, Numeral numeral)
    {
        if (_count == _digits.Length)
        {
            Array.Resize(ref _digits, Math.Min(2 * (_count + 1), TableLimits.MaxRows));
            Array.Resize(ref _decimals, _digits.Length);
        }

        reader.Learn(row, numeral);
        _bound = IsOutlier(numeral) ? Math.Min(2 * Math.Abs(numeral.Digits), reader.MaxPlain) : _bound;
        _digits[_count] = numeral.Digits;
        _decimals[_count++] = numeral.IsAmbiguous ? (byte)(Ambiguous + numeral.Mark) : numeral.Decimals;
    }

    /// <summary>Adds a cell that has to be a number.</summary>
    /// <exception cref="InputException">It is none.</exception>
    public void Add(Row row)
    {
        var numeral = reader.Read(row);
        if (reader.FindFault(row, numeral) is { } fault)
        {
            throw TableError.At(row.Line, reader.Column, fault);
        }

        Add(row, numeral);
    }

    /// <summary>Decides the decimal mark, and brings every number to the finest scale at which each fits.</summary>
    /// <param name="maxDecimals">Rounds each number to so many decimals first.</param>
    /// <exception cref="InputException">A number has two readings.</exception>
    public void Settle(int maxDecimals = NumeralParser.MaxDecimals)
    {
        var decimals = _decimals.AsSpan(0, _count);
        decimals.Replace<byte>((byte)(Ambiguous + reader.SettleMark()), 3);
        decimals.Replace<byte>(Ambiguous + (byte)DecimalMark.Point, 0);
        decimals.Replace<byte>(Ambiguous + (byte)DecimalMark.Comma, 0);
        for (var i = decimals.IndexOfAnyExceptInRange<byte>(0, (byte)maxDecimals); i >= 0 && i < _count; i++)
        {
            if (decimals[i] > maxDecimals)
            {
                _digits[i] = (long)new Amount(_digits[i], decimals[i]).Round(maxDecimals);
                decimals[i] = (byte)maxDecimals;
            }
        }

        while (decimals.ContainsAnyExceptInRange<byte>(0, (byte)_finest))
        {
            _finest++;
        }

        Rescale(_finest);
    }

    /// <summary>Moves to a scale, or to the finest below it at which each number is within 10^18.</summary>
    public void Rescale(int scale)
    {
        for (Scale = scale; !TryFill(); Scale--)
        {
        }
    }

    private bool TryFill()
    {
        var isExact = Scale >= _finest;
        var units = isExact ? _digits : _rounded ??= new long[_count];
        var first = isExact ? _decimals.AsSpan(0, _count).IndexOfAnyExcept((byte)Scale) : 0;
        for (var i = first; i >= 0 && i < _count; i++)
        {
            var scaled = new Amount(_digits[i], _decimals[i]).Round(Scale);
            if (Int128.Abs(scaled) > Limits.MaxValue)
            {
                return false;
            }

            (units[i], _decimals[i]) = ((long)scaled, isExact ? (byte)Scale : _decimals[i]);
        }

        return true;
    }
}
