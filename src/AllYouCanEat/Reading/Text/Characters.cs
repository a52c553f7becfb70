using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace AllYouCanEat.Reading.Text;

/// <summary>Walks UTF-8 text that may hold the bytes of a legacy code page.</summary>
internal static class Characters
{
    /// <summary>The first character's kind, and its length in bytes. CR LF is one character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CharacterClass Classify(ReadOnlySpan<byte> text, out int length)
    {
        if (text.IsEmpty)
        {
            length = 0;
            return CharacterClass.EndOfText;
        }

        length = text is [(byte)'\r', (byte)'\n', ..] ? 2 : 1;
        return (char)text[0] switch
        {
            >= '\x80' => ClassifyNonAscii(text, out length),
            > ';' or (>= '0' and <= '9') => CharacterClass.Other,
            ' ' or '\f' => CharacterClass.Space,
            '\n' or '\r' or '\v' => CharacterClass.LineBreak,
            '\t' => CharacterClass.Tab,
            ',' => CharacterClass.Comma,
            ';' => CharacterClass.Semicolon,
            '"' => CharacterClass.Quote,
            '#' => CharacterClass.Hash,
            '\x1A' => CharacterClass.CtrlZ,
            _ => CharacterClass.Other,
        };
    }

    public static bool IsAny(this CharacterClass symbol, CharacterClass set) => (symbol & set) != 0;

    /// <summary>
    /// The bytes before the first character of a set, or before the end of the line if that is sooner. It gives up
    /// just past <see cref="Limits.MaxTokenBytes"/>.
    /// </summary>
    public static int LengthUntil(ReadOnlySpan<byte> text, CharacterClass set)
    {
        var end = 0;
        while (end <= Limits.MaxTokenBytes
            && !Classify(text[end..], out var length).IsAny(set | CharacterClass.EndOfLine))
        {
            end += length;
        }

        return end;
    }

    /// <summary>The text without the blanks, visible or not, at its ends.</summary>
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        int start = 0, end = 0;
        for (int at = 0, length; at < text.Length; at += length)
        {
            if (!Classify(text[at..], out length).IsAny(CharacterClass.Blank))
            {
                start = end == 0 ? at : start;
                end = at + length;
            }
        }

        return text[start..end];
    }

    /// <summary>The number of code points, with each broken sequence as one.</summary>
    public static int Count(ReadOnlySpan<byte> text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        var count = 0;
        for (; !text.IsEmpty; count++)
        {
            Rune.DecodeFromUtf8(text, out _, out var length);
            text = text[length..];
        }

        return count;
    }

    /// <summary>The index of the first control code that no text file holds, or -1. Escape is used in text.</summary>
    public static int IndexOfBinary(ReadOnlySpan<byte> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is < 0x09 or (> 0x0D and < 0x1A) or (> 0x1B and < 0x20))
            {
                return i;
            }
        }

        return -1;
    }

    private static CharacterClass ClassifyNonAscii(ReadOnlySpan<byte> text, out int length)
    {
        if (Rune.DecodeFromUtf8(text, out var rune, out length) != OperationStatus.Done)
        {
            // The no-break space of the Windows and ISO code pages.
            return text[0] == 0xA0 ? CharacterClass.OddSpace : CharacterClass.Other;
        }

        return Rune.GetUnicodeCategory(rune) switch
        {
            UnicodeCategory.SpaceSeparator => CharacterClass.OddSpace,
            UnicodeCategory.Format => CharacterClass.ZeroWidth,
            _ => rune.Value is 0x85 or 0x2028 or 0x2029 ? CharacterClass.LineBreak : CharacterClass.Other,
        };
    }
}
