using AllYouCanEat.Solving.Bounded;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving;

/// <summary>The searches for a case whose dishes are copies of far fewer types, or bundles of such copies.</summary>
internal sealed class QuantitySearch
{
    /// <summary>A case with no bundles and fewer copies of its break type than this is left to the tree.</summary>
    private const int LargeQuantity = 16;

    private readonly Incumbent _incumbent;
    private readonly Aggregation _problem;
    private readonly BoundedRelaxation _relaxation;
    private readonly GroupRelaxation _group;
    private readonly Lazy<CopySearch> _copies;
    private Methods _suited;

    public QuantitySearch(Strategy strategy, Incumbent incumbent, Workspace workspace, Deadline deadline)
    {
        _incumbent = incumbent;
        _problem = new Aggregation(workspace, deadline);
        _relaxation = new BoundedRelaxation(_problem, workspace, deadline);
        _group = new GroupRelaxation(_problem, _relaxation, incumbent, workspace, deadline);
        _copies = new(() => new(strategy, _problem, _relaxation, incumbent, workspace, deadline), isThreadSafe: false);
    }

    /// <summary>The dishes must be able to reach the target.</summary>
    public void Load(Methods methods, ReadOnlySpan<Dish> dishes, long target)
    {
        _suited = Methods.None;
        if ((methods & (Methods.GroupRelaxation | Methods.Copies)) == 0)
        {
            return;
        }

        _problem.Load(dishes, target);
        if (_problem.Target <= 0 || _problem.Types.Length > _problem.DishCount * 3 / 4)
        {
            return;
        }

        _relaxation.Solve();
        _problem.Submit(_relaxation.Counts, _incumbent);
        var hasBundles = _problem.BundleCount > _problem.DishCount / 8;
        if (hasBundles)
        {
            _suited |= Methods.Copies;
            _copies.Value.Forget();
        }

        if (hasBundles || _problem.Types[_relaxation.BreakType].Quantity >= LargeQuantity)
        {
            _suited |= Methods.GroupRelaxation;
            _group.Start();
        }
    }

    /// <summary>Gives each search that suits the case a turn. True if a tree has had one on single copies.</summary>
    public bool Run(Methods methods, long work, long mostPlainWork)
    {
        if ((methods & _suited & Methods.GroupRelaxation) != 0)
        {
            _group.Run(work);
        }

        return (methods & _suited & Methods.Copies) != 0 && !_incumbent.IsOptimal
            && _copies.Value.TryRun(methods, 2 * work, 2 * mostPlainWork);
    }
}
