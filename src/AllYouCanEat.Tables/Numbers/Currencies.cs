using System.Globalization;

namespace AllYouCanEat.Tables.Numbers;

/// <summary>The signs and codes that may stand before or after an amount.</summary>
internal static class Currencies
{
    // A list, since any three capitals would make a number of "INV 001".
    private static readonly string[] Words =
    [
        "US$", "AU$", "CA$", "NZ$", "HK$", "A$", "C$", "R$", "S$", "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "CAD",
        "AUD", "NZD", "INR", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "BRL", "MXN", "ZAR", "kr.", "kr", "Fr.", "Rs.",
        "zł", "Kč", "Ft", "円", "元",
    ];

    /// <summary>Takes one currency off either end. Gives a character that stands for it, or 0.</summary>
    public static char Strip(ref ReadOnlySpan<char> text)
    {
        if (text is [var first, ..] && IsSign(first))
        {
            text = text[1..].TrimStart();
            return first;
        }

        var hasLetter = text is [var start, .., var end] && (char.IsLetter(start) || !char.IsAsciiDigit(end));
        for (var i = 0; hasLetter && i < Words.Length; i++)
        {
            var isPrefix = text.StartsWith(Words[i]);
            if (isPrefix || text.EndsWith(Words[i]))
            {
                text = (isPrefix ? text[Words[i].Length..] : text[..^Words[i].Length]).Trim();
                return (char)(0xE000 + i);
            }
        }

        if (text is [.., var last] && IsSign(last))
        {
            text = text[..^1].TrimEnd();
            return last;
        }

        return default;
    }

    /// <summary>Whether a cell holds only a currency.</summary>
    public static bool IsCurrency(string cell) => cell is [var only] ? IsSign(only) : Words.Contains(cell);

    // Cents are another unit than the column's dollars.
    private static bool IsSign(char character) =>
        char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol && character is not ('¢' or '￠');
}
