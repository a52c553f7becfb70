using System.Text;

namespace AllYouCanEat.Reading.Text;

/// <summary>Reads one word as a whole number from 0 to 10^18, in any spelling that can mean only one.</summary>
internal static class NumberParser
{
    private const int MaxDigits = 19;

    public static Fault Parse(ReadOnlySpan<byte> word, out long value)
    {
        value = 0;
        var rest = word.StartsWith((byte)'+') ? word[1..] : word;
        var whole = TakeDigits(ref rest);
        var fraction = TakeAny(ref rest, "."u8) ? TakeDigits(ref rest) : [];
        if (whole.IsEmpty && fraction.IsEmpty)
        {
            return Diagnose(word);
        }

        var hasExponent = TakeAny(ref rest, "eE"u8);
        var exponentIsNegative = hasExponent && rest.StartsWith((byte)'-');
        var exponent = ReadOnlySpan<byte>.Empty;
        if (hasExponent)
        {
            TakeAny(ref rest, "+-"u8);
            exponent = TakeDigits(ref rest);
        }

        if (!rest.IsEmpty || (hasExponent && exponent.IsEmpty))
        {
            return Diagnose(word);
        }

        // Even 1.00E+09 is refused: a spreadsheet shows 1,004,000,000 that way.
        var fault = exponentIsNegative && !IsZero(exponent) ? Fault.Fraction
            : hasExponent && !fraction.IsEmpty ? Fault.Rounded
            : fraction.Length == 3 && CanLeadGroups(whole) ? Fault.PointOrGrouping
            : IsZero(fraction) ? Fault.None : Fault.Fraction;
        if (fault != Fault.None)
        {
            return fault;
        }

        var number = ValueOf(whole);
        for (var tens = ValueOf(exponent); tens > 0 && number is > 0 and <= Limits.MaxValue; tens--)
        {
            number *= 10;
        }

        value = number > Limits.MaxValue ? 0 : (long)number;
        return number > Limits.MaxValue ? Fault.TooLarge : Fault.None;
    }

    /// <summary>Whether the word could be the first group of a number such as 1,200.</summary>
    public static bool CanLeadGroups(ReadOnlySpan<byte> word) =>
        word.Length is >= 1 and <= 3 && word[0] != '0' && CountDigits(word) == word.Length;

    /// <summary>How many digits the text starts with.</summary>
    public static int CountDigits(ReadOnlySpan<byte> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit((char)text[count]))
        {
            count++;
        }

        return count;
    }

    private static ReadOnlySpan<byte> TakeDigits(scoped ref ReadOnlySpan<byte> text)
    {
        var digits = text[..CountDigits(text)];
        text = text[digits.Length..];
        return digits;
    }

    private static bool TakeAny(ref ReadOnlySpan<byte> text, ReadOnlySpan<byte> choices)
    {
        var found = !text.IsEmpty && choices.Contains(text[0]);
        text = found ? text[1..] : text;
        return found;
    }

    private static bool IsZero(ReadOnlySpan<byte> digits) => !digits.ContainsAnyExcept((byte)'0');

    // Saturates, so that a number past 64 bits cannot wrap round to a small one.
    private static ulong ValueOf(ReadOnlySpan<byte> digits)
    {
        digits = digits.TrimStart((byte)'0');
        if (digits.Length > MaxDigits)
        {
            return ulong.MaxValue;
        }

        var value = 0UL;
        foreach (var digit in digits)
        {
            value = (value * 10) + digit - '0';
        }

        return value;
    }

    // Names the likeliest cause, for a word that is no number in any spelling that is read.
    private static Fault Diagnose(ReadOnlySpan<byte> word)
    {
        if (Characters.IndexOfBinary(word) >= 0)
        {
            return Fault.Binary;
        }

        var text = Encoding.UTF8.GetString(word);
        if (text is ['-' or '\u2212' or '\u2013', >= '0' and <= '9' or '.', ..])
        {
            return Fault.Negative;
        }

        if (text is not [var first, .., var last] || !char.IsDigit(first) || !char.IsDigit(last))
        {
            return text is [var only] && char.IsDigit(only) ? Fault.ForeignDigit : Fault.Text;
        }

        if (text.All(char.IsDigit))
        {
            return Fault.ForeignDigit;
        }

        var groups = text.Split(['.', ',', '\'', '\u2019', '_']);
        if (groups.All(group => group.Length > 0 && group.All(char.IsAsciiDigit)))
        {
            return groups.Skip(1).Any(group => group.Length == 3) ? Fault.Grouping
                : groups.Length == 2 && text.Contains(',') ? Fault.CommaInside : Fault.Text;
        }

        var isSplit = Characters.LengthUntil(word, CharacterClass.Blank) < word.Length && !text.Any(char.IsLetter);
        return isSplit ? Fault.Split : Fault.Text;
    }
}
