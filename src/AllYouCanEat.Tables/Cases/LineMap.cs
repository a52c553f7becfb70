namespace AllYouCanEat.Tables.Cases;

/// <summary>The line of each row. Only a row that does not follow straight on the one before takes memory.</summary>
internal sealed class LineMap
{
    private readonly List<int> _rows = [];
    private readonly List<int> _lines = [];
    private long _nextLine;

    public int Count { get; private set; }

    /// <summary>The rows that start a block: the first, and each that follows a blank or skipped line.</summary>
    public IReadOnlyList<int> BlockStarts => _rows;

    /// <summary>The line of each of <see cref="BlockStarts"/>.</summary>
    public List<int> BlockLines => _lines;

    public void Add(long line)
    {
        if (line != _nextLine)
        {
            _rows.Add(Count);
            _lines.Add((int)line);
        }

        (Count, _nextLine) = (Count + 1, line + 1);
    }

    public int BlockStartOf(int row) => _rows[LastUpTo(_rows, row)];

    /// <summary>The index of the last block that starts at or above a line, or -1.</summary>
    public int BlockOf(long line) => LastUpTo(_lines, (int)line);

    public long LineOf(int row)
    {
        var at = LastUpTo(_rows, row);
        return _lines[at] + (row - _rows[at]);
    }

    /// <summary>How many rows stand above a line.</summary>
    public int CountAbove(long line)
    {
        var at = BlockOf(line);
        return at < 0 ? 0 : (int)Math.Min(_rows[at] + line - _lines[at], at + 1 < _rows.Count ? _rows[at + 1] : Count);
    }

    private static int LastUpTo(List<int> sorted, int value) =>
        sorted.BinarySearch(value) is var at && at >= 0 ? at : ~at - 1;
}
