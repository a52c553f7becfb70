using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Columns;

/// <summary>
/// Finds the header among a table's first rows: by its words if it has known ones, and otherwise as text over the
/// numbers. In doubt a row counts as a dish, which is then refused, rather than as a title, which would be lost.
/// </summary>
internal sealed class HeaderSearch
{
    private readonly List<SavedRow> _rows;
    private readonly TableOptions _options;
    private readonly int[] _numbers;

    // The first row that has a number in a column of numbers, goal rows aside.
    private readonly int _firstNumbers;

    public HeaderSearch(List<SavedRow> rows, TableOptions options)
    {
        (_rows, _options) = (rows, options);
        var late = rows.SkipWhile(row => IsGoal(row) || !row.HasNumber).ToList();
        _numbers = TableLayout.ColumnsOfNumbers(late[(late.Count / 2)..].Concat(late.Where(IsDishLike).Take(1)));
        var first = rows.FindIndex(row => !IsGoal(row) && _numbers.Any(row.IsNumber));
        _firstNumbers = first < 0 ? rows.Count : first;

        bool IsDishLike(SavedRow row) => row.Filled.Length >= late[^1].Filled.Length;
    }

    /// <summary>Whether there is a header, and the index of the first dish, which follows it.</summary>
    public (bool HasHeader, int Start) Find()
    {
        if ((ByWords() ?? ByShape()) is { } header)
        {
            return (true, header + 1);
        }

        var start = _rows.FindIndex(row => !IsGoal(row) && _numbers.Any(column => HasNumberOrFault(row, column)));
        return (false, start >= 0 ? start : _rows.TakeWhile(IsGoal).Count());
    }

    private static bool IsGoal(SavedRow row) => Headers.GoalOf(row) != Role.None;

    // Anything but a possible header is a number, or one gone wrong.
    private static bool HasNumberOrFault(SavedRow row, int column) => !row[column].IsEmpty && !Headers.CouldHead(row, column);

    /// <summary>The row with the most known words. On a tie, the one nearest to the numbers.</summary>
    private int? ByWords() => (
        from index in Enumerable.Range(0, _rows.Count)
        let row = _rows[index]
        let known = row.Filled.Where(column => IsKnown(row[column])).ToArray()
        where !IsGoal(row) && (index > _firstNumbers
            ? known.Length > 1 && !row.HasNumber
            : known.Length > 1 || (known is [var only] && (_numbers.Contains(only) || HeadsNames(row, only))))
        orderby known.Length descending, Math.Abs(index - _firstNumbers)
        select (int?)index).FirstOrDefault();

    private bool IsKnown(ReadOnlySpan<char> cell) => Headers.RoleOf(cell) != Role.None
        || ((Headers.Matches(cell, _options.Happiness) || Headers.Matches(cell, _options.Weight))
            && !(int.TryParse(cell, out var number) && number <= TableLimits.MaxColumns));

    // As in "item,2025,2026", while "item,5" is a dish.
    private bool HeadsNames(SavedRow row, int column) =>
        row.Filled.Length > 1 && Headers.RoleOf(row[column]) == Role.Name && _numbers.All(row.Filled.Contains)
        && _numbers.All(number => !row.IsNumber(number) || IsYear(row[number]));

    private static bool IsYear(ReadOnlySpan<char> cell) =>
        cell.Length == 4 && int.TryParse(cell, out var year) && year is >= 1900 and < 2100;

    /// <summary>Of the fullest rows of text over the numbers, the first after any blank line.</summary>
    private int? ByShape()
    {
        int? best = null;
        for (var index = 0; index < _firstNumbers && _numbers.Length > 0; index++)
        {
            var row = _rows[index];
            if (IsGoal(row) || row.Count <= _numbers[^1] || !_numbers.Any(row.Filled.Contains))
            {
                continue;
            }

            if (_numbers.Any(column => HasNumberOrFault(row, column)))
            {
                break;
            }

            // Over a single column, a title looks just like a header.
            var follows = index > 0 && row.Line == _rows[index - 1].Line + 1 && !IsGoal(_rows[index - 1]);
            var gain = row.Filled.Length - (best is { } earlier ? _rows[earlier].Filled.Length : 0);
            best = gain > 0 || (gain == 0 && (!follows || row.Filled.Length == 1)) ? index : best;
        }

        return best;
    }
}
