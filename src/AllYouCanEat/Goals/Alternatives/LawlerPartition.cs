using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// Lawler's partition (1972) of the selections that remain once a subproblem's best one is taken out.
/// </summary>
/// <remarks>
/// Each other selection first differs from that one at some item, by fewer copies or by more. So it lies in exactly one
/// child. The items stand in order of falling reduced cost. A child that differs early then has a high bound and is
/// never solved, and one that differs late has few open items.
/// </remarks>
internal sealed class LawlerPartition
{
    private readonly CountedCase _problem;
    private readonly LagrangianBound _bound;
    private readonly int[] _order;

    public LawlerPartition(CountedCase problem, LagrangianBound bound, Best best)
    {
        (_problem, _bound) = (problem, bound);
        var items = problem.Items;
        _order = [.. Enumerable.Range(0, items.Length).Where(index => items[index].Copies > 0)];
        var keys = Array.ConvertAll(_order, index => new Key(
            (float)Int128.Abs(bound.ReducedCost(items[index])), Math.Abs(items[index].Happiness), index));
        Array.Sort(keys, _order);
        var copies = _order is [var first, ..] ? items[first].Copies : 0;
        Root = new Subproblem(null, 0, 0, copies, Prefix.Empty(items, bound))
        {
            Best = best with { Counts = Array.ConvertAll(_order, index => best.Counts![index]) },
        };
    }

    public Subproblem Root { get; }

    /// <summary>All the children of a solved subproblem.</summary>
    public Siblings ChildrenOf(Subproblem parent) => Scan(parent, parent.Start, _order.Length, parent.Before, out _);

    public (Siblings, Siblings) Halve(Siblings siblings)
    {
        var (parent, start, end, before, _) = siblings;
        var middle = start + ((end - start) / 2);
        return (Scan(parent, start, middle, before, out var after), Scan(parent, middle, end, after, out _));
    }

    /// <summary>The children that differ at one item, with their bounds.</summary>
    public IEnumerable<Subproblem> Separate(Siblings siblings)
    {
        var (parent, place, _, before, _) = siblings;
        var (least, count, most) = RangeAt(parent, place);
        return [Child(least, count - 1), Child(count + 1, most)];

        Subproblem Child(int least, int most) => new(parent, place, least, most, before)
        {
            Best = Best.Nothing(Math.Max(parent.Best.Weight, _bound.Unscale(BoundOf(before, place, least, most)))),
        };
    }

    /// <summary>The subproblem, with its best selection if the work is enough to prove one, or else a bound.</summary>
    public Subproblem Solve(Subproblem subproblem, QuestionLimits limits, long work)
    {
        var (_, start, least, most, before) = subproblem;
        var items = new Item[_order.Length - start];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = ItemAt(start + i);
        }

        var taken = before.Taken.Plus(items[0], least);
        items[0] = items[0] with { Copies = most - least };
        var best = CountedSolver.Solve(_problem.After(taken, items), limits, work);
        if (best.Bound >= CountedCase.Infinity)
        {
            return subproblem with { Best = Best.Impossible };
        }

        best.Counts?[0] += least;
        var bound = Math.Max(subproblem.Best.Bound, taken.Weight + best.Bound);
        var whole = new Best(best.Counts, taken.Weight + best.Weight, bound);
        return subproblem with { Best = whole.IsProven ? whole : Best.Nothing(bound) };
    }

    /// <summary>A solved subproblem's best selection, in the case's own order.</summary>
    public int[] CountsOf(Subproblem subproblem)
    {
        var counts = new int[_problem.Items.Length];
        var place = _order.Length - 1;
        for (var part = subproblem; part is not null; part = part.Parent)
        {
            for (; place >= part.Start; place--)
            {
                counts[_order[place]] = part.Best.Counts![place - part.Start];
            }
        }

        return counts;
    }

    private Item ItemAt(int place) => _problem.Items[_order[place]];

    private (int Least, int Count, int Most) RangeAt(Subproblem parent, int place) => place == parent.Start
        ? (parent.Least, parent.Best.Counts![0], parent.Most)
        : (0, parent.Best.Counts![place - parent.Start], ItemAt(place).Copies);

    private Int128 BoundOf(in Prefix before, int place, int least, int most) => least > most
        ? LagrangianBound.ScaledInfinity
        : before.With(ItemAt(place), least, most, _bound).BoundIn(_problem, _bound);

    private Siblings Scan(Subproblem parent, int start, int end, Prefix before, out Prefix after)
    {
        var bound = LagrangianBound.ScaledInfinity;
        after = before;
        for (var place = start; place < end; place++)
        {
            var (least, count, most) = RangeAt(parent, place);
            bound = Int128.Min(bound, BoundOf(after, place, least, count - 1));
            bound = Int128.Min(bound, BoundOf(after, place, count + 1, most));
            after = after.With(ItemAt(place), count, count, _bound);
        }

        return new Siblings(parent, start, end, before, Math.Max(parent.Best.Weight, _bound.Unscale(bound)));
    }

    /// <summary>Any order is exact, so rounded numbers serve.</summary>
    private readonly record struct Key(float ReducedCost, float Happiness, int Index) : IComparable<Key>
    {
        public int CompareTo(Key other) =>
            ReducedCost != other.ReducedCost ? other.ReducedCost.CompareTo(ReducedCost)
            : Happiness != other.Happiness ? other.Happiness.CompareTo(Happiness)
            : Index.CompareTo(other.Index);
    }
}
