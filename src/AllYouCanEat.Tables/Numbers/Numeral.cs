using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tables.Numbers;

internal enum DecimalMark : byte
{
    Unknown,
    Point,
    Comma,
}

internal enum NumeralFault : byte
{
    None,
    Empty,
    Text,
    SpreadsheetError,
    Formula,
    Placeholder,
    TooLarge,
    Rounded,
}

/// <summary>What one cell's text says by itself.</summary>
/// <param name="Digits">Its digits as one number, with its sign.</param>
/// <param name="Decimals">How many of them are decimals.</param>
/// <param name="Mark">The decimal mark that it has, or that its grouping implies.</param>
/// <param name="IsAmbiguous">As in 1.200, the mark may instead be grouping, which leaves no decimals.</param>
/// <param name="Fault">Why it is no amount.</param>
/// <param name="Currency">Which currency it names, or 0.</param>
internal readonly record struct Numeral(
    long Digits,
    byte Decimals,
    DecimalMark Mark,
    bool IsAmbiguous,
    NumeralFault Fault = NumeralFault.None,
    char Currency = default)
{
    /// <summary>It had more decimals than 18 digits hold.</summary>
    public bool IsRounded { get; init; }

    /// <summary>It is written as a number, though perhaps not as one that is accepted.</summary>
    public bool IsNumber => Fault is NumeralFault.None or >= NumeralFault.TooLarge;

    /// <summary>The end of a sentence whose last words quote the cell.</summary>
    public string Explanation => Fault switch
    {
        NumeralFault.SpreadsheetError => Reading.Text.Fault.SpreadsheetError.Explain(),
        NumeralFault.Formula => "which is a formula with no value; open the file in a spreadsheet and save it",
        NumeralFault.Placeholder =>
            "which is a placeholder for a formula that was never worked out; open the workbook and save it",
        NumeralFault.TooLarge => "whose digits come to more than 10^18",
        NumeralFault.Rounded => Reading.Text.Fault.Rounded.Explain(),
        _ => "which is not a number",
    };

    public static Numeral Faulty(NumeralFault fault) => new(0, 0, DecimalMark.Unknown, false, fault);

    /// <summary>Its value where the decimal mark is known.</summary>
    public Amount Under(DecimalMark mark) => new(Digits, IsAmbiguous && Mark != mark ? 0 : Decimals);
}
