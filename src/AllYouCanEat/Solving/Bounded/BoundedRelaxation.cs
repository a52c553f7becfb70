using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounded;

/// <summary>How many copies fewer and more than its base count a selection can have of a type.</summary>
internal readonly record struct Window(long Fewer, long More)
{
    public long Width => Fewer + More;
}

/// <summary>
/// Dantzig's bound on the types, and a base selection that has all copies of the types that are more efficient than
/// the break type and none of those that are less so. Any selection that reaches the target weighs at least the bound
/// plus a reduced cost for each copy in which it differs from the base.
/// </summary>
internal sealed class BoundedRelaxation(Aggregation problem, Workspace workspace, Deadline deadline)
{
    /// <summary>One copy of each type, the most efficient first, with the number of its type for an index.</summary>
    private readonly BufferList<OpenDish> _order = new(workspace);
    private readonly Buffer<long> _counts = new(workspace);
    private readonly Buffer<Window> _windows = new(workspace);
    private (int Start, int End) _tied;
    private long _shortfall;

    /// <summary>The weight per unit of happiness of the break type.</summary>
    public Multiplier Multiplier { get; private set; }

    /// <summary>The type whose count makes up for the others.</summary>
    public int BreakType { get; private set; }

    /// <summary>A copy of each type that is as efficient as the break type, which leaves it no reduced cost.</summary>
    public ReadOnlySpan<OpenDish> Tied => _order.Items[_tied.Start.._tied.End];

    /// <summary>The base selection, which reaches the target.</summary>
    public Span<long> Counts => _counts.First(problem.Types.Length);

    public long Weight { get; private set; }

    public long LowerBound => Multiplier.Bound(-GapTo(0), target: 0);

    /// <summary>The happiness of the base selection beyond the target.</summary>
    public long Surplus => -_shortfall;

    /// <summary>The target is positive and within reach.</summary>
    public void Solve()
    {
        var types = problem.Types;
        _order.Clear();
        for (var type = 0; type < types.Length; type++)
        {
            _order.Add(new OpenDish(types[type].Happiness, types[type].Weight, type, 1));
        }

        var order = _order.Items;
        Partition.Sort(order, default(ByEfficiency), deadline);
        Counts.Clear();
        (_shortfall, Weight, _tied) = (problem.Target, 0, default);
        for (; _shortfall > 0 || (_tied.End < order.Length && IsTied(order[_tied.End])); _tied.End++)
        {
            var next = order[_tied.End];
            _tied.Start = order[_tied.Start].IsMoreEfficientThan(next) ? _tied.End : _tied.Start;
            Multiplier = new Multiplier(next.Weight, next.Happiness);
            SetCount(next.Index, types[next.Index].Quantity);
        }

        Centre(modulus: 1);
    }

    public void SetCount(int type, long count)
    {
        var change = count - Counts[type];
        Counts[type] = count;
        _shortfall -= change * problem.Types[type].Happiness;
        Weight += change * problem.Types[type].Weight;
    }

    /// <summary>
    /// Shares out what the target needs among the tied types that are multiples of the modulus, so that each can go
    /// both up and down. The one with the most happiness in all becomes the break type. There must be such a type.
    /// </summary>
    /// <returns>Whether they can reach the target. If not, the base selection is of no use.</returns>
    public bool Centre(long modulus)
    {
        long available = 0, largest = 0;
        foreach (var dish in Tied)
        {
            if (dish.Happiness % modulus == 0)
            {
                SetCount(dish.Index, 0);
                var total = dish.Happiness * problem.Types[dish.Index].Quantity;
                (BreakType, largest) = total > largest ? (dish.Index, total) : (BreakType, largest);
                available += total;
            }
        }

        if (available < _shortfall)
        {
            return false;
        }

        foreach (var dish in Tied)
        {
            if (dish.Happiness % modulus == 0 && dish.Index != BreakType)
            {
                Share(dish.Index);
            }
        }

        Share(BreakType);
        return true;

        void Share(int type)
        {
            var (happiness, _, quantity) = problem.Types[type];
            var share = (long)(Math.BigMul(quantity, Math.Max(0, _shortfall)) / available);
            available -= happiness * quantity;
            SetCount(type, Math.Max(share, (_shortfall - available + happiness - 1) / happiness));
        }
    }

    /// <summary>What one copy more or fewer adds to the bound, in the units of <see cref="GapTo"/>.</summary>
    public Int128 ReducedCost(int type) =>
        Int128.Abs(Multiplier.Cost(problem.Types[type].Happiness, problem.Types[type].Weight));

    /// <summary>The most that the reduced costs of a selection can add up to, if it weighs no more than this.</summary>
    public Int128 GapTo(long weight) => Multiplier.Cost(_shortfall, weight - Weight);

    /// <summary>By type, the counts of the selections that weigh no more than this and have no copy to spare.</summary>
    public ReadOnlySpan<Window> WindowsFor(long weight)
    {
        deadline.Spend(4 * problem.Types.Length);
        var gap = Int128.Max(0, GapTo(weight));
        var windows = _windows.First(problem.Types.Length);
        for (var type = 0; type < windows.Length; type++)
        {
            var (cost, quantity) = (ReducedCost(type), problem.Types[type].Quantity);
            var most = cost == 0 ? quantity : cost > gap ? 0 : (long)Int128.Min(gap / cost, quantity);
            windows[type] = new Window(Math.Min(most, Counts[type]), Math.Min(most, quantity - Counts[type]));
        }

        // A tied type only gives way to what the others add, or makes up for what they drop.
        var added = Surplus + MostHappiness(windows, gap, _tied.Start, step: 1);
        var dropped = MostHappiness(windows, gap, _tied.End - 1, step: -1);
        foreach (var (each, _, type, _) in Tied)
        {
            var (fewer, more) = windows[type];
            windows[type] = new Window(
                Math.Min(fewer, (added / each) - more), Math.Min(more, ((dropped + each - 1) / each) - fewer));
        }

        return windows;
    }

    private bool IsTied(in OpenDish dish) => Multiplier.Cost(dish) == 0;

    /// <summary>
    /// The most that can be added, or with a negative step dropped, within the gap. The reduced cost of a unit of
    /// happiness grows with the distance from the break type, so this is Dantzig's bound again.
    /// </summary>
    private long MostHappiness(ReadOnlySpan<Window> windows, Int128 gap, int from, int step)
    {
        long happiness = 0;
        for (var place = from; (uint)place < (uint)_order.Count && gap >= 0; place += step)
        {
            var dish = _order.Items[place];
            var (cost, window) = (ReducedCost(dish.Index), windows[dish.Index]);
            var copies = step > 0 ? window.More : window.Fewer;
            happiness += dish.Happiness * (cost * copies <= gap ? copies : 1 + (long)(gap / cost));
            gap -= cost * copies;
        }

        return happiness;
    }
}
