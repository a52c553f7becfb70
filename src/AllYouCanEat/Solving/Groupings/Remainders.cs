using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;

namespace AllYouCanEat.Solving.Groupings;

/// <summary>
/// Dishes whose happiness or weight leaves one of a few remainders by some modulus, but for outliers: round amounts,
/// blocks, or amounts with usual endings. Each remainder is a kind, so the counts give the remainder of the total, and
/// the target or the bound is raised to the next total that leaves it. That is Gomory's group relaxation (1965).
/// </summary>
internal sealed class Remainders : IGrouper
{
    private const int MaxKinds = 200;
    private const int MaxNodes = 1 << 20;

    public bool TryGroup(Grouping grouping)
    {
        var ofHappiness = Modulus.Find(grouping.Dishes, default(HappinessMeasure), grouping.Deadline);
        var ofWeight = Modulus.Find(grouping.Dishes, default(WeightMeasure), grouping.Deadline);
        grouping.StateIsWeight = ofWeight.Score > 2 * ofHappiness.Score;
        grouping.Modulus = grouping.StateIsWeight ? ofWeight.Value : ofHappiness.Value;
        if (grouping.Modulus == 1)
        {
            return false;
        }

        var measure = new Remainder(grouping.Modulus, grouping.StateIsWeight);
        grouping.Sort(measure);
        var dishes = grouping.Dishes;
        for (int start = 0, end = 1; end <= dishes.Length && grouping.Kinds.Count <= MaxKinds; end++)
        {
            var remainder = measure.Of(dishes[start]);
            if (end == dishes.Length || measure.Of(dishes[end]) != remainder)
            {
                var isCounted = remainder != 0 || !HaveOneEfficiency(dishes[start..end]);
                grouping.Kinds.Add(new Kind(start, end, remainder, isCounted));
                start = end;
            }
        }

        // The kinds with the most counts go first, while the diagram is narrow.
        grouping.Kinds.Items.Sort((a, b) => (b.Length, b.Start).CompareTo((a.Length, a.Start)));
        return grouping.Kinds.Count <= MaxKinds && NodesOf(grouping) <= MaxNodes;
    }

    /// <summary>A layer has at most a node for each remainder, or for each way to count the kinds so far.</summary>
    private static double NodesOf(Grouping grouping)
    {
        double layer = 1, nodes = 0;
        foreach (var kind in grouping.Kinds.Items)
        {
            nodes += layer = Math.Min(grouping.Modulus, layer * (kind.Size == 0 ? 1 : kind.Length + 1));
        }

        return nodes;
    }

    /// <summary>The count of such dishes bears on neither the remainder nor the weight.</summary>
    private static bool HaveOneEfficiency(ReadOnlySpan<OpenDish> dishes)
    {
        foreach (ref readonly var dish in dishes)
        {
            if (dish.IsMoreEfficientThan(dishes[0]) || dishes[0].IsMoreEfficientThan(dish))
            {
                return false;
            }
        }

        return true;
    }

    private readonly struct Remainder(long modulus, bool ofWeight) : IMeasure
    {
        public long Of(in OpenDish dish) => (ofWeight ? dish.Weight : dish.Happiness) % modulus;
    }
}
