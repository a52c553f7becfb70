using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>Lawler's partition (1972) of what remains of a subproblem once its best selection is taken out.</summary>
/// <remarks>
/// Put the subproblem's items in any order. Each other selection first differs from the best one at some item, by fewer
/// copies or by more. So it lies in exactly one child.
/// </remarks>
internal sealed class LawlerPartition(CountedCase problem, LagrangianBound bound)
{
    /// <summary>The whole case, with its best selection.</summary>
    public Subproblem RootWith(ChosenItems best)
    {
        var counts = best.ToCounts(problem.Items.Length);
        var order = PartitionOrder.ByReducedCost(problem.Items, bound);
        var copies = order is [var first, ..] ? problem.Items[first].Copies : 0;
        return new Subproblem(null, 0, 0, copies, PartialSelection.Empty(problem.Items, bound))
        {
            Indexes = order,
            Result = new SearchResult(Array.ConvertAll(order, index => counts[index]), best.Weight, best.Weight),
        };
    }

    /// <summary>All the children of a solved subproblem, which must not be used again.</summary>
    public ChildRange ChildrenOf(Subproblem solved) =>
        Scan(PartitionOrder.RarerFirst(solved, problem.Items, bound), 0, solved.Indexes.Length, solved.Before, out _);

    public (ChildRange, ChildRange) Halve(ChildRange children)
    {
        var (parent, start, end, before, _) = children;
        var middle = start + ((end - start) / 2);
        return (Scan(parent, start, middle, before, out var after), Scan(parent, middle, end, after, out _));
    }

    /// <summary>The two children that differ at one item, with their bounds.</summary>
    public (Subproblem, Subproblem) Separate(ChildRange children)
    {
        var (parent, place, _, before, _) = children;
        var (item, least, count, most) = At(parent, place);
        return (Child(least, count - 1), Child(count + 1, most));

        Subproblem Child(int least, int most) => new(parent, place, least, most, before)
        {
            Indexes = parent.Indexes[place..],
            Result = SearchResult.BoundOnly(ChildBound(parent, BoundOf(before, item, least, most))),
        };
    }

    /// <summary>
    /// The subproblem, with its best selection if the search proves one, or else a bound. It is impossible if it has
    /// none within the cutoff.
    /// </summary>
    public Subproblem Solve(Subproblem subproblem, QuestionLimits limits, SearchLimit limit)
    {
        var (_, _, least, most, before) = subproblem;
        var indexes = subproblem.Indexes.Span;
        var items = new Item[indexes.Length];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = problem.Items[indexes[i]];
        }

        var taken = before.Taken.Plus(items[0], least);
        items[0] = items[0] with { Copies = most - least };
        var best = CountedSolver.Solve(problem.After(taken, items), limits, limit.After(taken.Weight));
        if (taken.Weight + best.Bound > limit.Cutoff)
        {
            return subproblem with { Result = SearchResult.Impossible };
        }

        best.Counts?[0] += least;
        var whole = new SearchResult(
            best.Counts, taken.Weight + best.Weight, Math.Max(subproblem.Result.Bound, taken.Weight + best.Bound));
        return subproblem with { Result = whole.IsProven ? whole : SearchResult.BoundOnly(whole.Bound) };
    }

    /// <summary>A solved subproblem's best selection, with the counts that it has from its ancestors.</summary>
    public ChosenItems BestOf(Subproblem solved)
    {
        var counts = new int[problem.Items.Length];
        var end = solved.Indexes.Length;
        for (var part = solved; part is not null; end = part.Start, part = part.Parent)
        {
            var indexes = part.Indexes.Span;
            for (var place = 0; place < end; place++)
            {
                counts[indexes[place]] = part.Result.Counts![place];
            }
        }

        return ChosenItems.Of(solved.Result.Weight, counts);
    }

    private (Item Item, int Least, int Count, int Most) At(Subproblem parent, int place)
    {
        var (item, count) = (problem.Items[parent.Indexes.Span[place]], parent.Result.Counts![place]);
        return place == 0 ? (item, parent.Least, count, parent.Most) : (item, 0, count, item.Copies);
    }

    /// <summary>No child is lighter than its parent's best selection.</summary>
    private long ChildBound(Subproblem parent, Int128 scaled) => Math.Max(parent.Result.Weight, bound.Unscale(scaled));

    private Int128 BoundOf(in PartialSelection before, Item item, int least, int most) =>
        least > most ? LagrangianBound.ScaledInfinity : before.With(item, least, most, bound).BoundIn(problem, bound);

    private ChildRange Scan(Subproblem parent, int start, int end, PartialSelection before, out PartialSelection after)
    {
        var lowest = LagrangianBound.ScaledInfinity;
        after = before;
        for (var place = start; place < end; place++)
        {
            var (item, least, count, most) = At(parent, place);
            lowest = Int128.Min(lowest, BoundOf(after, item, least, count - 1));
            lowest = Int128.Min(lowest, BoundOf(after, item, count + 1, most));
            after = after.With(item, count, count, bound);
        }

        return new ChildRange(parent, start, end, before, ChildBound(parent, lowest));
    }
}
