using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

internal enum SearchEnd
{
    /// <summary>No improvement is left within the trial bound.</summary>
    Closed,

    /// <summary>The work did not suffice.</summary>
    Open,

    /// <summary>The grouper has found better kinds.</summary>
    Regrouped,
}

/// <summary>
/// Searches the diagram backward and depth first, best bound first, and searches the branch of each whole path. Where a
/// branch's own multiplier gives it a much higher bound, that multiplier joins the table and rules out its like
/// (Kelley, 1960).
/// </summary>
internal sealed class DiagramSearch(
    Diagram diagram, PathBounds paths, BranchSearch search, Incumbent incumbent, Workspace workspace, Deadline deadline)
{
    /// <summary>A branch that closes within this much work is not worth a breakpoint.</summary>
    private const int QuickWork = 1 << 16;

    private readonly BufferList<Choice> _choices = new(workspace);
    private (IGrouper Grouper, long TrialBound, long UntilWork) _task;
    private long _leastOpen;

    private long TrialBound => Math.Min(_task.TrialBound, incumbent.Cutoff);

    public SearchEnd Run(IGrouper grouper, long trialBound, long untilWork)
    {
        (_task, _leastOpen) = ((grouper, trialBound, untilWork), long.MaxValue);
        paths.Start();
        do
        {
            _choices.Clear();
            for (var end = diagram.FirstEnd; end < diagram.Nodes.Length; end++)
            {
                paths.SelectEnd(end);
                Consider(new Arc(end, 0), TrialBound);
            }

            _choices.Items.Sort();
            incumbent.Prove(_choices.Count > 0 ? _choices.Items[0].Bound : TrialBound + 1);
        }
        while (_choices.Count > 0 && TryLearnMultiplier(_choices.Items[0].Arc.From));

        var result = Follow(first: 0, kind: null);
        if (result == SearchEnd.Closed)
        {
            incumbent.Prove(Math.Min(TrialBound + 1, _leastOpen));
        }

        return result == SearchEnd.Closed && _leastOpen <= TrialBound ? SearchEnd.Open : result;
    }

    private void Consider(Arc arc, long trialBound)
    {
        var (bound, _) = paths.BoundAt(arc.From, trialBound);
        if (bound <= trialBound)
        {
            _choices.Add(new Choice(bound, paths.MarginAt(arc.From), arc));
        }
    }

    private void ConsiderArcsTo(in Node node, long trialBound)
    {
        foreach (var arc in diagram.ArcsTo(node))
        {
            paths.Counts[node.Kind] = arc.Count;
            Consider(arc, trialBound);
        }
    }

    /// <summary>
    /// Takes the best arcs from an end, whatever the trial bound. Without the right multiplier the search could meet
    /// dead end after dead end, and never come to a branch that has it.
    /// </summary>
    private bool TryLearnMultiplier(int end)
    {
        paths.SelectEnd(end);
        var (bound, first) = (paths.BoundAt(end, TrialBound).Bound, _choices.Count);
        if (bound > TrialBound || incumbent.IsOptimal || deadline.Work >= _task.UntilWork)
        {
            return false;
        }

        for (var number = end; number > 0; _choices.Count = first)
        {
            var node = diagram.Nodes[number];
            ConsiderArcsTo(node, long.MaxValue);
            _choices.Items[first..].Sort();
            (number, paths.Counts[node.Kind]) = _choices.Items[first].Arc;
        }

        return Prepare(bound);
    }

    /// <summary>Readies the branch of a whole path. Gives whether it has taught the table a multiplier.</summary>
    private bool Prepare(long expected)
    {
        paths.Fill(search.Branch);
        search.Prepare(paths.BoundAt(0, long.MaxValue).Multiplier);
        return search.Bound - expected > Math.Max(0, (TrialBound - expected) >> 12)
            && paths.TryAdd(search.Branch.Multiplier);
    }

    private SearchEnd Follow(int first, int? kind)
    {
        var (end, result) = (_choices.Count, SearchEnd.Closed);
        _choices.Items[first..].Sort();
        for (var i = first; i < end && result == SearchEnd.Closed && _choices.Items[i].Bound <= TrialBound; i++)
        {
            var arc = _choices.Items[i].Arc;
            if (kind is { } number)
            {
                paths.Counts[number] = arc.Count;
            }
            else
            {
                paths.SelectEnd(arc.From);
                while (i > 0 && TryLearnMultiplier(arc.From))
                {
                }
            }

            result = deadline.Work < _task.UntilWork && !incumbent.IsOptimal ? Visit(arc.From) : SearchEnd.Open;
        }

        _choices.Count = first;
        return result;
    }

    private SearchEnd Visit(int number)
    {
        // The table may have gained multipliers since this was chosen.
        var (bound, _) = paths.BoundAt(number, TrialBound);
        if (bound > TrialBound)
        {
            return SearchEnd.Closed;
        }

        if (number == 0)
        {
            return SearchBranch(bound);
        }

        var (node, first) = (diagram.Nodes[number], _choices.Count);
        ConsiderArcsTo(node, TrialBound);
        return Follow(first, node.Kind);
    }

    private SearchEnd SearchBranch(long bound)
    {
        Prepare(bound);
        if (search.Bound > TrialBound)
        {
            return SearchEnd.Closed;
        }

        var untilWork = deadline.Work + ((_task.UntilWork - deadline.Work) * 3 / 4);
        if (_task.Grouper is IRefiner refiner
            && refiner.FindBreakpoint(search.Branch, incumbent.Weight) is { } breakpoint)
        {
            search.RaiseBound(Math.Min(untilWork, deadline.Work + QuickWork));
            if (!search.IsClosed)
            {
                refiner.SplitAt(breakpoint);
                return SearchEnd.Regrouped;
            }
        }

        search.RaiseBound(untilWork);
        _leastOpen = search.IsClosed ? _leastOpen : Math.Min(_leastOpen, search.Bound);
        return SearchEnd.Closed;
    }

    private readonly record struct Choice(long Bound, long Margin, Arc Arc) : IComparable<Choice>
    {
        public int CompareTo(Choice other) => (Bound, other.Margin, Arc.From, Arc.Count)
            .CompareTo((other.Bound, Margin, other.Arc.From, other.Arc.Count));
    }
}
