using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Four state lists over different complements, and the search for the lightest selection made of a state from each
/// (Schroeppel and Shamir, 1981). The sums of lists 1 and 3 are indexed, and those of lists 0 and 2 query them. Only
/// one <see cref="Bucket"/> of sums exists at a time, so lists of L states search L^4 selections in L^2 steps.
/// </summary>
internal sealed class FourLists
{
    private readonly Incumbent _incumbent;
    private readonly Deadline _deadline;
    private readonly StateList[] _lists;
    private readonly Bucket _bucket;
    private readonly BufferList<int> _places;
    private readonly Buffer<int> _queries;

    public FourLists(Incumbent incumbent, Workspace workspace, Deadline deadline)
    {
        (_incumbent, _deadline) = (incumbent, deadline);
        _lists = [.. Enumerable.Range(0, 4).Select(_ => new StateList(workspace, deadline))];
        _bucket = new Bucket(workspace, deadline);
        _places = new BufferList<int>(workspace);
        _queries = new Buffer<int>(workspace);
    }

    /// <summary>The weight to beat.</summary>
    public long Lightest => _incumbent.Weight;

    /// <summary>Its states are changes to a selection, and start with no change.</summary>
    public StateList this[int index] => _lists[index];

    public void Start()
    {
        foreach (var list in _lists)
        {
            list.Start(default);
        }
    }

    /// <summary>Hands each improvement to the incumbent.</summary>
    /// <param name="selection">The selection that the states change.</param>
    /// <param name="from">The least shortfall of the indexed sums to sweep, or null for all.</param>
    /// <param name="enough">A weight that ends the sweep, since nothing is lighter.</param>
    /// <param name="untilWork">The mark at which to give up.</param>
    /// <returns>Whether it came to its end.</returns>
    public bool Sweep(in BaseSelection selection, long? from, long enough, long untilWork)
    {
        Span<State> first = this[0].States, second = this[1].States, third = this[2].States, fourth = this[3].States;
        if (first.IsEmpty || second.IsEmpty || third.IsEmpty || fourth.IsEmpty)
        {
            return true;
        }

        if (third.Length == 1 && fourth.Length == 1)
        {
            _deadline.Spend(1 + ((first.Length + second.Length) / 2));
            var slack = selection.Slack - third[0].Shortfall - fourth[0].Shortfall;
            if (StateList.LightestPair(first, second, slack) is ( >= 0, var other, _) pair)
            {
                Submit(selection, [pair.First, other, 0, 0]);
            }

            return true;
        }

        var start = Math.Max(from ?? long.MinValue, selection.Slack - first[^1].Shortfall - third[^1].Shortfall);
        var queries = _queries.First(third.Length);
        for (var i = 0; i < third.Length; i++)
        {
            queries[i] = StateList.LightestWithin(first, selection.Slack - start - third[i].Shortfall);
        }

        _deadline.Spend(first.Length + second.Length + (4L * (third.Length + fourth.Length)));
        _bucket.Start(second, fourth, start);
        var last = selection.Slack - first[0].Shortfall - third[0].Shortfall;
        while (_bucket.End <= last && _incumbent.Weight > enough)
        {
            _bucket.Advance(second, fourth);
            var below = _incumbent.Weight - selection.Weight;
            if (_bucket.Query(first, third, queries, selection.Slack, below, untilWork) is var (a, c))
            {
                _deadline.Spend(second.Length + fourth.Length);
                var slack = selection.Slack - first[a].Shortfall - third[c].Shortfall;
                var (b, d, _) = StateList.LightestPair(second, fourth, slack);
                Submit(selection, [a, b, c, d]);
            }

            if (_deadline.Work >= untilWork)
            {
                return false;
            }
        }

        return true;
    }

    private void Submit(in BaseSelection selection, ReadOnlySpan<int> indexes)
    {
        var weight = selection.Weight;
        _places.Clear();
        for (var i = 0; i < _lists.Length; i++)
        {
            var state = this[i].States[indexes[i]];
            weight += state.Weight;
            this[i].TraceStore.Recover(state.Trace, _places);
        }

        if (weight > _incumbent.Cutoff)
        {
            return;
        }

        var isChosen = _incumbent.Replace(weight);
        selection.Branch.Flag(isChosen);
        foreach (var complement in selection.Complements)
        {
            selection.Branch.Bundles.Complement(complement.Index, isChosen, complement.Copies);
        }

        foreach (var place in _places.Items)
        {
            selection.Branch.Bundles.Complement(place, isChosen);
        }
    }
}
