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
        ("target", Role.Target), ("budget", Role.Budget), ("amount", Role.Amount), ("price", Role.Amount),
    ];

    private static readonly string[] Gaps =
        ["n/a", "n.a.", "na", "nan", "inf", "infinity", "null", "none", "tbd", "unknown"];

    public static Role RoleOf(ReadOnlySpan<char> header) =>
        RankOf(header) is >= 0 and var at ? Words[at].Role : default;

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

    /// <summary>Whether text above a column of numbers could be its header, and is not a number gone wrong.</summary>
    public static bool CouldHead(Row row, int column)
    {
        var text = row[column].ToString();
        var start = text.FirstOrDefault(char.IsLetterOrDigit);
        return row.NumeralAt(column).Fault == NumeralFault.Text && !Array.Exists(Gaps, gap => Matches(text, gap))
            && (char.IsLetter(start) || text is "#" or "%" or "$" or "€" or "£")
            && NumeralParser.Parse(text.AsSpan(text.LastIndexOf(' ') + 1)).Decimals == 0;
    }

    /// <summary>The role of a row whose two cells are a goal's word and its number, or none.</summary>
    public static Role GoalOf(SavedRow row) =>
        row.Filled is [var word, var number]
        && RoleOf(row[word].TrimEnd(": ")) is (Role.Target or Role.Budget) and var role
        && row.NumeralAt(number).Fault != NumeralFault.Text
            ? role
            : Role.None;

    /// <summary>Whether a row's name says that it adds up the others.</summary>
    public static bool IsTotal(ReadOnlySpan<char> name)
    {
        if (name.IsEmpty || (name[0] | 0x20) is not ('t' or 's' or 'g'))
        {
            return false;
        }

        name = name.TrimEnd(": ");
        return Matches(name, "total") || Matches(name, "sum") || Matches(name, "totals") || Matches(name, "subtotal")
            || Matches(name, "grand total");
    }
}
