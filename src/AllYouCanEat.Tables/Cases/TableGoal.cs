using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>A target or a budget, with its cell if it has one.</summary>
internal readonly record struct TableGoal(Amount Amount, bool IsBudget, long? Line = null, int Column = 0)
{
    public string Word => IsBudget ? "budget" : "target";

    public static InputException Missing(long line) => TableError.At(
        line,
        0,
        "This is a table, which needs a target or a budget. Give --target X or --budget X (or a query parameter "
            + "or blob metadata of that name), a \"target\" or \"budget\" column, "
            + "or a row such as \"target,70\" above the header.",
        "goal");

    /// <summary>The goal that the options give, if any. In an option, a lone point is a decimal point.</summary>
    public static TableGoal? Of(TableOptions options, DecimalMark mark)
    {
        if (options is { Target: not null, Budget: not null })
        {
            throw TableError.OfInput("Expected a target or a budget, but found both.", "goal");
        }

        if ((options.Target ?? options.Budget)?.Trim() is not { } text)
        {
            return null;
        }

        var numeral = NumeralParser.Parse(text);
        var goal = new TableGoal(numeral.Under(numeral.Mark), options.Budget is not null);
        var problem = numeral.Fault != NumeralFault.None ? numeral.Explanation
            : numeral.IsAmbiguous && numeral.Mark != (mark == DecimalMark.Unknown ? DecimalMark.Point : mark)
                ? "whose mark may be digit grouping or a decimal mark; write it with no grouping"
            : null;
        return problem is null
            ? goal
            : throw TableError.OfInput(
                $"Expected a number as the {goal.Word}, but found {Excerpt.Quote(text)}, {problem}.", "goal");
    }

    /// <summary>The goal of a row above the header. If it has two readings, it is read as its column is.</summary>
    public static TableGoal Of(SavedRow row, Notation notation, AmountColumn happiness, AmountColumn weight)
    {
        var goal = new TableGoal(default, Headers.GoalOf(row) == Role.Budget, row.Line, row.Filled[1]);
        if (row.NumeralAt(goal.Column).IsAmbiguous)
        {
            notation = notation with { Given = (goal.IsBudget ? weight : happiness).Mark };
        }

        var cell = new AmountColumn(goal.Column, $"a number as the {goal.Word}", notation, 1);
        cell.Add(row);
        cell.Settle(_ => row.Line);
        return goal with { Amount = new Amount(cell.Units[0], cell.Scale) };
    }

    /// <summary>No total lies between two of a column's units, so a finer goal is rounded to its safe side.</summary>
    public long In(AmountColumn column)
    {
        var units = IsBudget ? Amount.Floor(column.Scale) : Amount.Ceiling(column.Scale);
        if (units <= Limits.MaxValue)
        {
            return (long)units;
        }

        var message = $"The {Word}, {Amount}, is above 10^18 {column.LimitUnits}.";
        throw Line is { } line ? TableError.At(line, Column, message) : TableError.OfInput(message, "goal");
    }
}
