using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Groupings;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.MeetInTheMiddle;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving;

/// <summary>
/// The searches by branches, each of which would end any case in time. They have a root of their own, made from the
/// case itself, since the core's bundled and capped dishes have lost the structure that they look for.
/// </summary>
internal sealed class Tree
{
    private readonly Incumbent _incumbent;
    private readonly Deadline _deadline;
    private readonly BranchSearch _root;
    private readonly CountSearch _counts;
    private readonly Intervals _intervals = new();
    private readonly (Methods Method, IGrouper Grouper)[] _structures =
    [
        (Methods.Remainders, new Remainders()),
        (Methods.Sizes, new Sizes()),
        (Methods.Fees, new Fees()),
        (Methods.Tiers, new Tiers()),
    ];

    public Tree(Strategy strategy, Incumbent incumbent, Workspace workspace, Deadline deadline)
    {
        (_incumbent, _deadline) = (incumbent, deadline);
        var lists = new FourLists(incumbent, workspace, deadline);
        _root = new BranchSearch(null, strategy.FirstSlice, lists, incumbent, workspace, deadline);
        var branch = new BranchSearch(_root.Branch, strategy.FirstSlice, lists, incumbent, workspace, deadline);
        _counts = new CountSearch(_root.Branch, branch, incumbent, workspace, deadline);
    }

    /// <summary>Comes before a new case. Until then, what it learns of the structure outlasts each load.</summary>
    public void Forget() => _intervals.Clear();

    public void Load(ReadOnlySpan<Dish> dishes, long target)
    {
        var root = _root.Branch;
        root.Clear();
        root.Target = target;
        root.Bundles.Load(dishes);
        for (var i = 0; i < dishes.Length; i++)
        {
            var dish = new OpenDish(dishes[i].Happiness, dishes[i].Weight, i, 1);
            if (dish.Happiness > 0 && dish.Weight == 0)
            {
                root.Take(dish);
            }
            else if (dish.Happiness > 0)
            {
                root.Add(dish);
            }
        }

        root.Truncate(Divisibility.DropRemainders(root.Dishes, target - root.Outright.Happiness, _deadline));
        root.EndGroup(null);
        root.Choose(Multiplier.Zero);
    }

    /// <summary>
    /// Gives each search a turn, from its start. Structure is seldom there by chance, so a search that finds some gets
    /// the most work, and those after it less.
    /// </summary>
    /// <param name="methods">Those that may run.</param>
    /// <param name="work">The measure of a turn.</param>
    /// <param name="mostPlainWork">The most that it may be for the searches that run with no structure found.</param>
    public void Run(Methods methods, long work, long mostPlainWork)
    {
        var halfTurn = Math.Min(work / 2, mostPlainWork);
        foreach (var (method, grouper) in _structures)
        {
            if ((methods & method) != 0 && Tighten() && _counts.Run(grouper, _deadline.Work + (4 * work)))
            {
                work /= 4;
            }
        }

        work = Math.Min(work, mostPlainWork);
        if ((methods & Methods.Intervals) != 0 && Tighten())
        {
            _counts.Run(_intervals, _deadline.Work + (2 * work));
            work /= _intervals.HasBreakpoints ? 4 : 1;
        }

        if (Tighten())
        {
            if (ExhaustiveSearch.IsTimeToFinish(_root.Branch.Dishes.Length, Math.Max(work, halfTurn)))
            {
                _root.Finish();
            }

            _root.RaiseBound(_deadline.Work + work);
            _incumbent.Prove(_root.Bound);
        }
    }

    /// <summary>Leaves the root reduced and at its best multiplier. False if the case is solved.</summary>
    private bool Tighten()
    {
        if (!_incumbent.IsOptimal)
        {
            _root.Prepare(_root.Branch.Multiplier);
            _incumbent.Prove(_root.Bound);
        }

        return !_incumbent.IsOptimal;
    }
}
