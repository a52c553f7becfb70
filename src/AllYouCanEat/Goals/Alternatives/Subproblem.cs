using AllYouCanEat.Goals.Restatements;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// The selections that agree with the parent's best one on the parent's items before the one at Start, and have from
/// Least to Most copies of that item. The parent's later items are open.
/// </summary>
/// <param name="Parent">Null for the whole case.</param>
/// <param name="Start">A place among the parent's <see cref="Indexes"/>.</param>
/// <param name="Least">The fewest copies of the item there.</param>
/// <param name="Most">The most copies of it.</param>
/// <param name="Before">The items that are not open, and come before it.</param>
internal sealed record Subproblem(Subproblem? Parent, int Start, int Least, int Most, PartialSelection Before)
{
    /// <summary>The item at <see cref="Start"/>, and then the open items.</summary>
    public ReadOnlyMemory<int> Indexes { get; init; }

    /// <summary>Its counts are those of <see cref="Indexes"/>. Its weight and bound are of whole selections.</summary>
    public SearchResult Result { get; init; } = SearchResult.Impossible;
}
