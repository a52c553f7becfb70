namespace AllYouCanEat.Reading.Judge;

/// <summary>
/// What the judge reader notices and reads all the same: warnings, and hints that would explain why the numbers later
/// fail to come out even.
/// </summary>
internal sealed class JudgeDiagnostics(LineScanner line, NumberLayout layout)
{
    private const int MaxWarnings = 100;

    private const string CurlHint =
        " The input has no line breaks: if `curl -d` sent it, which strips them, use `curl --data-binary`.";

    private readonly List<InputWarning> _warnings = [];
    private string? _titleHint;
    private string? _groupingHint;
    private string? _layoutHint;

    public IReadOnlyList<InputWarning> Warnings => _warnings;

    /// <summary>Sentences to end an error with.</summary>
    public string Hints => TitleHint + (line.SeesOneLine ? CurlHint : _groupingHint ?? _layoutHint);

    /// <summary>A title may have held T only if no line holds T alone.</summary>
    public string? TitleHint => layout.StartsAlone ? null : _titleHint;

    private bool HasRoom => _warnings.Count < MaxWarnings;

    public void NoteSkipped(Word text, bool isTitle)
    {
        if (HasRoom)
        {
            var quoted = line.Quote(text, text);
            Warn($"Skipped the {(isTitle ? "title" : "comment")} {quoted}.");
            _titleHint = isTitle ? $" Line {line.Line}, {quoted}, was skipped as a title." : _titleHint;
        }
    }

    /// <summary>Notes a pair in a file of pairs.</summary>
    public void NotePair()
    {
        if (line.Words is [var first, { Ambiguity: GapAmbiguity.Decimal } second] && second.Gap != layout.Separator
            && HasRoom && !line.HasFault())
        {
            Warn($"Read {line.Quote(first, second)} as two numbers, not as one with a decimal comma.");
        }
    }

    public void NoteEvenRows(TransposedCaseDetector rows)
    {
        if (HasRoom)
        {
            Warn($"Read pairs from line {rows.FirstLine} on, though {rows.Readings}.");
        }
    }

    /// <summary>Notes a stretch of good numbers on a line that is not one pair in a file of pairs.</summary>
    public void NoteUnpaired(bool isAfterFirstLine)
    {
        var lacksPairs = isAfterFirstLine && layout is { StartsAlone: true, IsPairs: false };
        if (lacksPairs)
        {
            _layoutHint ??= $" Check line {line.Line}, where the first N and M do not stand alone.";
        }

        if (_groupingHint is null && FindGroups() is { } groups)
        {
            _groupingHint = HintAbout(groups);
            if (lacksPairs && HasRoom)
            {
                Warn($"Read {groups} as separate numbers, not as one with digit grouping.");
            }
        }

        if (layout.IsPairs && line.EndsLine && HasRoom)
        {
            Warn($"Read {line.Summary.Count / 2} pairs of numbers from one line, where other lines hold one.");
        }
    }

    /// <summary>The hint about digit grouping on the current line, which is empty if there is none.</summary>
    public string HintForLine() => FindGroups() is { } groups ? HintAbout(groups) : "";

    private string HintAbout(string groups) => $" If {groups} on line {line.Line} is one number, remove its grouping.";

    private string? FindGroups()
    {
        var words = line.Words;
        for (var i = 0; i < words.Length; i++)
        {
            if (words[i].Ambiguity >= GapAmbiguity.Group)
            {
                var (first, last) = NumberLayout.Surround(words, i);
                return line.Quote(words[first], words[last]);
            }
        }

        return null;
    }

    private void Warn(string message) => _warnings.Add(new InputWarning(line.Line, message));
}
