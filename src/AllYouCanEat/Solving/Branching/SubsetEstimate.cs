using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// Guesses how many subsets of a counted group fit in the gap. A subset trades k chosen dishes for k others, and it
/// counts the ways to do so among those whose reduced cost is at most a k-th of the gap.
/// </summary>
internal sealed class SubsetEstimate(Workspace workspace, Deadline deadline)
{
    public const int MaxTrades = 24;

    /// <summary>The group's dishes, with equal ones side by side.</summary>
    private readonly BufferList<OpenDish> _dishes = new(workspace);

    public void Start(ReadOnlySpan<OpenDish> group)
    {
        _dishes.Count = group.Length;
        group.CopyTo(_dishes.Items);
        Partition.Sort(_dishes.Items, new LargestFirst<HappinessMeasure>(default), deadline);
    }

    /// <summary>At the multiplier at which the branch stands.</summary>
    public double Of(Branch branch, Group group, long cutoff)
    {
        deadline.Spend(2 * group.Length);
        var (threshold, gap) = (group.Threshold(branch.Dishes, branch.Multiplier), (double)branch.GapTo(cutoff));
        Span<Pool> drops = stackalloc Pool[MaxTrades + 1], adds = stackalloc Pool[MaxTrades + 1];
        var previous = default(OpenDish);
        foreach (var dish in _dishes.Items)
        {
            var cost = (double)(branch.Multiplier.Cost(dish) - threshold);
            var trades = (int)Math.Clamp((gap + 1) / (Math.Abs(cost) + 1), 0, MaxTrades);
            var one = new Pool(1, (dish.Happiness, dish.Weight) == (previous.Happiness, previous.Weight) ? 0 : 1);
            drops[trades] += cost <= 0 ? one : default;
            adds[trades] += cost >= 0 ? one : default;
            previous = dish;
        }

        var (subsets, dropped, added) = (1.0, default(Pool), default(Pool));
        for (var trades = MaxTrades; trades > 0; trades--)
        {
            (dropped, added) = (dropped + drops[trades], added + adds[trades]);
            subsets += dropped.Ways(trades, group.Chosen) * added.Ways(trades, group.Length - group.Chosen);
        }

        return subsets;
    }

    /// <summary>How many dishes there are to pick from, and how many different ones.</summary>
    private readonly record struct Pool(int Dishes, int Distinct)
    {
        public static Pool operator +(Pool a, Pool b) => new(a.Dishes + b.Dishes, a.Distinct + b.Distinct);

        public double Ways(int picks, int mostDishes) =>
            Math.Min(Binomial(Math.Min(Dishes, mostDishes), picks), Binomial(Distinct + picks - 1, picks));

        private static double Binomial(int n, int k) => k == 0 ? 1 : n < k ? 0 : Binomial(n - 1, k - 1) * n / k;
    }
}
