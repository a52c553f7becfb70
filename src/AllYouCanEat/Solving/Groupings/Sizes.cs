using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Groupings;

/// <summary>
/// Dishes that come in a few sizes, give or take a little: lots, packs or denominations. The state is the total of the
/// sizes. The largest come first, so that the later ones can only make up so much.
/// </summary>
internal sealed class Sizes : IGrouper
{
    public bool TryGroup(Grouping grouping) => Clusters.TryGroup(grouping, default(HappinessMeasure));
}
