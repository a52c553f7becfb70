using AllYouCanEat.Contracts;
using AllYouCanEat.Goals;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Cases;

/// <summary>A table, read whole since any row may belong to any case and change its column's scale.</summary>
/// <param name="rows">The dishes, settled.</param>
/// <param name="goal">The goal of every case, unless a column gives each its own.</param>
/// <param name="summary">What the report says of it.</param>
internal sealed class Table(TableRows rows, TableGoal? goal, TableSummary summary)
{
    public int CaseCount => rows.Groups?.Names.Count ?? 1;

    /// <summary>Adds the case at an index.</summary>
    /// <exception cref="InputException">It has no one goal, or passes a limit.</exception>
    public void AddCase(int index, CaseBlock block)
    {
        var members = rows.Groups?.RowsOf(index);
        var count = members?.Length ?? rows.Lines.Count;
        var own = goal ?? rows.Goals!.GoalOf(members ?? Enumerable.Range(0, count), rows.Lines);
        var dishes = new Dish[count];
        ReadOnlySpan<long> happiness = rows.Happiness.Units, weight = rows.Weight.Units;
        for (var i = 0; i < count; i++)
        {
            dishes[i] = new Dish(happiness[RowOf(i)], weight[RowOf(i)]);
        }

        var amount = own.In(own.IsBudget ? rows.Weight : rows.Happiness);
        var details = new CaseDetails
        {
            Question = new Question(dishes, own.IsBudget ? Goal.Budget : Goal.Target, amount)
            {
                Quantities = rows.Quantities is null
                    ? default
                    : Enumerable.Range(0, count).Select(dish => rows.QuantityOf(RowOf(dish))).ToArray(),
            },
            GoalAmount = own.Amount,
            Name = rows.Groups?.Names.TextOf(index),
            HappinessScale = rows.Happiness.Scale,
            WeightScale = rows.Weight.Scale,
            NameOf = rows.Names is { } names ? dish => names.TextOf(RowOf(dish)) : null,
            LineOf = dish => rows.Lines.LineOf(RowOf(dish)),
            Table = summary,
        };
        if (QuestionRules.FindViolation(details.Question) is var (at, fault))
        {
            var column = fault.Contains("weight", StringComparison.Ordinal) ? rows.Weight : rows.Happiness;
            var units = fault.Contains("total", StringComparison.Ordinal) ? $" {column.LimitUnits}" : "";
            throw TableError.At(details.LineOf(at), column.Column, $"This row {fault}{units}.");
        }

        block.AddCase(details);

        int RowOf(int dish) => members?[dish] ?? dish;
    }
}
