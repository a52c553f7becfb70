using AllYouCanEat.Contracts;
using AllYouCanEat.Solving.Auxiliary;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving;

/// <summary>
/// The choice of method for a case of any size. The core search runs in rounds of doubling work, and most cases end
/// in the first. Between rounds the problem is reduced and each auxiliary method gets a turn, and so does the tree once
/// the core's list is long. When that list is full, the tree goes on alone. Every choice follows from counted work and
/// the size of the budget, never from the clock or from free memory, so an optimal case always has the same dishes.
/// </summary>
internal sealed class GeneralSolver
{
    /// <summary>How many times the other's work the core or the tree gets, when it looks like the winner.</summary>
    private const int WinnerShare = 8;

    /// <summary>States that lie closer than this on average soon fill their range, and so stop growing.</summary>
    private const int DenseSpacing = 128;

    private readonly Strategy _strategy;
    private readonly Workspace _workspace;
    private readonly Deadline _deadline;
    private readonly Problem _problem;
    private readonly Reducer _reducer;
    private readonly Core _core;
    private readonly AuxiliaryMethod[] _auxiliaries;
    private long _work;
    private long? _treeDue;

    public GeneralSolver(MemoryBudget budget, Strategy strategy, Deadline deadline)
    {
        (_strategy, _deadline) = (strategy, deadline);
        _workspace = new Workspace(budget, strategy.MaxStates);
        _problem = new Problem(_workspace);
        _reducer = new Reducer(_problem, Incumbent, _deadline);
        _core = new Core(_problem, Incumbent, _workspace, _deadline);
        var spareCore = new Core(_problem, Incumbent, _workspace, _deadline);
        (Methods Method, AuxiliaryMethod Instance)[] auxiliaries =
        [
            (Methods.Pairing, new Pairing(_core, _workspace, _deadline)),
            (Methods.Bundling, new Bundling(_core, _problem, _workspace, _deadline)),
            (Methods.CardinalitySplit, new CardinalitySplit(spareCore, _problem, Incumbent, _workspace, _deadline)),
            (Methods.TableBound, new TableBound(_core, spareCore, Incumbent, _workspace, _deadline)),
        ];
        _auxiliaries = [.. auxiliaries.Where(each => strategy.Allows(each.Method)).Select(each => each.Instance)];
    }

    /// <summary>The best selection and bound of the last case.</summary>
    public Incumbent Incumbent { get; } = new();

    /// <summary>The types and the tables of counts take memory for each dish, which the least budgets lack.</summary>
    private Methods TreeMethods => _workspace.HasShortestLists ? Methods.None : _strategy.Methods;

    private QuantitySearch Quantities => field ??= new(_strategy, Incumbent, _workspace, _deadline);

    private Tree Tree => field ??= new Tree(_strategy, Incumbent, _workspace, _deadline);

    /// <summary>The dishes must be able to reach the target. Gives the limit that stopped the search, if any.</summary>
    public StopReason Solve(
        ReadOnlySpan<Dish> dishes,
        long target,
        ThreadBudget threads,
        TimeSpan timeLimit,
        CancellationToken cancellation)
    {
        _deadline.Start(timeLimit, freeWork: 2L * dishes.Length, cancellation);
        _deadline.Attach(threads);
        try
        {
            var reason = Attempt(dishes, target, isFirst: true);
            while (reason == StopReason.MemoryLimit && !Incumbent.IsOptimal)
            {
                if (_workspace.WasCrowdedOut)
                {
                    reason = _workspace.WaitForMore(_deadline)
                        ? Attempt(dishes, target, isFirst: true)
                        : StopReason.TimeLimit;
                }
                else if (_workspace.TryShortenLists())
                {
                    reason = Attempt(dishes, target, isFirst: false);
                }
                else
                {
                    break;
                }
            }

            return reason;
        }
        finally
        {
            _workspace.FreeAll();
            _deadline.Detach();
        }
    }

