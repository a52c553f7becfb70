using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>A target or budget column. A case needs its goal on one row, and may repeat it on the others.</summary>
internal sealed class GoalColumn(AmountColumn amounts, bool isBudget)
{
    // The rows that have a goal, in step with the amounts.
    private readonly List<int> _rows = [];

    public void Add(Row row, int index)
    {
        if (!row[amounts.Column].IsEmpty)
        {
            amounts.Add(row);
            _rows.Add(index);
        }
    }

    public void Settle(LineMap lines) => amounts.Settle(at => lines.LineOf(_rows[at]));

    public TableGoal GoalOf(IEnumerable<int> rows, LineMap lines)
    {
        var goal = new TableGoal(default, isBudget, null, amounts.Column);
        foreach (var row in rows)
        {
            if (_rows.BinarySearch(row) is >= 0 and var at)
            {
                var amount = new Amount(amounts.Units[at], amounts.Scale);
                goal = goal.Line is null ? goal with { Amount = amount, Line = lines.LineOf(row) }
                    : amount == goal.Amount ? goal
                    : throw amounts.Refuse(
                        lines.LineOf(row),
                        amount.ToString(),
                        $"while line {goal.Line} gives its case the {goal.Word} {goal.Amount}. "
                            + "A \"case\" column tells cases apart");
            }
        }

        return goal.Line is not null ? goal : throw TableError.At(
            lines.LineOf(rows.First()), amounts.Column, $"Expected this case's {goal.Word}, but it is missing.");
    }
}
