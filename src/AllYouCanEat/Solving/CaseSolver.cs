using AllYouCanEat.Contracts;
using AllYouCanEat.Solving.Bitmasks;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving;

/// <summary>
/// Solves one case after another: on bitmasks if it is small enough, and otherwise by the general solver. One thread
/// calls it at a time. It holds no budget between cases.
/// </summary>
internal sealed class CaseSolver(MemoryBudget budget, Strategy? strategy = null)
{
    private readonly Strategy _strategy = strategy ?? Strategy.Default;
    private readonly Deadline _deadline = new();
    private GeneralSolver? _general;
    private int[] _chosen = [];
    private int _chosenCount;

    public MemoryBudget Budget => budget;

    /// <summary>A search stops soon after this much work, as at its time limit, but the same on every run.</summary>
    public long WorkLimit { get => _deadline.WorkLimit; set => _deadline.WorkLimit = value; }

    /// <summary>
    /// A search may pass over every selection that weighs more. If that leaves none, the outcome is unknown with no
    /// reason, and its lower bound is above this.
    /// </summary>
    public long Cutoff { get; set; } = Limits.MaxValue;

    /// <summary>The work of the last case.</summary>
    public long Work { get; private set; }

    /// <summary>Where a long search borrows idle threads. The dishes do not depend on how many it gets.</summary>
    public ThreadBudget Threads { get; set; } = ThreadBudget.None;

    /// <summary>The last case's dishes as ascending indexes from 0, valid until the next call.</summary>
    public ReadOnlySpan<int> Chosen => _chosen.AsSpan(0, _chosenCount);

    /// <summary>
    /// The caller has checked the case against <see cref="Limits"/>. With no time left, a case is still answered if
    /// a few passes over its dishes prove it. Cancellation throws; a limit gives <see cref="SolutionStatus.Unknown"/>.
    /// </summary>
    public Outcome Solve(ReadOnlySpan<Dish> dishes, long target, TimeSpan timeLimit, CancellationToken cancellation)
    {
        (_chosenCount, Work) = (0, 0);
        if (!CanReach(dishes, target))
        {
            return new Outcome(SolutionStatus.Impossible, 0, 0, 0, StopReason.None);
        }

        if (_chosen.Length < dishes.Length)
        {
            _chosen = new int[dishes.Length];
        }

        if (_strategy.Allows(Methods.Bitmasks) && BitmaskSolver.Solve(dishes, target) is { } mask)
        {
            for (; mask != 0; mask &= mask - 1)
            {
                _chosen[_chosenCount++] = (int)uint.TrailingZeroCount(mask);
            }

            return Conclude(dishes, target, null, StopReason.None);
        }

        _general ??= new GeneralSolver(budget, _strategy, _deadline);
        _general.Incumbent.MostWanted = Cutoff;
        var reason = _general.Solve(dishes, target, Threads, timeLimit, cancellation);
        Work = _deadline.Work;
        var incumbent = _general.Incumbent;
        _chosenCount = incumbent.List(_chosen);
        var isOptimal = incumbent is { IsOptimal: true, HasSelection: true };
        return Conclude(dishes, target, isOptimal ? null : incumbent.LowerBound, reason);
    }

    private static bool CanReach(ReadOnlySpan<Dish> dishes, long target)
    {
        for (var i = 0; i < dishes.Length && target > 0; i++)
        {
            target -= dishes[i].Happiness;
        }

        return target <= 0;
    }

    /// <summary>Adds up the chosen dishes from the case itself, dropping any that the target can spare.</summary>
    private Outcome Conclude(ReadOnlySpan<Dish> dishes, long target, long? lowerBound, StopReason reason)
    {
        var surplus = -target;
        foreach (var index in Chosen)
        {
            surplus += dishes[index].Happiness;
        }

        long weight = 0;
        var count = 0;
        foreach (var index in Chosen)
        {
            if (dishes[index].Happiness <= surplus)
            {
                surplus -= dishes[index].Happiness;
            }
            else
            {
                _chosen[count++] = index;
                weight += dishes[index].Weight;
            }
        }

        _chosenCount = count;
        return lowerBound is { } bound
            ? new Outcome(SolutionStatus.Unknown, weight, target + surplus, bound, reason)
            : new Outcome(SolutionStatus.Optimal, weight, target + surplus, weight, StopReason.None);
    }
}
