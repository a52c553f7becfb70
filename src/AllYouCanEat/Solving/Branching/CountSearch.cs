using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// Branches on how many dishes of each kind are taken. Dantzig's bound takes fractions of them, and is far too low
/// where a kind's dishes are alike. The diagram of counts grows with its trial bound, so the trial bound starts near
/// the lower bound and is raised until a search of the diagram finds a selection within it.
/// </summary>
internal sealed class CountSearch
{
    private readonly Branch _root;
    private readonly Incumbent _incumbent;
    private readonly Deadline _deadline;
    private readonly Grouping _grouping;
    private readonly CountTable _table;
    private readonly Diagram _diagram;
    private readonly DiagramSearch _search;

    public CountSearch(Branch root, BranchSearch search, Incumbent incumbent, Workspace workspace, Deadline deadline)
    {
        (_root, _incumbent, _deadline) = (root, incumbent, deadline);
        _grouping = new Grouping(workspace, deadline);
        _table = new CountTable(_grouping, workspace, deadline);
        _diagram = new Diagram(workspace, deadline);
        var paths = new PathBounds(root, _grouping, _diagram, _table, workspace, deadline);
        _search = new DiagramSearch(_diagram, paths, search, incumbent, workspace, deadline);
    }

    /// <summary>The root stands at its best multiplier. False if the grouper finds no structure.</summary>
    public bool Run(IGrouper grouper, long untilWork)
    {
        do
        {
            _grouping.Start(_root.Dishes);
            if (!grouper.TryGroup(_grouping))
            {
                return false;
            }

            _table.Start(_root.Multiplier);
            _diagram.Start(_grouping);
        }
        while (RaiseBound(grouper, untilWork) == SearchEnd.Regrouped);
        return true;
    }

    private SearchEnd RaiseBound(IGrouper grouper, long untilWork)
    {
        var (bound, result, lastWork) = (_root.Bound, SearchEnd.Closed, 0L);
        var trialBound =
            _grouping.Kinds.Count == 1 ? _incumbent.Cutoff : _incumbent.LowerBound + (_incumbent.Gap >> 12);
        while (result == SearchEnd.Closed && !_incumbent.IsOptimal && _deadline.Work + lastWork < untilWork)
        {
            var before = _deadline.Work;
            trialBound = Math.Min(_incumbent.Cutoff, trialBound + Math.Max(0, trialBound - bound) + 1);
            if (!_diagram.TryBuild(_root, _grouping, _table, trialBound, untilWork))
            {
                return SearchEnd.Open;
            }

            var work = _deadline.Work - before;
            result = _search.Run(grouper, trialBound, untilWork);

            // The gap doubles, and doubles twice more while that costs little.
            trialBound += 2 * work < 3 * lastWork ? 3 * Math.Max(0, trialBound - bound) : 0;
            lastWork = work;
        }

        return result;
    }
}
