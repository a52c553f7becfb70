using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Cardinality;

/// <summary>One copy of an item.</summary>
/// <param name="Happiness">Its happiness.</param>
/// <param name="Weight">Its weight.</param>
/// <param name="Cost">q * weight - p * happiness, divided by a power of two and rounded down.</param>
/// <param name="Rank">The item's, in the <see cref="ItemOrder"/>.</param>
internal readonly record struct Copy(long Happiness, long Weight, long Cost, int Rank);

/// <summary>The extreme totals of a number of copies, each over all the ways to choose them.</summary>
internal readonly record struct Extremes(long LeastHappiness, long MostHappiness, long LeastWeight, long LeastCost);

/// <summary>The copies that can be part of a selection within a cutoff, in the items' order.</summary>
internal sealed class SortedCopies(Item[] items, ItemOrder order, Workspace workspace, Deadline deadline)
{
    private readonly BufferList<Copy> _copies = new(workspace);
    private readonly Buffer<long> _sizeBefore = new(workspace);
    private readonly Buffer<Extremes> _extremes = new(workspace);
    private LagrangianBound _bound;
    private int _costShift;
    private bool _hasNegatives;
    private bool _hasPositives;

    public ReadOnlySpan<Copy> All => _copies.Items;

    /// <summary>How many copies of outliers come first. From there on, sizes fall.</summary>
    public int Outliers { get; private set; }

    /// <summary>For each place and the end, the total size of the copies before it.</summary>
    public ReadOnlySpan<long> SizeBefore => _sizeBefore.First(_copies.Count + 1);

    /// <summary>For each place from which there are so many copies, their extremes. The count is 1 to K - 1.</summary>
    public ReadOnlySpan<Extremes> ExtremesOf(int count) =>
        _extremes.First(count * _copies.Count).Slice((count - 1) * _copies.Count, _copies.Count + 1 - count);

    /// <summary>The most that the sizes of some copies can add up to, if they keep to the limits.</summary>
    public long MostSize(TotalLimits limits) =>
        !_hasNegatives ? limits.MostHappiness : !_hasPositives ? -limits.LeastHappiness : Limits.MaxValue;

    /// <summary>
    /// False if the remainders show that no such number of copies from a place on keeps to the limits.
    /// </summary>
    public bool CanMeet(int count, int place, in TotalLimits limits) =>
        order.Remainders?.CanMeet(count, All[place].Rank, limits) ?? true;

    /// <summary>Keeps what a selection of the given count can use. False if there are too few copies for one.</summary>
    /// <param name="count">The number of copies in a selection.</param>
    /// <param name="bound">For that number.</param>
    /// <param name="cutoff">Not below the bound.</param>
    public bool Load(int count, LagrangianBound bound, long cutoff)
    {
        var gap = bound.GapTo(cutoff);
        Int128 costs = 0;
        deadline.Spend(order.Indexes.Length);
        _copies.Clear();
        Outliers = 0;
        for (var rank = 0; rank < order.Indexes.Length; rank++)
        {
            var item = items[order.Indexes[rank]];
            var reducedCost = bound.ReducedCost(item);
            for (var copy = 1; copy <= Math.Min(item.Copies, count) && reducedCost * copy <= gap; copy++)
            {
                deadline.Spend(copy > 1 ? 1 : 0);
                _copies.Add(new Copy(item.Happiness, item.Weight, 0, rank));
                Outliers += rank < order.Outliers ? 1 : 0;
                costs += Int128.Abs(reducedCost + bound.Threshold);
            }
        }

        (_bound, _costShift) = (bound, Math.Max((int)Int128.Log2(costs) - 60, 0));
        foreach (ref var copy in _copies.Items)
        {
            var cost = bound.ReducedCost(new Item(copy.Happiness, copy.Weight, 1)) + bound.Threshold;
            copy = copy with { Cost = (long)(cost >> _costShift) };
        }

        if (_copies.Count >= count)
        {
            AddUp(count);
        }

        return _copies.Count >= count;
    }

    /// <summary>
    /// The most that a selection within the cutoff can cost. Its exact cost is q * W - p * H, with W at most the cutoff
    /// and H at least the target. Costs that are each rounded down add up to no more than that total rounded down.
    /// </summary>
    public long MostCost(long cutoff)
    {
        var exact = Math.BigMul(_bound.Denominator, cutoff) - Math.BigMul(_bound.Numerator, _bound.Target);
        return (long)Int128.Clamp(exact >> _costShift, -(1L << 62), 1L << 62);
    }

    private void AddUp(int count)
    {
        var copies = All;
        deadline.Spend(copies.Length / 2);
        var before = _sizeBefore.Blank(copies.Length + 1);
        (before[0], _hasNegatives, _hasPositives) = (0, false, false);
        for (var place = 0; place < copies.Length; place++)
        {
            before[place + 1] = before[place] + Math.Abs(copies[place].Happiness);
            _hasNegatives |= copies[place].Happiness < 0;
            _hasPositives |= copies[place].Happiness > 0;
        }

        var extremes = _extremes.Blank((count - 1) * copies.Length);
        for (var taken = 1; taken < count; taken++)
        {
            deadline.Spend(copies.Length / 2);
            var row = (taken - 1) * copies.Length;
            var best = new Extremes(long.MaxValue, long.MinValue, long.MaxValue, long.MaxValue);
            for (var place = copies.Length - taken; place >= 0; place--)
            {
                var (copy, others) = (copies[place], taken == 1 ? default : extremes[row - copies.Length + place + 1]);
                extremes[row + place] = best = new Extremes(
                    Math.Min(best.LeastHappiness, copy.Happiness + others.LeastHappiness),
                    Math.Max(best.MostHappiness, copy.Happiness + others.MostHappiness),
                    Math.Min(best.LeastWeight, copy.Weight + others.LeastWeight),
                    Math.Min(best.LeastCost, copy.Cost + others.LeastCost));
            }
        }
    }
}
