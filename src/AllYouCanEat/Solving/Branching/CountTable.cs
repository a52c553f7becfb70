using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// The least reduced cost of one count of a kind at the root's multiplier, and the range of its happiness.
/// </summary>
internal readonly record struct CountChoice(double ReducedCost, long Least, long Most);

/// <summary>
/// The least Lagrangian cost of each count of each kind, in a row for each of a few multipliers. A kind that is not
/// counted has the one count 0, which stands for any.
/// </summary>
internal sealed class CountTable(Grouping grouping, Workspace workspace, Deadline deadline)
{
    private const int InfiniteRow = 1;

    private readonly List<Multiplier> _multipliers = [];

    /// <summary>Where each kind starts in a row, and where the row ends.</summary>
    private readonly List<int> _starts = [];
    private readonly Buffer<Int128> _costs = new(workspace);

    public IReadOnlyList<Multiplier> Multipliers => _multipliers;

    public void Start(Multiplier rootMultiplier)
    {
        _starts.Clear();
        _starts.Add(0);
        foreach (var kind in grouping.Kinds.Items)
        {
            _starts.Add(_starts[^1] + 1 + (kind.IsCounted ? kind.Length : 0));
        }

        _multipliers.Clear();
        Add(rootMultiplier);
        Add(Multiplier.Infinite);
        Add(Multiplier.Zero);
    }

    public void Add(Multiplier multiplier)
    {
        _multipliers.Add(multiplier);
        for (var number = 0; number < grouping.Kinds.Count; number++)
        {
            var kind = grouping.Kinds.Items[number];
            var dishes = kind.Of(grouping.Dishes);
            var costs = CostsOf(_multipliers.Count - 1, number);
            if (kind.IsCounted)
            {
                Partition.Sort(dishes, multiplier, deadline);
            }

            costs[0] = 0;
            for (var i = 0; i < dishes.Length; i++)
            {
                if (kind.IsCounted)
                {
                    costs[i + 1] = costs[i] + multiplier.Cost(dishes[i]);
                }
                else
                {
                    costs[0] += Int128.Min(0, multiplier.Cost(dishes[i]));
                }
            }
        }
    }

    /// <summary>By count.</summary>
    public Span<Int128> CostsOf(int row, int number) =>
        _costs.First(_multipliers.Count * _starts[^1])[(row * _starts[^1])..][_starts[number].._starts[number + 1]];

    /// <summary>At the infinite multiplier, Lagrangian cost is minus the happiness.</summary>
    public (long Least, long Most) HappinessOf(int number, int count)
    {
        var costs = CostsOf(InfiniteRow, number);
        return ((long)(costs[^(count + 1)] - costs[^1]), (long)-costs[count]);
    }

    /// <summary>By count.</summary>
    public ReadOnlySpan<CountChoice> OptionsOf(int number, Buffer<CountChoice> buffer)
    {
        var costs = CostsOf(0, number);
        var options = buffer.First(costs.Length);
        Int128 lowest = Int128.MaxValue;
        foreach (var cost in costs)
        {
            lowest = Int128.Min(lowest, cost);
        }

        for (var count = 0; count < options.Length; count++)
        {
            var (least, most) = HappinessOf(number, count);
            options[count] = new CountChoice((double)(costs[count] - lowest), least, most);
        }

        return options;
    }
}
