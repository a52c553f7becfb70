using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Reduction;

/// <summary>
/// Closes the dishes that size or a bound decides. Each step gives false if that solves the case, and otherwise
/// leaves a target that is positive and within reach.
/// </summary>
internal sealed class Reducer(Problem problem, Incumbent incumbent, Deadline deadline)
{
    private long _lastCutoff;

    public bool Begin()
    {
        _lastCutoff = incumbent.Cutoff;
        return Normalise();
    }

    /// <summary>The relaxation may be of an earlier problem: reductions have only raised the bound since.</summary>
    public bool Tighten(Relaxation relaxation)
    {
        if (incumbent.IsOptimal || incumbent.Cutoff == _lastCutoff)
        {
            return !incumbent.IsOptimal;
        }

        _lastCutoff = incumbent.Cutoff;
        deadline.Spend(problem.Dishes.Length / 2);
        problem.Apply(new ByBound(relaxation, problem.Weights.RoundDown(incumbent.Cutoff)));
        return Normalise();
    }

    private bool Normalise()
    {
        if (problem.Target > 0 && problem.Spare >= 0)
        {
            Divisibility.Apply(problem);
            if (problem.Largest > Math.Min(problem.Target, problem.Spare))
            {
                problem.Apply(new BySize(problem.Target, problem.Spare));
            }
        }

        if (problem.Target <= 0 && problem.TakenWeight <= incumbent.Cutoff)
        {
            incumbent.Replace(problem.TakenWeight);
            incumbent.Complete(problem.Decisions);
        }

        if (problem.Target <= 0 || problem.Spare < 0 || problem.TakenWeight > incumbent.Cutoff)
        {
            incumbent.ProveOptimal();
        }

        return !incumbent.IsOptimal;
    }

    /// <summary>A dish with more happiness than can be spared is needed. Happiness past the target is no use.</summary>
    private readonly struct BySize(long target, long spare) : IFixingRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Fixing Test(ref OpenDish dish)
        {
            if (dish.Happiness > spare)
            {
                return Fixing.Take;
            }

            if (dish.Happiness > target)
            {
                dish = dish with { Happiness = target };
            }

            return Fixing.Open;
        }
    }

    private readonly struct ByBound(Relaxation relaxation, long cutoff) : IFixingRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Fixing Test(ref OpenDish dish) =>
            relaxation.MustTake(dish, cutoff) ? Fixing.Take
            : relaxation.MustLeave(dish, cutoff) ? Fixing.Leave
            : Fixing.Open;
    }
}
