using System.Diagnostics;
using System.Globalization;
using AllYouCanEat.Quantities;
using AllYouCanEat.Solving;
using AllYouCanEat.Testing;
using Google.OrTools.Algorithms;
using Google.OrTools.Sat;

namespace AllYouCanEat.Benchmarks;

/// <summary>The time for one case, and the weight if that was proven optimal in it.</summary>
internal readonly record struct Timing(double Seconds, long? Weight);

/// <summary>A solver to time, given a case and its time limit in seconds.</summary>
internal sealed record Contender(string Name, Func<Instance, double, Timing> Time)
{
    /// <summary>Its time leaves out the making of the model.</summary>
    public static Contender CpSat { get; } = new("CP-SAT", (next, limit) =>
    {
        var model = new CpModel();
        IntVar[] counts =
            [.. next.Dishes.Select((_, i) => model.NewIntVar(0, next.Quantities is [] ? 1 : next.Quantities[i], ""))];
        model.Add(LinearExpr.WeightedSum(counts, next.Dishes.Select(dish => dish.Happiness)) >= next.Target);
        var weight = LinearExpr.WeightedSum(counts, next.Dishes.Select(dish => dish.Weight));
        model.Minimize(weight);

        // By default it stops within a gap that it measures in floating point, which is not exact on large totals.
        using var solver = new CpSolver
        {
            StringParameters = string.Create(
                CultureInfo.InvariantCulture, $"num_workers:1 absolute_gap_limit:0 max_time_in_seconds:{limit}"),
        };
        var status = CpSolverStatus.Unknown;
        var seconds = WarmTimer.Fastest(() => status = solver.Solve(model), mostRuns: 3);
        return new Timing(seconds, status == CpSolverStatus.Optimal ? solver.Value(weight) : null);
    });

    public static Contender Ours(string name, Methods methods, bool once)
    {
        var solver = new CaseSolver(MemoryBudget.Shared, new Strategy(methods));
        var mostRuns = once ? 1 : WarmTimer.MostRuns;
        return new Contender(name, (next, limit) =>
        {
            var (time, goal) = (TimeSpan.FromSeconds(limit), new BoundedGoal(next.Target, IsBudget: false));
            var (outcome, solution) = (default(Outcome), default(Solution));
            Action solve = next.Quantities is []
                ? () => outcome = solver.Solve(next.Dishes, next.Target, time, default)
                : () => solution = BoundedSolver.Solve(solver, next.Dishes, next.Quantities, goal, time, default);
            var seconds = WarmTimer.Fastest(solve, mostRuns);
            solution ??= new Solution(outcome, solver.Chosen.ToArray());
            var chosen = solution.DishIndexes.Zip(solution.Counts, (i, count) => (Dish: next.Dishes[i], Count: count));
            var weight = chosen.Sum(each => each.Count * each.Dish.Weight);
            return chosen.Sum(each => each.Count * each.Dish.Happiness) >= next.Target
                ? new Timing(seconds, solution.Status == SolutionStatus.Optimal ? weight : null)
                : throw new InvalidDataException($"The dishes for {next.Name} miss the target.");
        });
    }

    public static Contender OrTools(double timeLimit) => new("OR-Tools", (next, _) =>
    {
        var problem = new OrToolsCase(next.Dishes, next.Target);
        using var solver = new KnapsackSolver(OrToolsCase.BranchAndBound, "benchmark");
        solver.set_time_limit(timeLimit);
        long weight = 0;
        var seconds = WarmTimer.Fastest(() => weight = problem.SolveWith(solver));
        return new Timing(seconds, solver.IsSolutionOptimal() ? weight : null);
    });

    public static Contender External(string program) => new(Path.GetFileNameWithoutExtension(program), (next, limit) =>
    {
        string[] arguments = [next.Name, limit.ToString(CultureInfo.InvariantCulture)];
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var words = process.StandardOutput.ReadToEnd().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        return words is [var weight, var seconds] && process.ExitCode == 0
            ? new Timing(
                double.Parse(seconds, CultureInfo.InvariantCulture),
                weight == "-" ? null : long.Parse(weight, CultureInfo.InvariantCulture))
            : throw new InvalidDataException($"{program} did not print a weight and a time for {next.Name}.");
    });
}
