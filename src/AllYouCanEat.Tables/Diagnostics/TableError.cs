using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tables.Diagnostics;

/// <summary>Makes the errors of tables, whose columns count cells.</summary>
internal static class TableError
{
    /// <param name="line">The line of a text, or the row of a sheet.</param>
    /// <param name="column">The cell's index, from 0.</param>
    public static InputException At(long line, int column, string message, string? needs = null) =>
        new(message) { Line = line, Column = column + 1, IsInTable = true, Needs = needs };

    public static InputException OfColumns(long line, string message, string[] choices) =>
        new(message) { Line = line, Column = 1, IsInTable = true, Needs = "columns", Choices = choices };

    /// <summary>For a fault of the whole file, or of an option.</summary>
    public static InputException OfInput(string message, string? needs = null) => new(message) { Needs = needs };

    /// <summary>Names for a message, cut short if they are many.</summary>
    public static string List(string[] names) =>
        string.Join(", ", names.Take(12).Select(name => Excerpt.Quote(name))) + (names.Length > 12 ? ", ..." : "");
}
