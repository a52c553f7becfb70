using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// Bounds the paths through a node that go on with given counts. For each multiplier of the table it knows the least
/// cost of any path to each node, so each multiplier gives a bound, and the highest holds.
/// </summary>
internal sealed class PathBounds(
    Branch root, Grouping grouping, Diagram diagram, CountTable table, Workspace workspace, Deadline deadline)
{
    private const int MaxMultipliers = 32;

    private readonly Buffer<Int128> _costs = new(workspace);
    private readonly Buffer<int> _counts = new(workspace);
    private int _rows;
    private long _target;
    private Grid _weights;

    /// <summary>The count of each kind. Only those after the node in question are read.</summary>
    public Span<int> Counts => _counts.First(grouping.Kinds.Count);

    /// <summary>Comes after each build of the diagram.</summary>
    public void Start()
    {
        for (_rows = 0; _rows < table.Multipliers.Count;)
        {
            AddRow();
        }
    }

    /// <summary>False if the table is full or has the multiplier already.</summary>
    public bool TryAdd(Multiplier multiplier)
    {
        if (_rows == MaxMultipliers || table.Multipliers.Any(multiplier.HasValueOf))
        {
            return false;
        }

        table.Add(multiplier);
        AddRow();
        return true;
    }

    /// <summary>Turns to the paths to one end. Under a modulus, their totals have its state for a remainder.</summary>
    public void SelectEnd(int end)
    {
        var (totals, any) = (Grid.Through(diagram.Nodes[end].State, grouping.Modulus), new Grid(0, 1));
        (_target, _weights) = grouping.StateIsWeight ? (root.Target, totals) : (totals.RoundUp(root.Target), any);
    }

    /// <summary>The bound and the multiplier that gives it, or any bound that is above the trial bound.</summary>
    public (long Bound, Multiplier Multiplier) BoundAt(int node, long trialBound)
    {
        var counts = Counts;
        var (nodes, firstKind) = (diagram.Nodes.Length, diagram.Nodes[node].Kind + 1);
        var best = (Bound: -1L, Multiplier: Multiplier.Zero);
        for (var row = 0; row < _rows && best.Bound <= trialBound; row++)
        {
            deadline.Spend(2 + counts.Length - firstKind);
            var (multiplier, cost) = (table.Multipliers[row], _costs.First(_rows * nodes)[(row * nodes) + node]);
            for (var kind = firstKind; kind < counts.Length; kind++)
            {
                cost += table.CostsOf(row, kind)[counts[kind]];
            }

            // Most multipliers do not raise the bound, which takes no division to tell.
            if (best.Bound < 0 || cost > multiplier.Cost(_target, best.Bound))
            {
                best = (_weights.RoundUp(multiplier.Bound(cost, _target)), multiplier);
            }
        }

        return best;
    }

    /// <summary>
    /// How far the target lies inside the range of happiness. The farther, the more selections meet it.
    /// </summary>
    public long MarginAt(int number)
    {
        var node = diagram.Nodes[number];
        var (least, most) = (node.Least, node.Most);
        for (var kind = node.Kind + 1; kind < Counts.Length; kind++)
        {
            var range = table.HappinessOf(kind, Counts[kind]);
            (least, most) = (least + range.Least, most + range.Most);
        }

        return Math.Min(_target - least, most - _target);
    }

    /// <summary>Makes the branch of a whole path.</summary>
    public void Fill(Branch branch)
    {
        branch.Clear();
        branch.Target = _target;
        for (var number = 0; number < Counts.Length; number++)
        {
            var kind = grouping.Kinds.Items[number];
            branch.AddGroup(kind.Of(grouping.Dishes), kind.IsCounted ? Counts[number] : null);
        }
    }

    private void AddRow()
    {
        var nodes = diagram.Nodes;
        deadline.Spend(nodes[^1].EndArc / 2);
        var costs = _costs.First((_rows + 1) * nodes.Length)[(_rows * nodes.Length)..];
        costs[0] = table.Multipliers[_rows].Cost(root.Outright.Happiness, root.Outright.Weight);
        for (var i = 1; i < nodes.Length; i++)
        {
            var counts = table.CostsOf(_rows, nodes[i].Kind);
            var least = Int128.MaxValue;
            foreach (var arc in diagram.ArcsTo(nodes[i]))
            {
                least = Int128.Min(least, costs[arc.From] + counts[arc.Count]);
            }

            costs[i] = least;
        }

        _rows++;
    }
}
