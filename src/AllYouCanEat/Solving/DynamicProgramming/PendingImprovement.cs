using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>
/// A search's latest improvement, as the places at which it differs from the greedy selection. That is cheap to
/// note at every step, while spelling it out takes a pass over all the dishes.
/// </summary>
internal sealed class PendingImprovement(Workspace workspace)
{
    private readonly BufferList<int> _places = new(workspace);
    private long? _weight;

    public void Set(long weight, ReadOnlySpan<(StateList List, ulong Trace)> parts, int? place)
    {
        // Unset until it is whole, since a limit may strike in between.
        _weight = null;
        _places.Clear();
        foreach (var (list, trace) in parts)
        {
            list.TraceStore.Recover(trace, _places);
        }

        if (place is { } last)
        {
            _places.Add(last);
        }

        _weight = weight;
    }

    public void MoveTo(
        Incumbent incumbent, ReadOnlySpan<OpenDish> dishes, in Greedy greedy, ReadOnlySpan<Decision> decisions)
    {
        var weight = _weight;
        _weight = null;
        if (weight is null)
        {
            return;
        }

        var isChosen = incumbent.Replace(weight.Value);
        foreach (ref readonly var dish in dishes[..greedy.Length])
        {
            isChosen[dish.Index] = true;
        }

        foreach (var place in _places.Items)
        {
            isChosen[dishes[place].Index] ^= true;
        }

        incumbent.Complete(decisions);
    }
}
