using AllYouCanEat.Quantities;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>Solves a case for any number of copies, by restating its negative amounts.</summary>
/// <remarks>
/// Every copy with a negative weight is taken in advance. If its happiness is negative too, then putting it back is a
/// dish with both amounts positive. What remains to change either is such a dish already, or would add weight and no
/// happiness, and no optimum needs that.
/// </remarks>
internal static class SignedSolver
{
    private const int WorkOfACall = 64;

    /// <summary>Ignores the case's least and most number of copies.</summary>
    public static SearchResult Solve(CountedCase problem, QuestionLimits limits, SearchLimit limit)
    {
        var items = problem.Items;
        limits.Spend(WorkOfACall + items.Length);
        var dishes = new Dish[items.Length];
        var taken = default(Totals);
        long open = 0, bundles = 0;
        for (var i = 0; i < items.Length; i++)
        {
            var (happiness, weight, copies) = items[i];
            if (weight < 0)
            {
                taken = taken.Plus(items[i], copies);
                (happiness, weight) = (-happiness, -weight);
            }

            if (happiness > 0 && copies > 0)
            {
                dishes[i] = new Dish(happiness, weight);
                open += copies * happiness;
                bundles += 32 - int.LeadingZeroCount(copies);
            }
        }

        var goal = new BoundedGoal(Math.Max(problem.Target - taken.Happiness, 0), IsBudget: false);
        if (open < goal.Amount)
        {
            return SearchResult.Impossible;
        }

        var hasQuantities = Array.Exists(items, item => item.Copies > 1);
        var quantities = hasQuantities ? Array.ConvertAll(items, item => item.Copies) : [];
        if (bundles > Limits.MaxDishes && BoundedSolver.FindViolation(dishes, quantities, goal) is not null)
        {
            limits.Stop(StopReason.MemoryLimit);
            return SearchResult.BoundOnly(taken.Weight);
        }

        var solution = SolveWithin(limits, limit.After(taken.Weight), dishes, quantities, goal);
        var counts = Array.ConvertAll(items, item => item.Weight < 0 ? item.Copies : 0);
        for (var place = 0; place < solution.Chosen.Length; place++)
        {
            var index = solution.Chosen[place];
            counts[index] += items[index].Weight < 0 ? -solution.CountAt(place) : solution.CountAt(place);
        }

        return new SearchResult(counts, taken.Weight + solution.Weight, taken.Weight + solution.LowerBound);
    }

    private static Solution SolveWithin(
        QuestionLimits limits, SearchLimit limit, Dish[] dishes, int[] quantities, BoundedGoal goal)
    {
        var solver = limits.Solver;
        var (time, cancellation) = (limits.TimeLeft, limits.Cancellation);

        // With quantities the solver is given other weights than these, so it gets no cutoff.
        solver.Cutoff = quantities.Length > 0 ? Limits.MaxValue : Math.Clamp(limit.Cutoff, 0, Limits.MaxValue);
        solver.WorkLimit = limit.Work;
        try
        {
            var solution = quantities.Length > 0
                ? BoundedSolver.Solve(solver, dishes, quantities, goal, time, cancellation)
                : new Solution(solver.Solve(dishes, goal.Amount, time, cancellation), solver.Chosen.ToArray());
            limits.Spend(solver.Work);
            limits.Stop(solution.StopReason);
            return solution;
        }
        finally
        {
            (solver.WorkLimit, solver.Cutoff) = (long.MaxValue, Limits.MaxValue);
        }
    }
}
