using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>A target, a budget or a sum, with its cell if it has one.</summary>
internal readonly record struct TableGoal(Amount Amount, Goal Kind, long? Line = null, int Column = 0)
{
    public string Word => Kind switch { Goal.Budget => "budget", Goal.Sum => "sum", _ => "target" };

    public static Goal KindOf(Role role) =>
        role switch { Role.Budget => Goal.Budget, Role.Sum => Goal.Sum, _ => Goal.Target };

    /// <summary>The goal that the options give, if any.</summary>
    public static TableGoal? Of(TableOptions options, DecimalMark mark)
    {
        var given = options.Given.Where(option => option.Name is "target" or "budget" or "sum").ToArray();
        return given switch
        {
            [] => null,
            [var (name, text)] => new TableGoal(ReadOption(name, text, mark, "goal"), KindOf(Headers.RoleOf(name))),
            _ => throw TableError.OfInput($"Expected a {given[0].Name} or a {given[1].Name}, but found both.", "goal"),
        };
    }

    /// <summary>The goal of a row above the header. If it has two readings, it is read as its column is.</summary>
    public static TableGoal Of(SavedRow row, Notation notation, TableRows rows)
    {
        var goal = new TableGoal(default, KindOf(Headers.GoalOf(row)), row.Line, row.Filled[1]);
        if (row.NumeralAt(goal.Column).IsAmbiguous)
        {
            notation = notation with { Given = goal.ColumnIn(rows).Reader.Mark };
        }

        var cell = new AmountColumn(new AmountReader(goal.Column, $"a number as the {goal.Word}", notation), 1);
        cell.Add(row);
        cell.Settle();
        return goal with { Amount = new Amount(cell.Units[0], cell.Scale) };
    }

    /// <summary>In an option, a lone point is a decimal point.</summary>
    public static Amount ReadOption(string name, string text, DecimalMark mark, string needs)
    {
        var numeral = NumeralParser.Parse(text.AsSpan().Trim());
        var problem = numeral.Fault != NumeralFault.None ? numeral.Explanation
            : numeral.IsRounded ? "which has more than 18 digits or decimals"
            : numeral.IsAmbiguous && numeral.Mark != (mark == DecimalMark.Unknown ? DecimalMark.Point : mark)
                ? "whose mark may be digit grouping or a decimal mark; write it with no grouping"
            : null;
        return problem is null ? numeral.Under(numeral.Mark) : throw TableError.OfInput(
            $"Expected a number as the {name}, but found {Excerpt.Quote(text.Trim())}, {problem}.", needs);
    }

    /// <summary>The column in whose units it is.</summary>
    public AmountColumn ColumnIn(TableRows rows) => Kind == Goal.Budget ? rows.Weight : rows.Happiness;

    /// <summary>No total lies between two of a column's units, so a finer goal is rounded to its safe side.</summary>
    /// <returns>Null if that is past 10^18.</returns>
    public long? UnitsAt(int scale) =>
        Kind switch
        {
            Goal.Budget => Amount.Floor(scale),
            Goal.Target => Amount.Ceiling(scale),
            _ => Amount.Round(scale),
        } is var units && Int128.Abs(units) <= Limits.MaxValue ? (long)units : null;

    public InputException TooLarge(AmountColumn column)
    {
        var message = $"The {Word}, {Amount}, is above 10^18 {column.LimitUnits}.";
        return Line is { } line ? TableError.At(line, Column, message) : TableError.OfInput(message, "goal");
    }
}
