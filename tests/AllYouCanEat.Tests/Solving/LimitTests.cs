using AllYouCanEat.Solving;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Solving;

public class LimitTests
{
    private static readonly Case Hard = new(HardCase.Make().Dishes, HardCase.Make().Target);

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public void Out_of_time_gives_a_true_selection_and_a_true_bound(int milliseconds)
    {
        var budget = new MemoryBudget(1 << 30);
        var options = new SolverOptions { TimeLimit = TimeSpan.FromMilliseconds(milliseconds), Memory = budget };

        var solution = Hard.Solve(options);

        Assert.Equal((SolutionStatus.Unknown, StopReason.TimeLimit), (solution.Status, solution.StopReason));
        Assert.Equal(Hard.Target, solution.LowerBound);
        Hard.AssertConsistent(solution);
        Assert.Equal(0, budget.Reserved);
    }

    [Fact]
    public void With_no_time_a_large_easy_case_still_gets_a_close_selection_and_bound()
    {
        var problem = RandomCases.Draw(new Random(1), Shape.Uniform, 200_000, 1_000_000);

        var solution = problem.Solve(new SolverOptions { TimeLimit = TimeSpan.Zero });

        problem.AssertConsistent(solution);
        Assert.InRange(solution.Weight - solution.LowerBound, 0, 1_000_000);
    }

    [Fact]
    public void Only_a_budget_that_cannot_hold_the_case_ends_a_search_and_the_bounds_are_still_true()
    {
        const int Count = 2_000;
        var random = new Random(7);
        var outOfMemory = 0;
        foreach (var shape in Enum.GetValues<Shape>())
        {
            var problem = RandomCases.Draw(random, shape, Count, 1_000_000);
            var optimum = problem.Solve();
            for (long bytes = 1; bytes < 8_000_000; bytes = Math.Max(50_000, bytes * (Slow.IsOn ? 2 : 4)))
            {
                var options = new SolverOptions { Memory = new(bytes), TimeLimit = TimeSpan.FromMilliseconds(20) };
                var solution = problem.Solve(options);
                problem.AssertConsistent(solution);
                Assert.InRange(optimum.Weight, solution.LowerBound, solution.Weight);
                Assert.True(solution.StopReason != StopReason.MemoryLimit || bytes < 300 * Count, $"{shape}, {bytes}");
                Assert.Equal(0, options.Memory.Reserved);
                outOfMemory += solution.StopReason == StopReason.MemoryLimit ? 1 : 0;
            }
        }

        Assert.InRange(outOfMemory, Enum.GetValues<Shape>().Length / 2, int.MaxValue);
    }

    [SlowTheory]
    [InlineData(1)]
    [InlineData(300_000)]
    [InlineData(5_000_000)]
    public void A_search_that_fills_its_budget_goes_on_to_the_optimum(long bytes)
    {
        var problem = RandomCases.Hard(36);
        var options = new SolverOptions { TimeLimit = TimeSpan.MaxValue, Memory = new MemoryBudget(bytes) };

        problem.AssertSolved(problem.Solve(options), Reference.ByHalves(problem));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5_000_000)]
    public void A_search_that_fills_its_budget_and_cannot_end_is_stopped_by_its_time_limit(long bytes)
    {
        var options = new SolverOptions { TimeLimit = TimeSpan.FromMilliseconds(100), Memory = new(bytes) };

        var solution = Hard.Solve(options);

        Assert.Equal((SolutionStatus.Unknown, StopReason.TimeLimit), (solution.Status, solution.StopReason));
        Hard.AssertConsistent(solution);
    }

    [Fact]
    public async Task Searches_that_crowd_each_other_out_all_end_with_the_same_dishes()
    {
        var problem = RandomCases.Hard(36);
        var options = new SolverOptions { TimeLimit = TimeSpan.MaxValue, Memory = new MemoryBudget(64 << 20) };
        var alone = problem.Solve(options);

        var together = await Task.WhenAll(
            Enumerable.Range(0, Slow.IsOn ? 8 : 4).Select(_ => OnItsOwnThread(() => problem.Solve(options))));

        Assert.Equal(SolutionStatus.Optimal, alone.Status);
        Assert.All(together, solution => Assert.Equal(alone.DishIndexes, solution.DishIndexes));
        Assert.Equal(0, options.Memory.Reserved);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void A_search_that_waits_for_memory_is_stopped_by_its_time_limit(int milliseconds)
    {
        var budget = new MemoryBudget(64 << 20);
        Assert.True(budget.TryReserve(budget.Bytes));
        var options = new SolverOptions { TimeLimit = TimeSpan.FromMilliseconds(milliseconds), Memory = budget };

        var solution = Hard.Solve(options);

        Assert.Equal((SolutionStatus.Unknown, StopReason.TimeLimit), (solution.Status, solution.StopReason));
        Hard.AssertConsistent(solution);
    }

    [Fact]
    public async Task Cancelling_stops_the_search_frees_its_memory_and_leaves_the_solver_usable()
    {
        var budget = new MemoryBudget(1 << 30);
        var solver = new CaseSolver(budget);
        using var cancellation = new CancellationTokenSource();
        var search = OnItsOwnThread(
            () => solver.Solve(Hard.Dishes, Hard.Target, TimeSpan.MaxValue, cancellation.Token));
        while (budget.Reserved == 0 && !search.IsCompleted)
        {
            await Task.Delay(1, TestContext.Current.CancellationToken);
        }

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => search);
        Assert.Equal(0, budget.Reserved);
        var next = RandomCases.Hard(20);
        next.AssertSolved(next.Solve(solver), Reference.ByEnumeration(next));
    }

    [Fact]
    public void A_search_that_starts_again_meets_its_work_limit_where_a_fresh_one_does()
    {
        static long WorkAtLimit(long workBeforeRestart)
        {
            var deadline = new Deadline { WorkLimit = 100_000 };
            deadline.Start(TimeSpan.MaxValue, freeWork: 0, TestContext.Current.CancellationToken);
            deadline.Spend(workBeforeRestart);
            deadline.Rewind();
            Assert.Throws<LimitReachedException>(() => Array.ForEach(new int[1000], _ => deadline.Spend(1000)));
            return deadline.Work;
        }

        Assert.Equal(WorkAtLimit(0), WorkAtLimit(12_345));
    }

    [Fact]
    public void A_budget_is_at_most_half_of_what_the_process_may_use() => Assert.Equal(
        GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2, new MemoryBudget(long.MaxValue).Bytes);

    private static Task<T> OnItsOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
