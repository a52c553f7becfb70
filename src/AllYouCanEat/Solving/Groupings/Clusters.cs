using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Groupings;

/// <summary>
/// Splits dishes at the widest gaps in a measure, where those are wider than the clusters that they leave.
/// </summary>
internal static class Clusters
{
    private const int MaxKinds = 64;

    /// <summary>How many times the widest cluster the narrowest gap must be.</summary>
    private const double MinContrast = 1.5;

    public static bool TryGroup<TMeasure>(Grouping grouping, TMeasure measure)
        where TMeasure : struct, IMeasure
    {
        grouping.Sort(measure);
        var dishes = grouping.Dishes;
        var range = measure.Of(dishes[0]) - measure.Of(dishes[^1]);
        var mostKinds = Math.Min(MaxKinds, 1 + (CountDistinct(dishes) / 3));
        var (contrast, narrowest) = (MinContrast, 0L);
        for (var gap = long.MaxValue; (gap = WidestGapBelow(gap, dishes, measure)) > 0;)
        {
            // If even the widest gap is this narrow, the most clusters that there may be are too wide.
            if (grouping.Kinds.Count == 0 && gap < range / (2 * MaxKinds))
            {
                break;
            }

            var spread = Split(grouping, measure, gap);
            if (grouping.Kinds.Count > mostKinds)
            {
                break;
            }

            // Finer clusters are better, if they stand out nearly as well.
            var next = Math.Min(gap / (spread + 1.0), 8);
            (contrast, narrowest) = next >= contrast ? (next, gap) : (contrast, narrowest);
        }

        grouping.Tolerance = narrowest > 0 ? Math.Min(2 * Split(grouping, measure, narrowest), narrowest / 2) : 0;
        return narrowest > 0;
    }

    /// <summary>Copies of one dish do not make a cluster.</summary>
    private static int CountDistinct(ReadOnlySpan<OpenDish> dishes)
    {
        var count = 1;
        for (var i = 1; i < dishes.Length && count < 3 * MaxKinds; i++)
        {
            count += dishes[i].Happiness == dishes[i - 1].Happiness && dishes[i].Weight == dishes[i - 1].Weight ? 0 : 1;
        }

        return count;
    }

    private static long WidestGapBelow<TMeasure>(long limit, ReadOnlySpan<OpenDish> dishes, TMeasure measure)
        where TMeasure : struct, IMeasure
    {
        long widest = 0;
        for (var i = 1; i < dishes.Length; i++)
        {
            var gap = measure.Of(dishes[i - 1]) - measure.Of(dishes[i]);
            widest = gap < limit ? Math.Max(widest, gap) : widest;
        }

        return widest;
    }

    /// <summary>Splits at every gap of at least this width, and gives the spread of the widest cluster.</summary>
    private static long Split<TMeasure>(Grouping grouping, TMeasure measure, long gap)
        where TMeasure : struct, IMeasure
    {
        var dishes = grouping.Dishes;
        long spread = 0;
        grouping.Kinds.Clear();
        grouping.Deadline.Spend(dishes.Length);
        for (int start = 0, end = 1; end <= dishes.Length; end++)
        {
            var least = measure.Of(dishes[end - 1]);
            if (end == dishes.Length || least - measure.Of(dishes[end]) >= gap)
            {
                grouping.Kinds.Add(new Kind(start, end, Size: least));
                (spread, start) = (Math.Max(spread, measure.Of(dishes[start]) - least), end);
            }
        }

        return spread;
    }
}
