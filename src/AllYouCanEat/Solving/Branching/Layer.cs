using System.Numerics;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// The next layer of a diagram. Arcs are added in any order, and those of one band of states share a node.
/// </summary>
internal sealed class Layer(Workspace workspace, Deadline deadline)
{
    private readonly BufferList<(long Band, Node Node)> _nodes = new(workspace);
    private readonly BufferList<(Arc Arc, int To)> _arcs = new(workspace);

    /// <summary>A hash table of places in the list of nodes, from 1. It is at most half full.</summary>
    private readonly Buffer<int> _slots = new(workspace);
    private int _slotCount;
    private long _bandWidth;

    public int NodeCount => _nodes.Count;

    public int ArcCount => _arcs.Count;

    public void Start(long tolerance)
    {
        _nodes.Clear();
        _arcs.Clear();
        _bandWidth = tolerance + 1;
        Rehash(slotCount: 16);
    }

    /// <summary>Takes an arc, and the node that it would lead to if it were the only one.</summary>
    public void Add(Arc arc, in Node alone)
    {
        var band = alone.State / _bandWidth;
        ref var slot = ref SlotOf(band);
        if (slot == 0)
        {
            _nodes.Add((band, alone));
            slot = _nodes.Count;
        }

        // Until the layer is closed, a node's end counts its arcs.
        ref var node = ref _nodes.Items[slot - 1].Node;
        node = (alone.ReducedCost < node.ReducedCost ? alone : node) with
        {
            EndArc = node.EndArc + 1,
            Least = Math.Min(node.Least, alone.Least),
            Most = Math.Max(node.Most, alone.Most),
        };
        _arcs.Add((arc, slot - 1));
        if (2 * _nodes.Count > _slotCount)
        {
            Rehash(2 * _slotCount);
        }
    }

    /// <summary>Appends the nodes, and their arcs node by node.</summary>
    public void MoveTo(BufferList<Node> nodes, BufferList<Arc> arcs)
    {
        deadline.Spend(_arcs.Count);
        var first = nodes.Count;
        foreach (var (_, node) in _nodes.Items)
        {
            nodes.Add(node with { FirstArc = arcs.Count, EndArc = arcs.Count });
            arcs.Count += node.EndArc;
        }

        Span<Node> heads = nodes.Items[first..];
        Span<Arc> sorted = arcs.Items;
        foreach (var (arc, to) in _arcs.Items)
        {
            sorted[heads[to].EndArc++] = arc;
        }
    }

    private ref int SlotOf(long band)
    {
        var slots = _slots.First(_slotCount);
        var place = (int)((ulong)band * 0x9E3779B97F4A7C15 >> (64 - BitOperations.Log2((uint)_slotCount)));
        while (slots[place] != 0 && _nodes.Items[slots[place] - 1].Band != band)
        {
            place = (place + 1) & (_slotCount - 1);
        }

        return ref slots[place];
    }

    private void Rehash(int slotCount)
    {
        _slots.Blank(_slotCount = slotCount).Clear();
        for (var i = 0; i < _nodes.Count; i++)
        {
            SlotOf(_nodes.Items[i].Band) = i + 1;
        }
    }
}
