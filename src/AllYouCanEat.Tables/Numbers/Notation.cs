using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Numbers;

/// <summary>What is known of a table's decimal mark before its numbers are read.</summary>
/// <param name="Given">The caller's word, which every cell must agree with.</param>
/// <param name="IsCommaSeparated">Where nothing else tells, a lone point is then a decimal point.</param>
internal readonly record struct Notation(DecimalMark Given, bool IsCommaSeparated)
{
    public static string[] Names => ["point", "comma"];

    /// <exception cref="InputException">The option has some other value.</exception>
    public static DecimalMark MarkNamed(string? option) => option?.Trim().ToLowerInvariant() switch
    {
        null => DecimalMark.Unknown,
        "." or "point" or "dot" or "period" => DecimalMark.Point,
        "," or "comma" => DecimalMark.Comma,
        _ => throw TableError.OfInput(
            $"Expected \"point\" or \"comma\" as the decimal-mark, but found {Excerpt.Quote(option)}.",
            "decimal-mark",
            Names),
    };

    public static string NameOf(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    /// <summary>The end of a sentence whose last words quote a cell such as 1.200.</summary>
    public static string TwoReadings(Numeral numeral) =>
        $"which may be a fraction ({numeral.Under(numeral.Mark)}) or digit grouping ({numeral.Digits})."
        + " Say which with --decimal-mark point or --decimal-mark comma";
}
