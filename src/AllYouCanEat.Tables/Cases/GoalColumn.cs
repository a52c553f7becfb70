using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>A column of goals. A case needs its goal on one row, and may repeat it on the others.</summary>
internal sealed class GoalColumn(AmountColumn amounts, Goal kind)
{
    // The rows that have a goal, in step with the amounts.
    private readonly List<int> _rows = [];

    /// <summary>The most decimals that a goal has, zeros at its end aside, once the column is settled.</summary>
    public int SignificantDecimals => Enumerable.Range(0, _rows.Count)
        .Select(at => new Amount(amounts.Units[at], amounts.Scale).SignificantDecimals()).DefaultIfEmpty().Max();

    public void Add(Row row, int index)
    {
        if (row[amounts.Reader.Column] is [_, ..] cell && !CellPatterns.IsDash(cell))
        {
            amounts.Add(row);
            _rows.Add(index);
        }
    }

    public void Settle() => amounts.Settle();

    public TableGoal GoalOf(IEnumerable<int> rows, LineMap lines)
    {
        var goal = new TableGoal(default, kind, null, amounts.Reader.Column);
        foreach (var row in rows)
        {
            if (_rows.BinarySearch(row) is >= 0 and var at)
            {
                var amount = new Amount(amounts.Units[at], amounts.Scale);
                goal = goal.Line is null ? goal with { Amount = amount, Line = lines.LineOf(row) }
                    : amount == goal.Amount ? goal
                    : throw Conflict(lines.LineOf(row), amount, goal);
            }
        }

        return goal.Line is not null ? goal : throw TableError.At(
            lines.LineOf(rows.First()),
            amounts.Reader.Column,
            $"Expected this case's {goal.Word}, but it is missing. --{goal.Word} X gives one to every case.",
            "goal");
    }

    private InputException Conflict(long line, Amount found, TableGoal goal) => TableError.At(
        line,
        goal.Column,
        amounts.Reader.Describe(
            found.ToString(), $"while line {goal.Line} gives its case the {goal.Word} {goal.Amount}")
            + $" --case COLUMN tells cases apart, and --{goal.Word} X gives one {goal.Word} to the whole table.",
        "goal");
}
