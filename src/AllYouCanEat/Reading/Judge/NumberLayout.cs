using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>
/// How a file sets out its numbers, learnt from its first <c>N M</c>, and what that says about a gap that could be
/// inside a number.
/// </summary>
internal sealed class NumberLayout
{
    // The first N and M are the file's second and third numbers.
    private const int WordsToFirstTarget = 3;

    private long _words;

    /// <summary>The first N and M stand alone on their line, so every later line must hold pairs.</summary>
    public bool IsPairs { get; private set; }

    /// <summary>T stands alone on its line.</summary>
    public bool StartsAlone { get; private set; }

    /// <summary>What separates the first N from its M.</summary>
    public CharacterClass Separator { get; private set; }

    /// <summary>The separator of lines that <see cref="FastLineParser"/> may read, or 0 if there are none.</summary>
    public byte CleanSeparator { get; private set; }

    /// <summary>Learns from a stretch, and makes two of its words one faulty word if they may be one number.</summary>
    public void Judge(LineScanner line)
    {
        Learn(line);
        var words = line.Words;
        var culprit = -1;
        for (var i = 0; i < words.Length; i++)
        {
            // Of several gaps in doubt, the first that is foreign to the file is the likeliest cause.
            if (words[i].Ambiguity != GapAmbiguity.None && IsAmbiguous(words[i], line)
                && (culprit < 0 || (words[culprit].Gap == Separator && words[i].Gap != Separator)))
            {
                culprit = i;
            }
        }

        if (culprit >= 0)
        {
            var (first, last) = Surround(words, culprit);
            var fault = words[culprit].Ambiguity == GapAmbiguity.Decimal ? Fault.CommaInside : Fault.Grouping;
            words[first] = words[first] with { End = words[last].End, Fault = fault };
        }
    }

    /// <summary>The words that would be one number if the gap before <paramref name="index"/> were inside it.</summary>
    public static (int First, int Last) Surround(ReadOnlySpan<Word> words, int index)
    {
        var last = index;
        while (last + 1 < words.Length && words[last + 1].Ambiguity >= GapAmbiguity.Group
            && words[last + 1].Gap == words[index].Gap)
        {
            last++;
        }

        var first = Math.Max(index - 1, 0);
        while (first > 0 && words[first].Ambiguity >= GapAmbiguity.Group && words[first].Gap == words[index].Gap)
        {
            first--;
        }

        return (first, last);
    }

    private void Learn(LineScanner line)
    {
        var before = _words;
        _words += line.Words.Length;
        if (before < WordsToFirstTarget && _words >= WordsToFirstTarget)
        {
            Separator = line.Words[(int)(WordsToFirstTarget - 1 - before)].Gap;
        }

        StartsAlone |= line.EndsLine && _words == 1;
        if (line.EndsLine && _words == WordsToFirstTarget && line.Summary.Count == 2)
        {
            IsPairs = true;
            CleanSeparator = (byte)(Separator switch
            {
                CharacterClass.Comma => ',',
                CharacterClass.Semicolon => ';',
                CharacterClass.Tab => '\t',
                _ => ' ',
            });
        }
    }

    private bool IsAmbiguous(Word word, LineScanner line)
    {
        // In `5 1,200` or `1 200;7`, one of the two kinds of gap is probably not a separator.
        if (line.Summary.Gaps != word.Gap)
        {
            return true;
        }

        // Without a pair to go by, a gap is believed if it is usual and what follows it is not padded.
        if (!(IsPairs && line.EndsLine && line.Summary.Count == 2))
        {
            return word.Ambiguity == GapAmbiguity.PaddedGroup || !word.Gap.IsAny(Separator | CharacterClass.Space);
        }

        // A pair is believed unless it looks more like one number whose partner is missing, as `4,5;` does.
        var hasEmptyCell = line.Summary.Margins.IsAny(Separator & (CharacterClass.Delimiter | CharacterClass.Tab));
        return word.Gap != Separator && (hasEmptyCell || word.Gap switch
        {
            // A file has semicolons because its numbers have decimal commas.
            CharacterClass.Comma => word.Ambiguity >= GapAmbiguity.Group || Separator == CharacterClass.Semicolon,
            CharacterClass.OddSpace => word.Ambiguity == GapAmbiguity.PaddedGroup,
            _ => false,
        });
    }
}
