using AllYouCanEat.Solving;

namespace AllYouCanEat.Quantities;

/// <summary>Solves the bounded knapsack problem: amounts that are not negative, with copies, for either goal.</summary>
internal static class BoundedSolver
{
    /// <summary>The caller checks each number, and this the totals of the copies that the goal can use.</summary>
    public static LimitViolation? FindViolation(
        ReadOnlySpan<Dish> dishes, ReadOnlySpan<int> quantities, BoundedGoal goal) =>
        BundledCase.TryMake(dishes, quantities, goal, out var violation) is null ? violation : null;

    /// <summary>The case has no <see cref="FindViolation"/>. Its quantities are empty for one of each.</summary>
    public static Solution Solve(
        CaseSolver solver,
        ReadOnlySpan<Dish> dishes,
        ReadOnlySpan<int> quantities,
        BoundedGoal goal,
        TimeSpan timeLimit,
        CancellationToken cancellation)
    {
        var bundled = BundledCase.TryMake(dishes, quantities, goal, out _)!;
        var outcome = solver.Solve(bundled.Dishes, bundled.Target, timeLimit, cancellation);
        return bundled.Restore(dishes, outcome, solver.Chosen);
    }
}
