using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>A count of the next kind, which leads on from a node.</summary>
internal readonly record struct Arc(int From, int Count);

/// <summary>The selections from the kinds up to one that have about the same state.</summary>
/// <param name="Kind">The last of those kinds.</param>
/// <param name="FirstArc">Where the arcs that lead here start.</param>
/// <param name="EndArc">Where they end.</param>
/// <param name="State">The state of the selection with the least reduced cost.</param>
/// <param name="ReducedCost">That reduced cost, at the root's multiplier.</param>
/// <param name="Least">None has less happiness.</param>
/// <param name="Most">None has more.</param>
internal record struct Node(
    int Kind, int FirstArc, int EndArc, long State, double ReducedCost, long Least, long Most);

/// <summary>
/// Every way to count the kinds that may lead to a selection within a trial bound, as the paths of a graph with a layer
/// for each kind: a relaxed decision diagram (Bergman, Cire, van Hoeve and Hooker, 2016). Node 0 is the start.
/// </summary>
internal sealed class Diagram(Workspace workspace, Deadline deadline)
{
    private readonly CompletionBound _completion = new(workspace, deadline);
    private readonly BufferList<Node> _nodes = new(workspace);
    private readonly BufferList<Arc> _arcs = new(workspace);
    private readonly Layer _layer = new(workspace, deadline);
    private readonly Buffer<int> _newNumbers = new(workspace);
    private readonly Buffer<CountChoice> _options = new(workspace);

    public ReadOnlySpan<Node> Nodes => _nodes.Items;

    /// <summary>The first node of the last layer.</summary>
    public int FirstEnd { get; private set; }

    public ReadOnlySpan<Arc> ArcsTo(in Node node) => _arcs.Items[node.FirstArc..node.EndArc];

    /// <summary>Comes before the first build for a grouping.</summary>
    public void Start(Grouping grouping) => _completion.Start(grouping);

    /// <summary>
    /// The root stands at the multiplier of the counts' first row. False if it outgrows its memory or work.
    /// </summary>
    public bool TryBuild(Branch root, Grouping grouping, CountTable counts, long trialBound, long untilWork)
    {
        var gap = (double)root.GapTo(trialBound) * (1 + _completion.RoundingMargin);
        var (happiness, weight) = root.Outright;
        _arcs.Clear();
        _nodes.Clear();
        _nodes.Add(new Node(-1, 0, 0, grouping.StateIsWeight ? weight : happiness, 0, happiness, happiness));
        FirstEnd = 0;
        for (var kind = 0; kind < grouping.Kinds.Count; kind++)
        {
            var options = counts.OptionsOf(kind, _options);
            _completion.Pass(kind, root.Multiplier);
            _layer.Start(grouping.Tolerance);
            for (var from = FirstEnd; from < _nodes.Count; from++)
            {
                AddArcs(from, grouping, kind, options, gap, root.Target);
                if (deadline.Work >= untilWork || _arcs.Count + _layer.ArcCount > 8L * workspace.MaxStates
                    || _nodes.Count + _layer.NodeCount > workspace.MaxStates)
                {
                    return false;
                }
            }

            FirstEnd = _nodes.Count;
            _layer.MoveTo(_nodes, _arcs);
        }

        DropDeadEnds();
        return true;
    }

    private void AddArcs(
        int from, Grouping grouping, int kind, ReadOnlySpan<CountChoice> options, double gap, long target)
    {
        var (_, _, _, before, reducedCost, least, most) = Nodes[from];
        var (first, end) = _completion.CountsWithin(gap - reducedCost, options, target - most, target - least);
        deadline.Spend(2 * (end - first));
        for (var count = first; count < end; count++)
        {
            // Without a modulus a state only tells which nodes to merge, so it may wrap around.
            var (option, state) = (options[count], before + (count * grouping.Kinds.Items[kind].Size));
            state = grouping.Modulus > 0 ? state % grouping.Modulus : state;
            _layer.Add(
                new Arc(from, count),
                new(kind, 0, 0, state, reducedCost + option.ReducedCost, least + option.Least, most + option.Most));
        }
    }

    /// <summary>Mark and compact. An arc comes only from an earlier node, so each takes a single pass.</summary>
    private void DropDeadEnds()
    {
        Span<Node> nodes = _nodes.Items;
        Span<Arc> arcs = _arcs.Items;
        var newNumbers = _newNumbers.First(nodes.Length);
        newNumbers.Clear();
        newNumbers[FirstEnd..].Fill(1);
        for (var i = nodes.Length - 1; i > 0; i--)
        {
            foreach (var arc in newNumbers[i] == 0 ? [] : ArcsTo(nodes[i]))
            {
                newNumbers[arc.From] = 1;
            }
        }

        var (count, arcCount, ends) = (1, 0, nodes.Length - FirstEnd);
        newNumbers[0] = 0;
        for (var i = 1; i < nodes.Length; i++)
        {
            if (newNumbers[i] != 0)
            {
                var firstArc = arcCount;
                foreach (var arc in ArcsTo(nodes[i]))
                {
                    arcs[arcCount++] = arc with { From = newNumbers[arc.From] };
                }

                nodes[count] = nodes[i] with { FirstArc = firstArc, EndArc = arcCount };
                newNumbers[i] = count++;
            }
        }

        (_nodes.Count, _arcs.Count, FirstEnd) = (count, arcCount, count - ends);
    }
}
