using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Validation;

/// <summary>The current line, held to clean bytes: plain numbers, one space between them, and one LF.</summary>
internal sealed class StrictLine(TextInput input, BreachHandler breach, CancellationToken cancellation)
{
    private const CharacterClass Gap = CharacterClass.Blank | CharacterClass.Delimiter;

    private long _number;
    private int _start;
    private int _length;
    private int _breakLength;
    private (long Line, long Column) _after = (1, 1);

    /// <summary>False for a blank line, a comment or a title, which take the place of no line of numbers.</summary>
    public bool HoldsNumbers
    {
        get
        {
            var text = Text[LengthOfGap(0)..];
            var first = text[..Characters.LengthUntil(text, Gap)];
            var second = text[first.Length..].TrimStart(" \t"u8);
            return !text.StartsWith((byte)'#') && (first.ContainsAnyInRange((byte)'0', (byte)'9')
                || (_number > 1 && NumberParser.CountDigits(second) > 0));
        }
    }

    private ReadOnlySpan<byte> Text => input.Text.Slice(_start, _length);

    public static string Expected(string place, string what) => $"{place}{(place == "" ? 'E' : 'e')}xpected {what}";

    /// <summary>Moves to the next line, if there is one.</summary>
    public async ValueTask<bool> NextAsync()
    {
        if (input.NeedsFill)
        {
            await input.FillAsync(cancellation);
        }

        if (input.Rest.IsEmpty)
        {
            return false;
        }

        (_number, _start) = (_number + 1, input.Position);
        _length = Characters.LengthUntil(input.Rest, CharacterClass.None);
        var isBinary = Characters.IndexOfBinary(Text) >= 0;
        if (isBinary || _length > Limits.MaxTokenBytes)
        {
            _after = (_number, 1);
            var fault = isBinary ? Fault.Binary : Fault.TooLong;
            throw Fatal($"Expected a line of numbers, but found {Excerpt.Quote(Text)}, {fault.Explain()}.");
        }

        Characters.Classify(input.Rest[_length..], out _breakLength);
        input.Position += _length + _breakLength;
        _after = _breakLength > 0 ? (_number + 1, 1) : (_number, ColumnOf(_length));
        return true;
    }

    /// <summary>Reports each breach on the line, and gives its first number if that has a reading.</summary>
    public long? Check(string place, Field[] fields)
    {
        long? first = null;
        var at = 0;
        for (var i = 0; i < fields.Length; i++)
        {
            var gap = Text.Slice(at, LengthOfGap(at));
            if (at + gap.Length == _length)
            {
                Report(_length, Expected(place, fields[i].Name), "the end of the line");
                at = _length;
                break;
            }

            if (!gap.SequenceEqual(i == 0 ? [] : " "u8))
            {
                Report(at, Expected(place, i == 0 ? fields[i].Name : "one space"), Excerpt.Quote(gap));
            }

            at += gap.Length;
            var value = CheckNumber(place, fields[i], ref at);
            first = i == 0 ? value : first;
        }

        if (at < _length)
        {
            Report(at, Expected(place, "the end of the line"), Excerpt.Quote(Text[at..]));
        }

        var lineBreak = input.Text.Slice(_start + _length, _breakLength);
        if (lineBreak is not [(byte)'\n'])
        {
            Report(_length, Expected(place, "LF"), lineBreak switch
            {
                [] => "the end of the file",
                [(byte)'\r'] => "CR",
                [(byte)'\r', _] => "CR LF",
                _ => Excerpt.Quote(lineBreak),
            });
        }

        return first;
    }

    /// <summary>Reports that the line should not be there.</summary>
    public void RefuseWhole(string expected) =>
        Report(0, expected, _length == 0 ? "an empty line" : Excerpt.Quote(Text));

    /// <summary>A breach after the line, past which nothing can be checked.</summary>
    public InputException Fatal(string message) => new(message) { Line = _after.Line, Column = _after.Column };

    private long? CheckNumber(string place, Field field, ref int at)
    {
        var word = Text.Slice(at, Characters.LengthUntil(Text[at..], Gap));
        var fault = NumberParser.Parse(word, out var value);
        var isPlain = NumberParser.CountDigits(word) == word.Length && word is not [(byte)'0', _, ..];
        if (fault is Fault.Negative or Fault.TooLarge || (fault == Fault.None && (value < 1 || value > field.Max)))
        {
            Report(at, Expected(place, $"{field.Name} from 1 to {field.Max}"), Excerpt.Quote(word));
        }

        if (!isPlain && fault != Fault.Negative)
        {
            Report(at, Expected(place, $"{field.Name} as plain digits with no leading zero"), Excerpt.Quote(word));
        }

        at += word.Length;
        return fault == Fault.None || NumberParser.Parse(word.Trim((byte)'"'), out value) == Fault.None ? value : null;
    }

    private int LengthOfGap(int at) => Characters.LengthUntil(Text[at..], ~Gap);

    private int ColumnOf(int offset) => Characters.Count(Text[..offset]) + 1;

    private void Report(int offset, string expected, string found) =>
        breach(_number, ColumnOf(offset), $"{expected}, but found {found}.");
}
