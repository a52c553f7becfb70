using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Columns;

/// <summary>
/// Finds the header among a table's first rows: by its words if it has known ones, and otherwise as text over the
/// numbers. In doubt a row counts as a dish, which is then refused, rather than as a title, which would be lost.
/// </summary>
internal sealed class HeaderSearch
{
    private const int MaxPreambleRows = 40;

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
        var (byWords, words) = ByWords();
        if (((words > 1 ? null : ByWidth()) ?? byWords ?? ByShape()) is { } header)
        {
            return (true, header + 1);
        }

        var start = _rows.FindIndex(row => !IsGoal(row) && _numbers.Any(column => HasNumberOrFault(row, column)));
        return (false, start >= 0 ? start : _rows.TakeWhile(IsGoal).Count());
    }

    private static bool IsGoal(SavedRow row) => Headers.GoalOf(row) != Role.None;

    // Anything but a possible header is a number, or one gone wrong.
    private static bool HasNumberOrFault(SavedRow row, int column) =>
        !row[column].IsEmpty && !Headers.CouldHead(row, column);

    /// <summary>The row with the most known words. On a tie, the one nearest to the numbers.</summary>
    private (int? Index, int Words) ByWords() => (
        from index in Enumerable.Range(0, _rows.Count)
        let row = _rows[index]
        let known = row.Filled.Where(column => IsKnown(row.Cells[column])).ToArray()
        where !IsGoal(row) && (index > _firstNumbers
            ? (known.Length > 1 || known.Any(column => IsChosen(row.Cells[column]))) && !row.HasNumber
            : known.Length > 1 || (known is [var only] && (_numbers.Contains(only) || HeadsNames(row, only))))
        orderby known.Length descending, Math.Abs(index - _firstNumbers)
        select ((int?)index, known.Length)).FirstOrDefault();

    private bool IsKnown(string cell) => Headers.RoleOf(cell) != Role.None || IsChosen(cell)
        || Headers.LooseRoleOf(cell) is Role.Happiness or Role.Weight;

    private bool IsChosen(string cell) => _options.AmountColumns.Any(choice => Headers.Matches(cell, choice))
        && !(int.TryParse(cell, out var number) && number <= TableLimits.MaxColumns);

    // As in "item,2025,2026", while "item,5" is a dish.
    private bool HeadsNames(SavedRow row, int column) =>
        row.Filled.Length > 1 && Headers.RoleOf(row[column]) == Role.Name && _numbers.All(row.Filled.Contains)
        && _numbers.All(number => !row.IsNumber(number) || Headers.IsYear(row[number]));

    /// <summary>
    /// A row of text that is as wide as the dishes, under narrower rows. Those may hold numbers, as a bank's account
    /// details do.
    /// </summary>
    private int? ByWidth()
    {
        if (_numbers is [])
        {
            return null;
        }

        var usualWidth = _rows[(_rows.Count / 2)..].Where(row => _numbers.Any(row.IsNumber))
            .Select(row => row.Filled.Length).DefaultIfEmpty().Max();
        var (widest, followsNumber) = (0, false);
        for (var index = 0; index < Math.Min(_rows.Count - 1, MaxPreambleRows) && widest < usualWidth; index++)
        {
            var row = _rows[index];
            if (widest > 0 && row.Filled.Length >= Math.Max(usualWidth, widest + (followsNumber ? 1 : 2))
                && !row.HasNumber && _numbers.All(column => Headers.CouldHead(row, column)))
            {
                return index;
            }

            widest = Math.Max(widest, row.Filled.Length);
            followsNumber |= !IsGoal(row) && _numbers.Any(column => HasNumberOrFault(row, column));
        }

        return null;
    }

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
