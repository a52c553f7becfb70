using AllYouCanEat.Goals.Restatements;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// The selections that agree with the parent's best one before the item at <paramref name="Start"/>, and have from
/// <paramref name="Least"/> to <paramref name="Most"/> copies of that item. The items after it are open.
/// </summary>
/// <param name="Parent">Null for the whole case.</param>
/// <param name="Start">A place in the partition's order.</param>
/// <param name="Least">The fewest copies of the item there.</param>
/// <param name="Most">The most copies of it.</param>
/// <param name="Before">The items before it.</param>
internal sealed record Subproblem(Subproblem? Parent, int Start, int Least, int Most, Prefix Before)
{
    /// <summary>Its counts begin at <see cref="Start"/>. Its weight and bound are those of whole selections.</summary>
    public Best Best { get; init; } = Best.Impossible;
}
