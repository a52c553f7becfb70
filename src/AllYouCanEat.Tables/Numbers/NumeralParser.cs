using System.Globalization;
using System.Runtime.CompilerServices;

namespace AllYouCanEat.Tables.Numbers;

/// <summary>Reads a trimmed cell as an exact decimal, with any sign, currency, digit grouping and exponent.</summary>
internal static class NumeralParser
{
    public const int MaxDecimals = 18;

    // Zeros at the end show a column's precision, but past these they would only make its numbers large.
    private const int MaxPaddedDecimals = 4;

    private const string Groupers = ".,'\u2019 \u00A0\u2009\u202F";

    /// <summary>
    /// The fast path, for nearly every cell: bare digits, with perhaps the column's mark and one or two decimals.
    /// Whatever it reads, <see cref="Parse"/> reads alike.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParsePlain(ReadOnlySpan<char> text, char mark, out long digits, out int decimals)
    {
        var (value, end) = (0L, 0);
        for (; end < text.Length && (uint)(text[end] - '0') is <= 9 and var digit; end++)
        {
            value = (value * 10) + digit;
        }

        var isPlain = end > 0 && text.Length <= MaxDecimals;
        decimals = 0;
        if (end < text.Length)
        {
            decimals = text.Length - end - 1;
            isPlain &= text[end] == mark && decimals is 1 or 2;
            for (end++; isPlain && end < text.Length; end++)
            {
                isPlain = char.IsAsciiDigit(text[end]);
                value = (value * 10) + (text[end] - '0');
            }
        }

        digits = value;
        return isPlain;
    }

    public static Numeral Parse(ReadOnlySpan<char> text)
    {
        if (text is [] or ['#', >= 'A' and <= 'Z', _, ..] or ['=', ..])
        {
            return Numeral.Faulty(text.IsEmpty ? NumeralFault.Empty
                : text[0] == '=' ? NumeralFault.Formula
                : NumeralFault.SpreadsheetError);
        }

        var isNegative = StripSign(ref text, out var hasSign);
        var currency = Currencies.Strip(ref text);
        isNegative |= !hasSign && StripSign(ref text, out _);

        // A price may have a dash in place of its cents.
        text = text is [.., >= '0' and <= '9', '.' or ',' or '/', '-' or '\u2013'] ? text[..^2] : text;
        var exponent = 0;
        var exponentAt = text.IndexOfAny('e', 'E');
        if (exponentAt >= 0 && !TryParseExponent(text[(exponentAt + 1)..], out exponent))
        {
            return Numeral.Faulty(NumeralFault.Text);
        }

        var numeral = exponentAt < 0 ? ParseDigits(text, null) : ParseDigits(text[..exponentAt], exponent);
        return numeral with { Digits = isNegative ? -numeral.Digits : numeral.Digits, Currency = currency };
    }

    private static bool TryParseExponent(ReadOnlySpan<char> text, out int exponent) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)
        && char.IsAsciiDigit(text[^1]) && exponent is > -1000 and < 1000;

    /// <summary>Says whether the sign is a minus, as accountants' brackets are.</summary>
    private static bool StripSign(ref ReadOnlySpan<char> text, out bool hasSign)
    {
        var rest = text switch
        {
            ['(', .. var inner, ')'] => inner,
            ['+' or '-' or '\u2212' or '\u2013', .. var after] => after,
            [.. var before, '-'] when before is [.., >= '0' and <= '9'] => before,
            _ => text,
        };
        hasSign = rest.Length < text.Length;
        var isNegative = hasSign && text[0] != '+';
        text = rest.Trim();
        return isNegative;
    }

    private static Numeral ParseDigits(ReadOnlySpan<char> text, int? exponent)
    {
        // A point or comma that comes twice is grouping.
        var markAt = text.LastIndexOfAny('.', ',');
        var hasMark = markAt >= 0 && !text[..markAt].Contains(text[markAt]);
        var whole = hasMark ? text[..markAt] : text;
        var fraction = hasMark ? text[(markAt + 1)..] : [];
        var isGrouped = whole.ContainsAnyExceptInRange('0', '9');
        if (whole.Length + fraction.Length == 0 || fraction.ContainsAnyExceptInRange('0', '9')
            || (isGrouped && !IsWellGrouped(whole)))
        {
            return Numeral.Faulty(NumeralFault.Text);
        }

        // A spreadsheet shows 123,456,789,012 as 1.23457E+11.
        if (!fraction.IsEmpty && exponent > fraction.Length)
        {
            return Numeral.Faulty(NumeralFault.Rounded);
        }

        var mark = markAt < 0 ? DecimalMark.Unknown : MarkOf(text[markAt]);
        mark = hasMark || markAt < 0 ? mark : mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point;
        var isAmbiguous = !isGrouped && exponent is null && fraction.Length == 3 && whole is [not '0', ..]
            && whole.Length <= 3;
        fraction = fraction[..Math.Max(fraction.TrimEnd('0').Length, Math.Min(fraction.Length, MaxPaddedDecimals))];
        var digits = Append(Append(0, whole), fraction);
        var decimals = fraction.Length - (exponent ?? 0);
        for (; decimals < 0; decimals++)
        {
            digits = Append(digits, "0");
        }

        return digits <= Limits.MaxValue && decimals <= MaxDecimals
            ? new Numeral((long)digits, (byte)decimals, mark, isAmbiguous)
            : RoundToFit(string.Concat(string.Concat(whole, fraction).Where(char.IsAsciiDigit)), decimals, mark);
    }

    private static Numeral RoundToFit(string digits, int decimals, DecimalMark mark)
    {
        digits = digits.TrimStart('0');
        var dropped = Math.Max(decimals, digits.Length) - MaxDecimals;
        if (decimals == 0 || dropped > decimals)
        {
            return Numeral.Faulty(NumeralFault.TooLarge);
        }

        var kept = digits.Length - dropped;
        var units = kept < 0 ? 0 : (long)Append(0, digits.AsSpan(0, kept)) + (digits[kept] >= '5' ? 1 : 0);
        return new Numeral(units, (byte)(decimals - dropped), mark, IsAmbiguous: false) { IsRounded = true };
    }

    /// <summary>Groups of three, or of two before the last as in India, with one separator throughout.</summary>
    private static bool IsWellGrouped(ReadOnlySpan<char> whole)
    {
        var first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first is 0 or > 3 || whole[0] == '0' || !Groupers.Contains(whole[first]))
        {
            return false;
        }

        var rest = whole[(first + 1)..];
        var width = first < 3 && rest.IndexOf(whole[first]) == 2 ? 2 : 3;
        foreach (var range in rest.Split(whole[first]))
        {
            var group = rest[range];
            if (group.Length != (range.End.Value == rest.Length ? 3 : width)
                || group.ContainsAnyExceptInRange('0', '9'))
            {
                return false;
            }
        }

        return true;
    }

    // Passes over grouping, and stops growing above the limit, so that it cannot wrap round.
    private static ulong Append(ulong number, ReadOnlySpan<char> digits)
    {
        foreach (var digit in digits)
        {
            number = number <= Limits.MaxValue && char.IsAsciiDigit(digit) ? (number * 10) + digit - '0' : number;
        }

        return number;
    }

    private static DecimalMark MarkOf(char mark) => mark == '.' ? DecimalMark.Point : DecimalMark.Comma;
}
