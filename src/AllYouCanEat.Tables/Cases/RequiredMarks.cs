using AllYouCanEat.Tables.Columns;

namespace AllYouCanEat.Tables.Cases;

/// <summary>The cells of a column that marks the rows which must be taken.</summary>
internal static class RequiredMarks
{
    private static readonly string[] Yes =
        ["x", "yes", "true", "1", "y", "✓", "✔", "☑", "×", "ja", "wahr", "oui", "vrai", "si", "sí", "sim", "да"];

    private static readonly string[] No =
        ["", "no", "false", "0", "n", "-", "–", "☐", "nein", "falsch", "non", "faux", "não", "нет"];

    /// <summary>Null for a cell that says neither.</summary>
    public static bool? Read(ReadOnlySpan<char> cell) => IsIn(No, cell) ? false : IsIn(Yes, cell) ? true : null;

    private static bool IsIn(string[] words, ReadOnlySpan<char> cell)
    {
        foreach (var word in words)
        {
            if (Headers.Matches(cell, word))
            {
                return true;
            }
        }

        return false;
    }
}
