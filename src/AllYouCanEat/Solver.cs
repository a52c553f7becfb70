using System.Diagnostics.CodeAnalysis;
using AllYouCanEat.Goals;
using AllYouCanEat.Quantities;
using AllYouCanEat.Solving;

namespace AllYouCanEat;

/// <summary>Solves knapsack problems exactly. Safe to call from many threads at once.</summary>
public static class Solver
{
    private static readonly SolverOptions Defaults = new();

    /// <summary>This thread's solver for the shared budget. It holds none of that budget between cases.</summary>
    [ThreadStatic]
    private static CaseSolver? t_solver;

    /// <summary>Finds the lightest selection of dishes whose total happiness is at least the target.</summary>
    /// <remarks>
    /// Most cases take time linear in the number of dishes. The problem is NP-hard, so some reach a limit and come
    /// back <see cref="SolutionStatus.Unknown"/>. An optimal case has the same dishes on every processor.
    /// </remarks>
    /// <param name="dishes">At most 1,000,000, whose happiness and weight each add up to at most 10^18.</param>
    /// <param name="target">0 to 10^18.</param>
    /// <param name="options">The time and memory limits, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the search without a result.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside the ranges above.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Solution Solve(
        ReadOnlySpan<Dish> dishes,
        long target,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Arguments.CheckAmount(target);
        Arguments.CheckTotals(dishes);
        var solver = SolverFor(ref options, cancellationToken);
        var outcome = solver.Solve(dishes, target, options.TimeLimit, cancellationToken);
        return new Solution(outcome, solver.Chosen.ToArray());
    }

    /// <summary>Finds the lightest selection that reaches the target, from dishes that have several copies.</summary>
    /// <remarks>
    /// As <see cref="Solve"/>. Each doubling of a quantity counts as at most one more dish, so 10^9 counts as 30.
    /// </remarks>
    /// <param name="dishes">At most 1,000,000. The copies that the target can use add up to at most 10^18.</param>
    /// <param name="target">0 to 10^18.</param>
    /// <param name="quantities">The copies of each dish, 0 to 10^9, or empty for one of each.</param>
    /// <param name="options">The time and memory limits, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the search without a result.</param>
    /// <exception cref="ArgumentException">The quantities are not as many as the dishes.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside the ranges above.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Solution Minimize(
        ReadOnlySpan<Dish> dishes,
        long target,
        ReadOnlySpan<int> quantities = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Arguments.CheckAmount(target);
        return SolveFor(new BoundedGoal(target, IsBudget: false), dishes, quantities, options, cancellationToken);
    }

    /// <summary>Finds the happiest selection of dishes whose total weight is at most the budget.</summary>
    /// <remarks>
    /// As <see cref="Minimize"/>, but never impossible. Of equally happy selections, it need not be the lightest.
    /// </remarks>
    /// <param name="dishes">At most 1,000,000. The copies that the budget can use add up to at most 10^18.</param>
    /// <param name="budget">0 to 10^18.</param>
    /// <param name="quantities">The copies of each dish, 0 to 10^9, or empty for one of each.</param>
    /// <param name="options">The time and memory limits, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the search without a result.</param>
    /// <exception cref="ArgumentException">The quantities are not as many as the dishes.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside the ranges above.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Solution Maximize(
        ReadOnlySpan<Dish> dishes,
        long budget,
        ReadOnlySpan<int> quantities = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Arguments.CheckAmount(budget);
        return SolveFor(new BoundedGoal(budget, IsBudget: true), dishes, quantities, options, cancellationToken);
    }

    /// <summary>Answers any question: a target, a budget or a sum, with whatever conditions it has.</summary>
    /// <remarks>
    /// A limit can leave part of a question unanswered beside a proven optimum. <see cref="Solution.StopReason"/> is
    /// then set. Whatever is proven is the same with any time limit and on every processor.
    /// </remarks>
    /// <param name="question">
    /// The dishes, the goal and the conditions. Without their signs, the copies that an answer can use add up to at
    /// most 10^18.
    /// </param>
    /// <param name="options">The limits that all of its searches share, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the search without a result.</param>
    /// <exception cref="ArgumentException">A number is out of range, or conditions contradict each other.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Solution Answer(
        Question question, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Arguments.Check(question);
        var solver = SolverFor(ref options, cancellationToken);
        return QuestionSolver.Solve(solver, question, options.TimeLimit, cancellationToken);
    }

    private static Solution SolveFor(
        BoundedGoal goal,
        ReadOnlySpan<Dish> dishes,
        ReadOnlySpan<int> quantities,
        SolverOptions? options,
        CancellationToken cancellation)
    {
        Arguments.CheckEach(dishes, quantities);
        if (BoundedSolver.FindViolation(dishes, quantities, goal) is { } violation)
        {
            throw Arguments.Refuse(dishes, violation);
        }

        var solver = SolverFor(ref options, cancellation);
        return BoundedSolver.Solve(solver, dishes, quantities, goal, options.TimeLimit, cancellation);
    }

    private static CaseSolver SolverFor([NotNull] ref SolverOptions? options, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        options ??= Defaults;
        var solver = options.Memory == MemoryBudget.Shared
            ? t_solver ??= new CaseSolver(MemoryBudget.Shared)
            : new CaseSolver(options.Memory);
        solver.Threads = options.CreateThreadBudget();
        return solver;
    }
}
