namespace AllYouCanEat;

/// <summary>The answer to one case.</summary>
public sealed class Solution
{
    private readonly int[] _dishIndexes;
    private int[]? _counts;

    internal Solution(
        Outcome outcome,
        int[] dishIndexes,
        int[]? copies = null,
        Findings? findings = null,
        Solution[]? alternatives = null) =>
        (Outcome, _dishIndexes, Copies, Findings, Alternatives) =
        (outcome, dishIndexes, copies, findings, alternatives ?? []);

    /// <summary>What is proven. Read it before <see cref="Weight"/>.</summary>
    public SolutionStatus Status => Outcome.Status;

    /// <summary>The total weight of the chosen dishes, or 0 without <see cref="HasSelection"/>.</summary>
    public long Weight => Outcome.Weight;

    /// <summary>The total happiness of the chosen dishes, or 0 without <see cref="HasSelection"/>.</summary>
    public long Happiness => Outcome.Happiness;

    /// <summary>
    /// No selection that reaches the target weighs less. It equals the weight of an optimal one. Under a budget it is
    /// <see cref="Happiness"/>, so the optimum always lies between the two bounds. For a sum, the best match lies
    /// between them if there is one.
    /// </summary>
    public long LowerBound => Outcome.LowerBound;

    /// <summary>
    /// No selection within the budget has more happiness. It equals the happiness of an optimal one. For a target it
    /// is <see cref="Weight"/>.
    /// </summary>
    public long UpperBound => Findings?.UpperBound ?? Weight;

    /// <summary>The limit that left the status unknown, or any other part of a question unanswered.</summary>
    public StopReason StopReason => Outcome.Reason;

    /// <summary>
    /// The chosen dishes as ascending indexes from 0. With no further conditions and no negative amounts, no copy can
    /// be dropped with the target still met. Under a budget, each then adds happiness, and no other that would still
    /// fits.
    /// </summary>
    public IReadOnlyList<int> DishIndexes => _dishIndexes;

    /// <summary>How many copies are chosen of each dish in <see cref="DishIndexes"/>: at least 1.</summary>
    public IReadOnlyList<int> Counts => _counts ??= Copies ?? [.. Enumerable.Repeat(1, DishIndexes.Count)];

    /// <summary>False if the case is impossible, or a limit came before any selection met every condition.</summary>
    public bool HasSelection => Status != SolutionStatus.Impossible && (Findings?.HasSelection ?? true);

    /// <summary>The next best selections that the question asked for and that are proven, best first.</summary>
    public IReadOnlyList<Solution> Alternatives { get; }

    /// <summary>False if a limit came before all the <see cref="Alternatives"/> were found and proven.</summary>
    public bool AlternativesComplete => Findings?.AlternativesComplete ?? true;

    /// <summary>For a sum that has a match: whether no other selection has its total. Null if not proven.</summary>
    public bool? IsUnique => Findings?.IsUnique;

    /// <summary>For a sum that has no match: the closest total below it, if there is one and it is proven.</summary>
    public long? NearestBelow => Findings?.NearestBelow;

    /// <summary>For a sum that has no match: the closest total above it, if there is one and it is proven.</summary>
    public long? NearestAbove => Findings?.NearestAbove;

    internal Outcome Outcome { get; }

    internal Findings? Findings { get; }

    internal ReadOnlySpan<int> Chosen => _dishIndexes;

    /// <summary>The <see cref="Counts"/>, or null where each is 1.</summary>
    internal int[]? Copies { get; }

    /// <summary>The same dishes, with what else is known of their question.</summary>
    internal Solution With(Outcome outcome, Findings? findings, Solution[]? alternatives = null) =>
        new(outcome, _dishIndexes, Copies, findings, alternatives);

    internal int CountAt(int place) => Copies?[place] ?? 1;
}
