using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Columns;

/// <summary>Says how to choose the columns. It suggests one only where the headers leave no doubt.</summary>
internal static class ColumnHint
{
    /// <param name="numbers">The columns that may hold amounts.</param>
    /// <param name="all">Every column.</param>
    /// <param name="options">What was given, which a suggestion keeps.</param>
    /// <param name="isSum">The question takes one column.</param>
    /// <param name="isLineTotal">Whether a column already counts the copies that another gives.</param>
    public static string For(
        ColumnProfile[] numbers,
        ColumnProfile[] all,
        TableOptions options,
        bool isSum,
        Func<ColumnProfile, bool> isLineTotal)
    {
        if (numbers is [])
        {
            return ForNoAmounts(all);
        }

        var happiness = Chosen(options.Happiness) ?? Only(words => words.SuggestsHappiness && !words.SuggestsWeight);
        var weight = Chosen(options.Weight) ?? Only(words => words.SuggestsWeight && !words.SuggestsHappiness);
        var isHalfChosen = !isSum && (Chosen(options.Happiness) ?? Chosen(options.Weight)) is not null;
        var mayBePair = isHalfChosen || (!isSum && numbers.Any(column => column.Words.SuggestsHappiness));
        var amount = mayBePair ? null
            : Only(words => words.SuggestsAmount) ?? Only(words => words.SuggestsTotal)
                ?? (numbers.Any(column => column.Words.SuggestsAmount) ? null : Only(words => words.SuggestsPrice));
        var ways = isSum ? "--amount COLUMN"
            : isHalfChosen && Chosen(options.Weight) is null ? $"--happiness {Argument(happiness!)} --weight COLUMN"
            : isHalfChosen ? $"--happiness COLUMN --weight {Argument(weight!)}"
            : "--amount COLUMN, or with --happiness COLUMN --weight COLUMN";

        var noCopies = options.Quantity is null && amount is not null && isLineTotal(amount);
        var example = amount is not null ? $"--amount {Argument(amount)}{(noCopies ? " --quantity none" : "")}"
            : mayBePair && happiness is not null && weight is not null && happiness != weight
                ? $"--happiness {Argument(happiness)} --weight {Argument(weight)}"
            : null;
        return $"The columns of numbers are {TableError.List(numbers, Describe)}. "
            + (example is null ? $"Choose with {ways}." : $"Choose with {ways}, as in: {Kept(options)}{example}")
            + (all is [{ Label: "1" }, { Label: "2" }] && numbers.Length == 2
                ? " If each line is one number, give --decimal-mark comma."
                : "");

        ColumnProfile? Chosen(string? choice) => Array.Find(
            all, column => Headers.Matches(column.Label, choice) || Headers.Matches($"{column.Index + 1}", choice));

        ColumnProfile? Only(Func<HeaderWords, bool> fits) =>
            Array.FindAll(numbers, column => fits(column.Words)) is [var only] ? only : null;
    }

    /// <summary>A column as it can be typed in any shell: by its header if that is safe, or else its number.</summary>
    public static string Argument(ColumnProfile column) =>
        column.Label.Any(character => character is '$' or '`' or '!' or '%' or '\uFFFD')
        || column.Label is ['-' or '@', ..]
        || Excerpt.Quote(column.Label) != $"\"{column.Label}\""
            ? $"{column.Index + 1}"
            : Argument(column.Label);

    // A column that shares its header is chosen by its number.
    private static string Describe(ColumnProfile column) =>
        Excerpt.Quote(column.Label)
        + (column.Header == "" || column.Header == column.Label ? "" : $" (headed {column.Quoted})");

    private static string Argument(string value) =>
        value.All(character => char.IsLetterOrDigit(character) || character is '.' or '-' or '_') ? value
        : value.Contains('$') ? $"'{Excerpt.Quote(value)[1..^1]}'"
        : Excerpt.Quote(value);

    private static string Kept(TableOptions options) => string.Concat(
        from option in options.Given
        where option.Name is not ("happiness" or "weight" or "amount")
        where !TableOptions.Switches.Contains(option.Name) || OptionValues.IsOn(option.Name, option.Value)
        select TableOptions.Switches.Contains(option.Name)
            ? $"--{option.Name} "
            : $"--{option.Name} {Argument(option.Value.Length > 40 ? option.Value[..40] : option.Value)} ");

    private static string ForNoAmounts(ColumnProfile[] all)
    {
        string[] reasons =
        [
            .. from column in all
               let reason = column switch
               {
                   { IsNumeric: true, CountsRows: true } => "only numbers the rows",
                   { Cells: [var first, ..] } when CellPatterns.IsDuration(first) => "holds durations",
                   { Content: ColumnContent.Dates } => "holds dates",
                   { IsNumeric: true } => "only identifies the rows",
                   { Cells: [[.., '%'], ..] } => "holds percentages",
                   _ => null,
               }
               where reason is not null
               select $"The column {Excerpt.Quote(column.Label)} {reason}.",
        ];
        return string.Join(' ', reasons.Take(4).Append(
            all.Any(column => column.IsNumeric) ? "--amount COLUMN takes a column of numbers all the same."
            : all.Length == 1 ? "Cells are separated by commas, semicolons or tabs."
            : "If a column has a few numbers among its text, give --amount COLUMN and --skip-invalid."));
    }
}
