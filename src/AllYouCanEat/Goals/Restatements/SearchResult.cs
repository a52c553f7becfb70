using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>The best selection that a search has found, and how good any can be.</summary>
/// <param name="Counts">The copies of each item, or null if no selection was found.</param>
/// <param name="Weight">Its weight, or <see cref="CountedCase.Infinity"/>.</param>
/// <param name="Bound">No selection weighs less.</param>
internal readonly record struct SearchResult(int[]? Counts, long Weight, long Bound)
{
    public static SearchResult Impossible => BoundOnly(CountedCase.Infinity);

    public bool IsProven => Bound >= Weight;

    public static SearchResult BoundOnly(long bound) => new(null, CountedCase.Infinity, bound);
}
