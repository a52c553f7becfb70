using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Four state lists over different complements, and the search for the lightest selection made of a state from each
/// (Schroeppel and Shamir, 1981). The sums of lists 1 and 3 are indexed, and those of lists 0 and 2 query them. Only
/// one bucket of sums exists on each thread, so lists of L states search L^4 selections in L^2 steps.
/// </summary>
internal sealed class FourLists
{
    private const int Probes = 256;

    private readonly Incumbent _incumbent;
    private readonly Deadline _deadline;
    private readonly StateList[] _lists;
    private readonly SumMatrix _sums;
    private readonly SumMatrix _queries;
    private readonly ParallelSweep _sweep;
    private readonly BufferList<int> _places;

    public FourLists(Incumbent incumbent, Workspace workspace, Deadline deadline)
    {
        (_incumbent, _deadline) = (incumbent, deadline);
        _lists = [.. Enumerable.Range(0, 4).Select(_ => new StateList(workspace, deadline))];
        (_sums, _queries) = (new SumMatrix(workspace), new SumMatrix(workspace));
        _sweep = new ParallelSweep(_sums, _queries, workspace, deadline);
        _places = new BufferList<int>(workspace);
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

    /// <summary>Hands the lightest improvement to the incumbent.</summary>
    /// <param name="selection">The selection that the states change.</param>
    /// <param name="startsDensest">Whether even a short sweep starts where matches are likeliest.</param>
    /// <param name="enough">A weight that ends the sweep, since nothing is lighter.</param>
    /// <param name="untilWork">The mark at which to give up.</param>
    /// <returns>Whether it came to its end.</returns>
    public bool Sweep(in BaseSelection selection, bool startsDensest, long enough, long untilWork)
    {
        Span<State> first = this[0].States, second = this[1].States, third = this[2].States, fourth = this[3].States;
        if (first.IsEmpty || second.IsEmpty || third.IsEmpty || fourth.IsEmpty || _incumbent.Weight <= enough)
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

        _deadline.Spend(first.Length + second.Length + (4L * (third.Length + fourth.Length)));
        _sums.LoadSums(second, fourth);
        _queries.LoadQueries(first, third, selection.Slack);
        var work = Math.Min(untilWork, _deadline.WorkLimit) - _deadline.Work;
        var goal = new SweepGoal(_incumbent.Cutoff + 1 - selection.Weight, enough - selection.Weight, work);
        var from = startsDensest || _sweep.IsLong(work) ? DensestPosition() : long.MinValue;
        var queue = _sweep.Run(from, goal);
        if (queue.Result.Position is { } position)
        {
            var (a, c, _) = StateList.LightestPair(first, third, selection.Slack - position);
            var (b, d, _) = StateList.LightestPair(second, fourth, position);
            Submit(selection, [a, b, c, d]);
        }

        queue.Failure?.Throw();
        _deadline.Spend(queue.Result.Work);
        return !queue.Result.IsCutShort;
    }

    /// <summary>A few indexed sums and queries are drawn. The closest two are likely to be where most meet.</summary>
    private long DensestPosition()
    {
        _deadline.Spend(8 * Probes);
        Span<long> sums = stackalloc long[Probes];
        var random = default(PseudoRandom);
        foreach (ref var sum in sums)
        {
            sum = _sums.DrawPosition(ref random);
        }

        sums.Sort();
        var (densest, closest) = (sums[Probes / 2], long.MaxValue);
        for (var i = 0; i < Probes; i++)
        {
            var query = _queries.DrawPosition(ref random);
            var place = sums.BinarySearch(query);
            var sum = sums[Math.Max(0, place < 0 ? ~place - 1 : place)];
            var distance = Math.Abs(query - sum);
            (densest, closest) = distance < closest ? (sum, distance) : (densest, closest);
        }

        return densest;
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
