using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Columns;

/// <summary>What a table's first rows are: titles and goal rows, then perhaps a header, then dishes.</summary>
internal sealed class TableLayout
{
    /// <param name="rows">The first rows that are not blank.</param>
    /// <param name="options">A column that they name shows where the header is.</param>
    public TableLayout(List<SavedRow> rows, TableOptions options)
    {
        var (header, start) = new HeaderSearch(WithNumbers(rows), options).Find();
        Header = header ? rows[start - 1] : null;
        Above = rows[..(header ? start - 1 : start)];
        Body = rows[start..];
        Width = (Header ?? Body.FirstOrDefault())?.Count ?? 0;
        Numbers = [.. ColumnsOfNumbers(Body).Where(column => column < Width)];
    }

    public List<SavedRow> Above { get; }

    public SavedRow? Header { get; }

    /// <summary>The first dishes.</summary>
    public List<SavedRow> Body { get; }

    /// <summary>How many cells a row may have.</summary>
    public int Width { get; }

    /// <summary>The columns of numbers.</summary>
    public int[] Numbers { get; }

    /// <summary>The line of the header, or of what there is in its place.</summary>
    public long Line => (Header ?? Body.FirstOrDefault())?.Line ?? 1;

    public IEnumerable<SavedRow> GoalRows => Above.Where(row => Headers.GoalOf(row) != Role.None);

    public bool HasGoal => GoalRows.Any()
        || (Header?.Cells ?? []).Any(cell => Headers.LooseRoleOf(cell) is Role.Target or Role.Budget or Role.Sum);

    /// <summary>Whether it is plainly a table, even with no goal, and no judge file with a fault.</summary>
    public bool IsPlainlyTable =>
        Numbers.Length > 0 && IsFull(Body[0]) && 4 * Body.Count(IsFull) >= 3 * Body.Count
        && (Body.TrueForAll(row => row.Filled.Except(Numbers).Any())
            || (Header is not null && Body[0].Filled.Length == Header.Filled.Length && !Body.Exists(HasTwoNumbersInOne))
            || (Numbers.Length == 1 && Body.Take(3).Any(row => row.NumeralAt(Numbers[0]).Decimals is 1 or 2)
                && !Body.Exists(HasTwoNumbersInOne) && Body.TrueForAll(row => !row[Numbers[0]].Contains(','))));

    /// <summary>The columns in which at least half of the cells, empty ones and errors aside, are numbers.</summary>
    public static int[] ColumnsOfNumbers(IEnumerable<SavedRow> rows) =>
    [
        .. from row in rows
           from column in row.Filled
           group row.NumeralAt(column) by column into cells
           let numbers = cells.Count(cell => cell.IsNumber)
           where numbers > 0 && numbers >= cells.Count(cell => cell.Fault == NumeralFault.Text)
           orderby cells.Key
           select cells.Key,
    ];

    /// <summary>What chooses a column: its header if that is its own, and otherwise its number.</summary>
    public string LabelOf(int column) =>
        Header?[column].ToString() is { Length: > 0 } text
        && Header.Cells.Count(cell => Headers.Matches(cell, text)) == 1
            ? text
            : $"{column + 1}";

    /// <summary>Whether a row has a number in every column of numbers.</summary>
    public bool IsFull(SavedRow row) => Array.TrueForAll(Numbers, row.IsNumber);

    /// <summary>Whether a row's only cell is such as <c>100 200</c>, as a judge file's lines are.</summary>
    public static bool HasTwoNumbersInOne(SavedRow row) =>
        row.Cells is [var only] && only.Contains(' ') && only.All(letter => letter is ' ' or (>= '0' and <= '9'));

    // Where no column holds bare numbers, those with units show where the dishes start.
    private static List<SavedRow> WithNumbers(List<SavedRow> rows) =>
        ColumnsOfNumbers(rows).Length > 0 ? rows : rows.ConvertAll(row => row.Save(row.Count, WithoutUnit));

    private static string WithoutUnit(string cell)
    {
        var number = cell.AsSpan();
        Units.Strip(ref number);
        return number.ToString();
    }
}
