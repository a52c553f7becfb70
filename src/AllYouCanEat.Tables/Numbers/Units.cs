namespace AllYouCanEat.Tables.Numbers;

/// <summary>The units that may follow an amount, as in <c>450 g</c>. Any short word counts as one.</summary>
internal static class Units
{
    private const int MaxLength = 12;

    // Only currencies stand before an amount. These could also start a code, so they count only where a column of
    // amounts is wanted.
    private static readonly string[] Prefixes =
    [
        "Rp", "Rp.", "RM", "Rs", "R", "Ksh", "KES", "PHP", "AED", "SAR", "IDR", "PKR", "NGN", "EGP", "RUB", "UAH",
        "TRY", "TL", "KRW", "RMB", "SGD", "HKD", "MYR", "THB", "VND", "ILS", "RON", "ARS", "CLP", "COP", "NT$", "S/",
    ];

    /// <summary>Takes a unit off a number, and gives it. Any other text is left as it is.</summary>
    public static ReadOnlySpan<char> Strip(ref ReadOnlySpan<char> cell)
    {
        var (start, end) = (cell.IndexOfAnyInRange('0', '9'), cell.LastIndexOfAnyInRange('0', '9') + 1);
        if (start < 0)
        {
            return [];
        }

        var hasSuffix = end < cell.Length;
        var unit = (hasSuffix ? cell[end..] : cell[..start]).Trim();
        var number = hasSuffix ? cell[..end] : cell[start..];
        if (!(hasSuffix ? IsWord(unit) : Prefixes.Contains(unit.ToString())) || !NumeralParser.Parse(number).IsNumber)
        {
            return [];
        }

        cell = number;
        return unit;
    }

    /// <summary>Capitals, a full stop and a plural make no difference: <c>lb</c> is <c>Lbs.</c></summary>
    public static bool AreSame(ReadOnlySpan<char> one, ReadOnlySpan<char> other) =>
        Stem(one).Equals(Stem(other), StringComparison.OrdinalIgnoreCase);

    public static ReadOnlySpan<char> Stem(ReadOnlySpan<char> unit) =>
        unit.TrimEnd('.') is [_, _, .., 's' or 'S'] plural ? plural[..^1] : unit.TrimEnd('.');

    private static bool IsWord(ReadOnlySpan<char> unit)
    {
        foreach (var character in unit)
        {
            if (!char.IsLetter(character) && !"./ ²³°¢".Contains(character))
            {
                return false;
            }
        }

        return unit.Length <= MaxLength && !unit.Trim("./ ").IsEmpty;
    }
}
