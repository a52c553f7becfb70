using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>
/// Notices a case whose dishes stand as two rows of N numbers, with M before or after them. Practice sites mean all H
/// and then all W by that. A row may be wrapped, in lines of one width.
/// </summary>
internal sealed class TransposedCaseDetector
{
    /// <summary>Two rows of two are how every file sets out two dishes.</summary>
    public const int MinWidth = 3;

    private int _length;
    private int _width;
    private int _seen;
    private int? _case;

    /// <summary>Every line since the case's start fits the layout, so the next must be seen too.</summary>
    public bool IsWatching => _length > 0;

    /// <summary>The line on which the first row starts.</summary>
    public long FirstLine { get; private set; }

    /// <summary>Each row fills its last line, so the lines may just as well be one run of pairs, wrapped.</summary>
    public bool WrapsEvenly => _width < _length && _length % _width == 0;

    /// <summary>The two readings, as a clause.</summary>
    public string Readings =>
        $"a row of {Excerpt.Count(_length, "number", "numbers")} and then another may be all H and then all W, or "
        + "pairs of H and W";

    public InputException Refusal() =>
        new($"Case {_case}: {Readings}; write one dish on each line.") { Line = FirstLine, Column = 1, Case = _case };

    /// <summary>Called before the first word of a line is taken.</summary>
    public void StartLine(long line, int dishesAhead, int? number)
    {
        if (!IsWatching || _seen == 0 || _seen == 2 * _length)
        {
            (FirstLine, _case, _length, _seen) = (line, number, dishesAhead, 0);
        }
    }

    /// <summary>Whether a line of so many numbers ends the second row.</summary>
    public bool EndLine(long count)
    {
        if (!IsWatching || count == 0)
        {
            return false;
        }

        _width = _seen == 0 ? (int)Math.Min(count, _length) : _width;
        if (_width < MinWidth || count != Math.Min(_width, _length - (_seen % _length)))
        {
            _length = 0;
            return false;
        }

        _seen += (int)count;
        return _seen == 2 * _length;
    }
}
