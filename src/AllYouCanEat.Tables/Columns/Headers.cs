using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Columns;

internal enum Role
{
    None,
    Name,
    Case,
    Happiness,
    Weight,
    Quantity,
    Target,
    Budget,
    Sum,
    Required,

    /// <summary>An option has taken away the role that its header gave it.</summary>
    Unused,

    /// <summary>A usual word for a column of numbers. It shows where the header is, and no more.</summary>
    Amount,
}

/// <summary>The words that give a column its role.</summary>
internal static class Headers
{
    // Of several name columns, the one that comes first here is taken.
    private static readonly (string Word, Role Role)[] Words =
    [
        ("name", Role.Name), ("item", Role.Name), ("dish", Role.Name), ("id", Role.Name), ("case", Role.Case),
        ("happiness", Role.Happiness), ("value", Role.Happiness), ("profit", Role.Happiness),
        ("weight", Role.Weight), ("cost", Role.Weight), ("quantity", Role.Quantity), ("qty", Role.Quantity),
        ("target", Role.Target), ("budget", Role.Budget), ("sum", Role.Sum),
        ("amount", Role.Amount), ("price", Role.Amount),
    ];

    public static Role RoleOf(ReadOnlySpan<char> header) =>
        RankOf(header) is >= 0 and var at ? Words[at].Role : default;

    /// <summary>The role of a plural, or of a word with a unit such as <c>Weight (kg)</c>.</summary>
    public static Role LooseRoleOf(string header)
    {
        var word = header.Split('(', '[')[0].TrimEnd(':', ' ').ToLowerInvariant();
        var role = RoleOf(word switch
        {
            "quantities" => "quantity",
            "dishes" => "dish",
            [.., 's'] => word[..^1],
            _ => word,
        });
        return role is Role.Happiness or Role.Weight or Role.Amount || Matches(header, word) ? role : Role.None;
    }

    public static int RankOf(ReadOnlySpan<char> header)
    {
        for (var i = 0; i < Words.Length; i++)
        {
            if (Matches(header, Words[i].Word))
            {
                return i;
            }
        }

        return -1;
    }

    public static bool Matches(ReadOnlySpan<char> header, string? word) =>
        word is not null && header.Equals(word.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);

    public static bool IsYear(ReadOnlySpan<char> cell) =>
        cell.Length == 4 && int.TryParse(cell, out var year) && year is >= 1900 and < 2100;

    /// <summary>Whether text above a column of numbers could be its header, and is not a number gone wrong.</summary>
    public static bool CouldHead(Row row, int column)
    {
        var text = row[column].ToString();
        var start = text.FirstOrDefault(char.IsLetterOrDigit);
        return row.NumeralAt(column).Fault == NumeralFault.Text && !CellPatterns.IsMissingValue(text)
            && (char.IsLetter(start) || text is "#" or "%" or "$" or "€" or "£")
            && NumeralParser.Parse(text.AsSpan(text.LastIndexOf(' ') + 1)).Decimals == 0;
    }

    /// <summary>The role of a row whose two cells are a goal's word and its number, or none.</summary>
    public static Role GoalOf(SavedRow row) =>
        row.Filled is [var word, var number]
        && RoleOf(row[word].TrimEnd(": ")) is (Role.Target or Role.Budget or Role.Sum) and var role
        && row.NumeralAt(number).Fault != NumeralFault.Text
            ? role
            : Role.None;
}
