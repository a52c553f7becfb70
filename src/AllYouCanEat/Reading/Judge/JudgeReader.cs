using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>
/// Reads a judge file as people save it. A form that has one reading gives that reading, and any other is refused
/// with its place and cause.
/// </summary>
internal sealed class JudgeReader : ICaseReader
{
    private readonly TextInput _input;
    private readonly LineScanner _line;
    private readonly NumberLayout _layout = new();
    private readonly JudgeGrammar _grammar = new();
    private readonly TransposedCaseDetector _transposed = new();
    private readonly JudgeDiagnostics _diagnostics;
    private int _wordsTaken;

    public JudgeReader(TextInput input)
    {
        _input = input;
        _line = new LineScanner(input);
        _diagnostics = new JudgeDiagnostics(_line, _layout);
    }

    public bool HasEnded { get; private set; }

    public int? DeclaredCases => _grammar.DeclaredCases;

    public IReadOnlyList<InputWarning> Warnings => _diagnostics.Warnings;

    public bool TryRead(CaseBlock block)
    {
        while (!block.IsFull && !HasEnded)
        {
            if (_wordsTaken < _line.Words.Length)
            {
                Take(_line.Words[_wordsTaken++], block);
            }
            else if (_line.Skipped is { Fault: not Fault.None } skipped)
            {
                throw Refuse(skipped, skipped.Fault.Explain(), block);
            }
            else if (_line.EndsInput)
            {
                HasEnded = _grammar.IsComplete ? true : throw EndedEarly(block);
            }
            else if (!TakeCleanLines(block))
            {
                if (_input.NeedsFill)
                {
                    return false;
                }

                ScanLine(block);
            }
        }

        return true;
    }

    // A file has an odd count of numbers, so if a line such as "2 cases" held T, what remains is refused.
    private static bool IsTitle(ReadOnlySpan<Word> words) =>
        words is [{ Fault: Fault.Text }, ..] or [_, { Fault: Fault.Text }, ..];

    private bool TakeCleanLines(CaseBlock block)
    {
        // A tiny file is read sooner than the fast path is compiled.
        var canStart = _layout.IsPairs && _line.IsBetweenLines && !_transposed.IsWatching
            && _input.Rest.Length > FastLineParser.Window;
        var lines = canStart ? _grammar.AcceptCleanLines(_input, _layout.CleanSeparator, block) : 0;
        _line.CountLines(lines);
        return lines > 0;
    }

    private void ScanLine(CaseBlock block)
    {
        var startsLine = _line.EndsLine;
        _line.Scan();
        _wordsTaken = 0;
        var isTitle = DeclaredCases is null && IsTitle(_line.Words);
        if (isTitle)
        {
            _line.SkipAsTitle();
        }

        if (_line.Skipped is { Fault: Fault.None } skipped)
        {
            _diagnostics.NoteSkipped(skipped, isTitle);
        }

        // A faulty word, or any word after the last case, gives a better message than the line's count would.
        _layout.Judge(_line);
        var count = _line.Summary.Count;
        if (count >= TransposedCaseDetector.MinWidth || !_line.EndsLine || _transposed.IsWatching)
        {
            WatchRows(startsLine, block);
        }

        if (_layout.IsPairs && count == 2)
        {
            _diagnostics.NotePair();
        }
        else if (count > 0 && !_grammar.IsComplete && !_line.HasFault())
        {
            if (_layout.IsPairs && _line.EndsLine && count % 2 == 1)
            {
                throw OddCount(block);
            }

            _diagnostics.NoteUnpaired(isAfterFirstLine: DeclaredCases is not null);
        }
    }

    private void WatchRows(bool startsLine, CaseBlock block)
    {
        if (startsLine)
        {
            _transposed.StartLine(_line.Line, _grammar.DishesAhead(block), _grammar.Case);
        }

        if (_line.EndsLine && _transposed.EndLine(_line.Summary.Count) && !_line.HasFault())
        {
            _diagnostics.NoteEvenRows(_transposed.WrapsEvenly ? _transposed : throw _transposed.Refusal());
        }
    }

    private void Take(Word word, CaseBlock block)
    {
        if (_grammar.IsComplete && word.Fault != Fault.Binary)
        {
            throw Refuse(word, "which is data after the last case", block, _diagnostics.Hints);
        }

        if (word.Fault != Fault.None)
        {
            throw Refuse(word, word.Fault.Explain(), block, word.Fault == Fault.TooLarge ? _diagnostics.Hints : "");
        }

        if (_grammar.Accept(word.Value, block) is { } problem)
        {
            throw Refuse(word, problem, block, _diagnostics.Hints);
        }
    }

    private InputException OddCount(CaseBlock block)
    {
        var count = Excerpt.Count(_line.Summary.Count, "number", "numbers");
        var message = $"{_grammar.Expectation(block, asPair: true)}, but found {count} on the line";
        var words = _line.Words;
        var rows = _transposed.IsWatching ? $" Write one dish on each line: {_transposed.Readings}." : null;
        return words.IsEmpty
            ? Error($"{message}.", null, rows)
            : Error($"{message}: {_line.Quote(words[0], words[^1])}.", words[^1], rows ?? _diagnostics.HintForLine());
    }

    private InputException EndedEarly(CaseBlock block)
    {
        var expected = _grammar.Expectation(block);
        return _line is { Line: 1, EndColumn: 1 }
            ? Error($"{expected}, but found an empty file.", null, null)
            : Error($"{expected}, but found the end of the file{_grammar.Shortfall(block)}.", null, _diagnostics.Hints);
    }

    private InputException Refuse(Word word, string problem, CaseBlock block, string hints = "") =>
        Error($"{_grammar.Expectation(block)}, but found {_line.Quote(word, word)}, {problem}.", word, hints);

    /// <summary>What the whole input looks like says more than any hint about one line.</summary>
    private InputException Error(string message, Word? word, string? hints)
    {
        var format = FormatHints.Describe(_input.Start, _input.IsStartWhole);
        return new(message + (format is null ? hints : _diagnostics.TitleHint + format))
        {
            Line = _line.Line,
            Column = word is { } at ? _line.ColumnOf(at.Start) : _line.EndColumn,
            Case = _grammar.Case,
        };
    }
}
