using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tables.Diagnostics;

/// <summary>Makes the errors of tables, whose columns count cells.</summary>
internal static class TableError
{
    private const int MaxListed = 24;

    /// <param name="line">The line of a text, or the row of a sheet.</param>
    /// <param name="column">The cell's index, from 0.</param>
    /// <param name="needs">The option that gets past the fault, or else "goal" or "columns".</param>
    /// <param name="choices">The values to offer for it.</param>
    public static InputException At(
        long line, int column, string message, string? needs = null, params string[] choices) =>
        new(message) { Line = line, Column = column + 1, IsInTable = true, Needs = needs, Choices = choices };

    /// <summary>For a fault of the whole file, or of an option.</summary>
    public static InputException OfInput(string message, string? needs = null, params string[] choices) =>
        new(message) { Needs = needs, Choices = choices };

    public static InputException NoGoal(long line) => At(
        line,
        0,
        "This is a table, which needs a target or a budget. Give --target X or --budget X, or --sum X for the rows "
            + "that add up to X. A query parameter, blob metadata or a column of that name also gives it, "
            + "and so does a row such as \"target,70\" above the header.",
        "goal");

    /// <summary>Names for a message, cut short if they are many.</summary>
    public static string List(string[] names) => List(names, name => Excerpt.Quote(name));

    public static string List<T>(T[] items, Func<T, string> describe) =>
        string.Join(", ", items.Take(MaxListed).Select(describe)) + (items.Length > MaxListed ? ", ..." : "");
}
