using System.Runtime.InteropServices;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>
/// Cuts text into words a line at a time, so that a line can be judged as a whole before any of it is believed. A
/// whole file can be one line, so a long line comes in several stretches.
/// </summary>
internal sealed class LineScanner(TextInput input)
{
    /// <summary>A stretch ends at the first gap after this many bytes.</summary>
    public const int StretchBytes = TextInput.StretchBytes;

    private readonly List<Word> _words = [];
    private WordReader _line;
    private bool _hasPassedCtrlZ;

    // The stretch's offset and column, and the place of the input's position.
    private int _start;
    private long _column;
    private (long Line, long Column) _next = (1, 1);

    /// <summary>The line that the stretch is on.</summary>
    public long Line { get; private set; }

    public Span<Word> Words => CollectionsMarshal.AsSpan(_words);

    /// <summary>What is known of the whole line so far.</summary>
    public ref readonly WordReader Summary => ref _line;

    /// <summary>The comment or title that ends the stretch, if any.</summary>
    public Word? Skipped { get; private set; }

    /// <summary>The column after the stretch.</summary>
    public long EndColumn { get; private set; }

    public bool EndsLine { get; private set; } = true;

    public bool EndsInput { get; private set; }

    /// <summary>Nothing that has been scanned bears on how the next bytes are read.</summary>
    public bool IsBetweenLines => EndsLine && !_hasPassedCtrlZ;

    /// <summary>There is no line break in the text so far, nor in the text in view.</summary>
    public bool SeesOneLine => _next.Line == 1 && !input.Rest.ContainsAny("\r\n"u8);

    /// <summary>Reads the next stretch. The input must not need a fill.</summary>
    public void Scan()
    {
        _line = EndsLine ? default : _line;
        (Line, _column) = _next;
        _start = input.Position;
        _words.Clear();
        Skipped = null;

        var text = input.Text;
        var position = _start;
        while (position - _start < StretchBytes)
        {
            var symbol = Characters.Classify(text[position..], out var length);
            if (symbol.IsAny(CharacterClass.EndOfLine))
            {
                break;
            }

            if (symbol.IsAny(CharacterClass.Blank | CharacterClass.Delimiter | CharacterClass.CtrlZ))
            {
                _hasPassedCtrlZ |= symbol == CharacterClass.CtrlZ;
                _line.PassOver(symbol);
                position += length;
            }
            else if (symbol == CharacterClass.Hash || text[position..].StartsWith("\"#"u8))
            {
                position = Skip(position);
            }
            else if (_line.Read(text, ref position) is { } word)
            {
                _words.Add(_hasPassedCtrlZ ? word with { Fault = Fault.AfterCtrlZ } : word);
            }
        }

        StopAt(position);
    }

    /// <summary>Takes the stretch back, and skips it with the rest of its line.</summary>
    public void SkipAsTitle()
    {
        _words.Clear();
        _line = default;
        StopAt(Skip(_start));
    }

    /// <summary>Counts whole lines that the caller has taken from the input itself.</summary>
    public void CountLines(int count) => _next.Line += count;

    public long ColumnOf(int offset) => _column + Characters.Count(input.Text[_start..offset]);

    public string Quote(Word first, Word last) => Excerpt.Quote(input.Text[first.Start..last.End]);

    public bool HasFault() =>
        Skipped is { Fault: not Fault.None } || _words.Exists(static word => word.Fault != Fault.None);

    // Skipping a row that starts with one of these would lose a dish.
    private static bool IsSpreadsheetError(ReadOnlySpan<byte> text)
    {
        text = text.TrimStart((byte)'"');
        return text.StartsWith("#N/A"u8) || text.StartsWith("#REF!"u8) || text.StartsWith("#VALUE!"u8)
            || text.StartsWith("#DIV/0!"u8) || text.StartsWith("#NUM!"u8) || text.StartsWith("#NAME?"u8)
            || text.StartsWith("#NULL!"u8);
    }

    private int Skip(int start)
    {
        var text = input.Text[start..];
        text = text[..Characters.LengthUntil(text, CharacterClass.None)];
        var binary = Characters.IndexOfBinary(text);
        var fault = binary >= 0 ? Fault.Binary
            : text.Length > Limits.MaxTokenBytes ? Fault.TooLong
            : IsSpreadsheetError(text) ? Fault.SpreadsheetError : Fault.None;
        Skipped = new Word(
            start + Math.Max(binary, 0), start + text.Length, 0, fault, CharacterClass.None, GapAmbiguity.None);
        return start + text.Length;
    }

    private void StopAt(int position)
    {
        var symbol = Characters.Classify(input.Text[position..], out var length);
        EndsLine = symbol.IsAny(CharacterClass.EndOfLine);
        EndsInput = symbol == CharacterClass.EndOfText;
        EndColumn = ColumnOf(position);
        _next = symbol == CharacterClass.LineBreak ? (Line + 1, 1) : (Line, EndColumn);
        input.Position = EndsLine ? position + length : position;
    }
}
