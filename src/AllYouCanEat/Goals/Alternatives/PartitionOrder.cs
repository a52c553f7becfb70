using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// The order in which a partition fixes the items. Any order is exact, and a good one leaves few to solve.
/// </summary>
internal static class PartitionOrder
{
    /// <summary>
    /// By falling reduced cost. A child that differs early then has a high bound and is never solved, and one that
    /// differs late has few open items.
    /// </summary>
    public static int[] ByReducedCost(Item[] items, LagrangianBound bound)
    {
        int[] order = [.. Enumerable.Range(0, items.Length).Where(index => items[index].Copies > 0)];
        var keys = Array.ConvertAll(order, index => -(double)Int128.Abs(bound.ReducedCost(items[index])));
        Array.Sort(keys, order);
        return order;
    }

    /// <summary>
    /// Reorders a solved subproblem's items whose reduced costs are too small to rule a child out. They are of two
    /// sorts: those that the selection has at their lightest count, and the others. Once either sort is fixed, a child
    /// can only add weight or only lose happiness, which its bound shows. So the rarer sort goes first, largest first.
    /// </summary>
    public static Subproblem RarerFirst(Subproblem solved, Item[] items, LagrangianBound bound)
    {
        var (indexes, counts) = (solved.Indexes.ToArray(), solved.Result.Counts!);
        var small = 4 * bound.GapTo(solved.Result.Weight + bound.WeightStep);
        var start = indexes.Length;
        while (start > 1 && Int128.Abs(bound.ReducedCost(items[indexes[start - 1]])) <= small)
        {
            start--;
        }

        var lightest = Enumerable.Range(start, indexes.Length - start).Count(IsLightest);
        var isLightestRarer = 2 * lightest < indexes.Length - start;
        var end = start;
        for (var place = start; place < indexes.Length; place++)
        {
            if (IsLightest(place) == isLightestRarer)
            {
                (indexes[end], indexes[place], counts[end], counts[place]) =
                    (indexes[place], indexes[end], counts[place], counts[end]);
                end++;
            }
        }

        var sizes = Array.ConvertAll(indexes[start..end], index => (-Math.Abs(items[index].Happiness), index));
        sizes.AsSpan().Sort(counts.AsSpan(start..end));
        Array.ConvertAll(sizes, size => size.index).CopyTo(indexes, start);
        return solved with { Indexes = indexes };

        bool IsLightest(int place) =>
            counts[place] == (items[indexes[place]] is { Weight: < 0 } item ? item.Copies : 0);
    }
}
