namespace AllYouCanEat.Contracts;

/// <summary>A chosen dish, numbered from 1 in its case, with the amounts of one copy.</summary>
internal readonly record struct ChosenRow(
    int Dish, long? Line, string? Name, int Count, Amount Happiness, Amount Weight);

/// <summary>
/// A solution with its case's names and decimals. It is valid for as long as the <see cref="SolvedCase"/>, whose sink
/// must ask for the dishes.
/// </summary>
internal sealed class Selection
{
    private readonly SolvedCase _solved;
    private readonly CaseDetails? _details;

    private Selection(SolvedCase solved, Solution solution) =>
        (_solved, _details, Solution) = (solved, solved.Details, solution);

    /// <summary>In whole units.</summary>
    public Solution Solution { get; }

    public string? CaseName => _details?.Name;

    public Goal Goal => _details?.Question.Goal ?? Goal.Target;

    public Amount Happiness => AsHappiness(Solution.Happiness);

    public Amount Weight => AsWeight(Solution.Weight);

    /// <summary>The happiness under a budget, and otherwise the weight.</summary>
    public Amount Answer => Goal == Goal.Budget ? Happiness : Weight;

    /// <summary>The best <see cref="Answer"/> lies from here to <see cref="UpperBound"/>.</summary>
    public Amount LowerBound => Answer with { Units = Solution.LowerBound };

    public Amount UpperBound => Answer with { Units = Solution.UpperBound };

    public Amount? NearestBelow => Solution.NearestBelow is { } total ? AsWeight(total) : null;

    public Amount? NearestAbove => Solution.NearestAbove is { } total ? AsWeight(total) : null;

    /// <summary>The next best selections, best first.</summary>
    public IEnumerable<Selection> Alternatives => Solution.Alternatives.Select(next => new Selection(_solved, next));

    /// <summary>The number of chosen rows.</summary>
    public int Count => Solution.Chosen.Length;

    /// <summary>The chosen rows in input order, each made as it is asked for.</summary>
    public IEnumerable<ChosenRow> Rows => Enumerable.Range(0, Count).Select(RowAt);

    public static Selection Of(SolvedCase solved) => new(solved, solved.ToSolution());

    public ChosenRow RowAt(int place)
    {
        var index = Solution.Chosen[place];
        var dish = _solved.Dishes[index];
        return new ChosenRow(
            index + 1,
            _details?.LineOf?.Invoke(index),
            _details?.NameOf?.Invoke(index),
            Solution.CountAt(place),
            AsHappiness(dish.Happiness),
            AsWeight(dish.Weight));
    }

    private Amount AsHappiness(long units) => new(units, _details?.HappinessScale ?? 0);

    private Amount AsWeight(long units) => new(units, _details?.WeightScale ?? 0);
}
