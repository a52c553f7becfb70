using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Groupings;

/// <summary>
/// Dishes whose weight is piecewise linear in their happiness: a rate with a cap, a floor or tiers. Each piece is a
/// kind. Its line has a fixed part, which every dish of it adds once, so its count bears on the weight unless that is
/// 0.
/// </summary>
internal sealed class Tiers : IGrouper
{
    private const int MaxKinds = 8;

    /// <summary>
    /// How far a weight may lie from its line: its own rounding, and that of the dish that the line starts at.
    /// </summary>
    private const double Tolerance = 1.5;

    public bool TryGroup(Grouping grouping)
    {
        grouping.Sort(default(HappinessMeasure));
        var dishes = grouping.Dishes;
        for (var start = 0; start < dishes.Length;)
        {
            if (grouping.Kinds.Count == MaxKinds)
            {
                return false;
            }

            var (length, hasFixedPart) = FirstPiece(dishes[start..]);
            grouping.Kinds.Add(new Kind(start, start + length, Size: hasFixedPart ? 1 : 0, IsCounted: hasFixedPart));
            start += length;
        }

        return grouping.Kinds.Count > 1 && dishes.Length >= 4 * grouping.Kinds.Count;
    }

    /// <summary>
    /// Takes dishes, largest first, for as long as some line through the first passes close to them all.
    /// </summary>
    private static (int Length, bool HasFixedPart) FirstPiece(ReadOnlySpan<OpenDish> dishes)
    {
        var (first, length) = (dishes[0], 1);
        var (lowest, highest) = (double.NegativeInfinity, double.PositiveInfinity);
        for (; length < dishes.Length; length++)
        {
            var run = Math.Max(0.5, first.Happiness - dishes[length].Happiness);
            double rise = first.Weight - dishes[length].Weight;
            var low = Math.Max(lowest, (rise - Tolerance) / run);
            var high = Math.Min(highest, (rise + Tolerance) / run);
            if (low > high)
            {
                break;
            }

            (lowest, highest) = (low, high);
        }

        return (length, first.Weight + Tolerance < lowest * first.Happiness
            || first.Weight - Tolerance > highest * first.Happiness);
    }
}
