using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>Reads the words of one line, one after another, and notes what lies between them.</summary>
internal struct WordReader
{
    private const CharacterClass EndsWord =
        (CharacterClass.Blank | CharacterClass.Delimiter | CharacterClass.Hash | CharacterClass.CtrlZ)
        & ~CharacterClass.ZeroWidth;

    // Since the last word: the kinds of character, how many took up room, and how many were delimiters.
    private CharacterClass _gap;
    private long _gapWidth;
    private long _delimiters;

    private bool _lastWasBare;
    private bool _lastCanLeadGroup;

    /// <summary>The number of words so far.</summary>
    public long Count { get; private set; }

    /// <summary>The kinds of gap between them.</summary>
    public CharacterClass Gaps { get; private set; }

    /// <summary>The kinds of character before the first word and after the last.</summary>
    public CharacterClass Margins
    {
        readonly get => field | _gap;
        private set;
    }

    public void PassOver(CharacterClass symbol)
    {
        _gap |= symbol;
        _gapWidth += symbol == CharacterClass.ZeroWidth ? 0 : 1;
        _delimiters += symbol.IsAny(CharacterClass.Delimiter) ? 1 : 0;
    }

    /// <summary>Reads the word at the position and moves past it. An empty quoted cell is no word.</summary>
    public Word? Read(ReadOnlySpan<byte> text, ref int position)
    {
        var start = position;
        var isBare = text[start] != '"';
        var content = isBare ? Bare(text[start..], out var length) : Quoted(text[start..], out length);
        position += length;
        if (content.IsEmpty && length <= Limits.MaxTokenBytes)
        {
            return null;
        }

        var value = 0L;
        var fault = length > Limits.MaxTokenBytes ? Fault.TooLong : NumberParser.Parse(content, out value);
        var gap = Count == 0 ? CharacterClass.LineBreak : Strongest(_gap);
        var ambiguity = _lastWasBare && isBare && _gapWidth == 1 ? AmbiguityOf(gap, content) : GapAmbiguity.None;
        if (Count++ == 0)
        {
            Margins = _gap;
        }
        else
        {
            Gaps |= gap;
            fault = fault == Fault.None && _delimiters > 1 ? Fault.EmptyCell : fault;
        }

        _lastWasBare = isBare;
        _lastCanLeadGroup = ambiguity >= GapAmbiguity.Group || NumberParser.CanLeadGroups(content.TrimStart((byte)'+'));
        (_gap, _gapWidth, _delimiters) = (CharacterClass.None, 0, 0);
        return new Word(start, position, value, fault, gap, ambiguity);
    }

    // A zero-width character does not end a word: 1, such a character and 2 look like 12.
    private static ReadOnlySpan<byte> Bare(ReadOnlySpan<byte> text, out int length)
    {
        length = Characters.LengthUntil(text, EndsWord);
        return text[length - 1] < 0x80 ? text[..length] : Characters.Trim(text[..length]);
    }

    // Quotes that are not closed, or that touch another word, are left in the content and make it no number.
    private static ReadOnlySpan<byte> Quoted(ReadOnlySpan<byte> text, out int length)
    {
        length = 1 + Characters.LengthUntil(text[1..], CharacterClass.Quote);
        if (!text[length..].StartsWith((byte)'"'))
        {
            return text[..length];
        }

        length++;
        var isAlone = !Characters.Classify(text[length..], out var next)
            .IsAny(CharacterClass.Other | CharacterClass.Quote);
        length += isAlone ? 0 : next;
        return isAlone ? Characters.Trim(text[1..(length - 1)]) : text[..length];
    }

    private static CharacterClass Strongest(CharacterClass gap) =>
        gap.IsAny(CharacterClass.Semicolon) ? CharacterClass.Semicolon
        : gap.IsAny(CharacterClass.Comma) ? CharacterClass.Comma
        : gap.IsAny(CharacterClass.Tab) ? CharacterClass.Tab
        : gap.IsAny(CharacterClass.Space) ? CharacterClass.Space : CharacterClass.OddSpace;

    private readonly GapAmbiguity AmbiguityOf(CharacterClass gap, ReadOnlySpan<byte> content)
    {
        var digits = NumberParser.CountDigits(content);
        if (digits == 3 && _lastCanLeadGroup
            && gap.IsAny(CharacterClass.Space | CharacterClass.OddSpace | CharacterClass.Comma))
        {
            return content[0] == '0' ? GapAmbiguity.PaddedGroup : GapAmbiguity.Group;
        }

        return digits > 0 && gap == CharacterClass.Comma ? GapAmbiguity.Decimal : GapAmbiguity.None;
    }
}