    /// <summary>A later attempt has shorter lists, and keeps the best selection and bound.</summary>
    private StopReason Attempt(ReadOnlySpan<Dish> dishes, long target, bool isFirst)
    {
        try
        {
            if (isFirst)
            {
                SearchCore(dishes, target);
            }

            if (!Incumbent.IsOptimal)
            {
                SearchTree(dishes, target);
            }

            return StopReason.None;
        }
        catch (LimitReachedException limit)
        {
            return limit.Reason;
        }
    }

    /// <summary>Ends when the case is solved or the core's list is full.</summary>
    private void SearchCore(ReadOnlySpan<Dish> dishes, long target)
    {
        _workspace.ResetLists();
        _deadline.Rewind();
        (_work, _treeDue) = (_strategy.FirstRoundFor(dishes.Length), null);
        Incumbent.Reset(dishes.Length);
        _problem.Load(dishes, target);
        if (!_reducer.Begin() || !_strategy.Allows(Methods.Core))
        {
            return;
        }

        _core.Start();
        Incumbent.Prove(_core.Weights.RoundUp(_core.Relaxation.LowerBound));
        long coreWork = 0;
        for (var round = 0; _core.List.Count < _workspace.MaxStates; round++)
        {
            var (before, states) = (_deadline.Work, _core.List.Count);
            _work = Math.Max(coreWork, _strategy.FirstRoundFor(_problem.Dishes.Length));
            if (_core.Advance(_work, _workspace.MaxStates))
            {
                _core.ProveExhausted();
                return;
            }

            coreWork += _deadline.Work - before;
            foreach (var method in _auxiliaries)
            {
                method.RunIfDue(round, coreWork, Incumbent, _deadline);
                if (!_reducer.Tighten(_core.Relaxation))
                {
                    return;
                }
            }

            if (_strategy.WantsTree(_problem.Dishes.Length, _core.List.Count, coreWork))
            {
                RunTreeIfDue(dishes, target, coreWork, earlierStates: states);
                if (!_reducer.Tighten(_core.Relaxation))
                {
                    return;
                }
            }
        }
    }

    /// <summary>
    /// A list that has stopped growing will end by itself, so the tree rests between its turns. One that about doubles
    /// with each step never will, so the tree gets most of the work. If its totals are dense it soon stops, so only a
    /// search that has found some structure gets that much.
    /// </summary>
    private void RunTreeIfDue(ReadOnlySpan<Dish> dishes, long target, long coreWork, int earlierStates)
    {
        var (before, states) = (_deadline.Work, _core.List.Count);
        if (_treeDue is null)
        {
            LoadTree(dishes, target);
        }
        else if (states <= earlierStates + (earlierStates / 4) && coreWork < _treeDue)
        {
            return;
        }

        var range = _core.List.States[^1].Shortfall - _core.List.States[0].Shortfall;
        var work = states > coreWork / 4 ? WinnerShare * coreWork : coreWork;
        RunTree(work, isDense: range / DenseSpacing < states);
        _treeDue = coreWork + (WinnerShare * (_deadline.Work - before));
    }

    private void LoadTree(ReadOnlySpan<Dish> dishes, long target)
    {
        Quantities.Load(TreeMethods, dishes, target);
        Tree.Forget();
        Tree.Load(dishes, target);
    }

    /// <summary>A tree on single copies sees more than one on their bundles, and so gets most of the work.</summary>
    private void RunTree(long work, bool isDense)
    {
        var plainWork = isDense ? work / WinnerShare : work;
        var divisor = Quantities.Run(TreeMethods, work, plainWork) ? WinnerShare : 1;
        Tree.Run(TreeMethods, work / divisor, plainWork / divisor);
    }

    private void SearchTree(ReadOnlySpan<Dish> dishes, long target)
    {
        _workspace.FreeBuffers();
        LoadTree(dishes, target);
        for (; !Incumbent.IsOptimal; _work *= 2)
        {
            RunTree(_work, isDense: false);
        }
    }
}
