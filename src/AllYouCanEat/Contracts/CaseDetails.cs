namespace AllYouCanEat.Contracts;

/// <summary>A case that is more than a judge's: its question, and the names and decimals to answer it in.</summary>
internal sealed class CaseDetails
{
    // What the objects and their arrays take when they are empty, counted in dishes.
    private const int Overhead = 16;

    /// <summary>In whole units of the scales. The reader has held it to the rules.</summary>
    public required Question Question { get; init; }

    /// <summary>The target, the budget or the sum, as it was given.</summary>
    public required Amount GoalAmount { get; init; }

    public string? Name { get; init; }

    /// <summary>How many decimals the dishes' happiness has.</summary>
    public int HappinessScale { get; init; }

    public int WeightScale { get; init; }

    /// <summary>The name of the dish at an index, if it has one.</summary>
    public Func<int, string?>? NameOf { get; init; }

    public Func<int, long>? LineOf { get; init; }

    /// <summary>The memory that <see cref="NameOf"/> keeps alive for this case alone.</summary>
    public int NameBytes { get; init; }

    public TableSummary? Table { get; init; }

    /// <summary>The memory that it takes with its result, counted in dishes.</summary>
    public int Size => (Overhead * (1 + Question.Alternatives))
        + (NameBytes / 16)
        + (Question.Dishes.Length * (3 + Question.Alternatives) / 2);
}
