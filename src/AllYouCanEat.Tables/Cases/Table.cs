using AllYouCanEat.Contracts;
using AllYouCanEat.Goals;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Cases;

/// <summary>A table, read whole since any row may belong to any case and change its column's scale.</summary>
/// <param name="rows">The dishes, settled.</param>
/// <param name="goal">The goal of every case, unless a column gives each its own.</param>
/// <param name="conditions">What else is asked of every case.</param>
internal sealed class Table(TableRows rows, TableGoal? goal, Conditions conditions)
{
    // A column with more decimals than these has them from floating point. Others are not rounded for a huge goal.
    private const int MaxMeantDecimals = 6;

    public int CaseCount => rows.Groups?.Names.Count ?? 1;

    /// <summary>What the report says of it.</summary>
    public TableSummary? Summary { get; set; }

    /// <summary>Gives each column the most decimals at which every case keeps to the limits.</summary>
    public void FitScales(bool isSum)
    {
        // A sum is met exactly, so its last decimal has to be one of the column's.
        if (isSum && (goal?.Amount.SignificantDecimals() ?? rows.Goals!.SignificantDecimals) is var needed
            && needed > rows.Happiness.Scale)
        {
            rows.Happiness.Rescale(needed);
        }

        for (var index = 0; index < CaseCount && (MayPassLimit(rows.Happiness) || MayPassLimit(rows.Weight)); index++)
        {
            while (FindTooFine(rows.Groups?.RowsOf(index)) is { } column)
            {
                column.Rescale(column.Scale - 1);
            }
        }
    }

    /// <summary>Adds the case at an index.</summary>
    /// <exception cref="InputException">It has no one goal, or passes a limit.</exception>
    public void AddCase(int index, CaseBlock block)
    {
        var members = rows.Groups?.RowsOf(index);
        var own = GoalOf(members);
        var details = new CaseDetails
        {
            Question = QuestionOf(members, own) ?? throw own.TooLarge(own.ColumnIn(rows)),
            GoalAmount = own.Amount,
            Name = rows.Groups?.Names.TextOf(index),
            HappinessScale = rows.Happiness.Scale,
            WeightScale = rows.Weight.Scale,
            NameOf = rows.Names is { } names ? dish => names.TextOf(members?[dish] ?? dish) : null,
            LineOf = dish => rows.Lines.LineOf(members?[dish] ?? dish),
            Table = Summary,
        };
        if (QuestionRules.FindViolation(details.Question) is var (at, fault))
        {
            var column = ColumnOf(fault);
            var units = IsOfTotal(fault) ? $" {column.LimitUnits}" : "";
            throw TableError.At(details.LineOf(at), column.Reader.Column, $"This row {fault}{units}.");
        }

        block.AddCase(details);
    }

    private static bool IsOfTotal(string fault) => fault.Contains("total", StringComparison.Ordinal);

    private AmountColumn ColumnOf(string fault) =>
        fault.Contains("weight", StringComparison.Ordinal) ? rows.Weight : rows.Happiness;

    private bool MayPassLimit(AmountColumn column) => column.Scale > MaxMeantDecimals
        || (column.Scale > 0 && column.UnitsBound * (rows.Quantities?.UnitsBound ?? 1) * rows.Count > Limits.MaxValue);

    private AmountColumn? FindTooFine(int[]? members)
    {
        var own = GoalOf(members);
        return QuestionOf(members, own) is not { } question
            ? own.ColumnIn(rows) is { Scale: > MaxMeantDecimals } noisy ? noisy : null
            : QuestionRules.FindViolation(question) is var (_, fault) && IsOfTotal(fault) && ColumnOf(fault).Scale > 0
                ? ColumnOf(fault)
                : null;
    }

    private TableGoal GoalOf(int[]? members) =>
        goal ?? rows.Goals!.GoalOf(members ?? Enumerable.Range(0, rows.Count), rows.Lines);

    /// <summary>Null if the goal is past the limit.</summary>
    /// <param name="members">The case's rows, or null for all.</param>
    private Question? QuestionOf(int[]? members, TableGoal own)
    {
        var scale = own.ColumnIn(rows).Scale;
        if (own.UnitsAt(scale) is not { } amount)
        {
            return null;
        }

        var dishes = GC.AllocateUninitializedArray<Dish>(members?.Length ?? rows.Count);
        ReadOnlySpan<long> happiness = rows.Happiness.Units, weight = rows.Weight.Units;
        for (var i = 0; i < dishes.Length; i++)
        {
            var row = members?[i] ?? i;
            dishes[i] = new Dish(happiness[row], weight[row]);
        }

        var indexes = Enumerable.Range(0, dishes.Length);
        int[] quantities = rows.Quantities is null ? [] : [.. indexes.Select(i => rows.QuantityOf(members?[i] ?? i))];
        int[] required = rows.Required is not { } marks ? [] : [.. indexes.Where(i => marks[members?[i] ?? i])];
        return conditions.Ask(dishes, own.Kind, amount, scale, quantities, required);
    }
}
