using System.Globalization;

namespace AllYouCanEat.Tables.Numbers;

/// <summary>Recognises the usual cells that are no amounts.</summary>
internal static class CellPatterns
{
    private static readonly string[] MissingValues =
        ["n/a", "n.a.", "na", "nan", "inf", "infinity", "null", "none", "tbd", "unknown"];

    /// <summary>Whether it is only dashes, perhaps with a currency, as an accountant writes nothing.</summary>
    public static bool IsDash(ReadOnlySpan<char> cell)
    {
        Currencies.Strip(ref cell);
        return !cell.IsEmpty && cell.Trim("-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFF0D").IsEmpty;
    }

    /// <summary>Whether it is a word for a value that is not known, such as <c>n/a</c>.</summary>
    public static bool IsMissingValue(string cell) => MissingValues.Contains(cell, StringComparer.OrdinalIgnoreCase);

    /// <summary>As in <c>3:45</c> or <c>1:02:03.5</c>.</summary>
    public static bool IsDuration(ReadOnlySpan<char> cell) =>
        cell.Contains(':') && cell is [>= '0' and <= '9', .., >= '0' and <= '9'] && cell.Trim("0123456789:.").IsEmpty;

    public static bool IsDate(string cell) =>
        cell.Length is >= 5 and <= 40 && cell.Any(char.IsAsciiDigit) && !IsDuration(cell)
        && (IsNumericDate(cell.Split(' ', 'T')[0]) || cell is [>= '0' and <= '9', .., '日']
            || DateTime.TryParse(cell, CultureInfo.InvariantCulture, out _));

    /// <summary>The end of a sentence that says what a cell is in place of a number.</summary>
    public static string Describe(string cell) =>
        IsDuration(cell) ? "which is a duration or a time, not a number"
        : cell is [>= '0' and <= '9' or '-', .., '%'] ? "which is a percentage, not a number"
        : IsDate(cell) ? "which is a date, not a number"
        : "which is not a number";

    // In any country's order.
    private static bool IsNumericDate(string word) => word.Split('-', '/', '.') is { Length: 3 } parts
        && parts[1].Length <= 2 && parts.All(part => part.Length is 1 or 2 or 4 && part.All(char.IsAsciiDigit));
}
