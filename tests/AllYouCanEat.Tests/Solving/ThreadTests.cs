using AllYouCanEat.Contracts;
using AllYouCanEat.Solving;
using AllYouCanEat.Tests.Batch;

namespace AllYouCanEat.Tests.Solving;

/// <summary>One case on several threads. The budgets here are not held to the machine's cores.</summary>
public class ThreadTests
{
    private static readonly Case Endless = new(HardCase.Make().Dishes, HardCase.Make().Target);
    private static readonly int Rounds = Slow.IsOn ? 10 : 1;

    /// <summary>Short lists make the chunks small, and are full enough to leave the work to sweeps.</summary>
    private static readonly Strategy ShortLists = new(Methods.None, FirstRound: 1_000_000, MaxStates: 1024);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    /// <summary>Most have many optima, so any change of order would show. The last shares its merges.</summary>
    [Theory]
    [InlineData((int)Methods.None, Shape.SubsetSum, 34, 1L << 50, 1024)]
    [InlineData((int)Methods.None, Shape.SubsetSum, 60, 1L << 30, 1024)]
    [InlineData((int)Methods.Intervals, Shape.Strong, 100, 1L << 33, 1024)]
    [InlineData((int)Methods.Remainders, Shape.Round, 80, 1L << 36, 1024)]
    [InlineData((int)Methods.Sizes, Shape.SubsetSum, 70, 1L << 36, 1024)]
    [InlineData((int)(Methods.Fees | Methods.Tiers), Shape.Fees, 200, 1L << 34, 1024)]
    [InlineData((int)Methods.All, Shape.Rate, 40, 1L << 34, 1024)]
    [InlineData((int)Methods.Core, Shape.Strong, 200, 1L << 22, 1 << 20)]
    public void The_dishes_and_the_work_are_the_same_on_any_number_of_threads(
        int methods, Shape shape, int count, long range, int maxStates)
    {
        var random = new Random(count);
        var strategy = new Strategy((Methods)methods, LongList: maxStates, MaxStates: maxStates);
        for (var (round, loans) = (0, 0); round < Rounds || loans == 0; round++)
        {
            Assert.True(round < Rounds + 10, "No search was long enough to borrow a thread.");
            var dishes = RandomCases.Draw(random, shape, count, range).Dishes;
            var problem = new Case(dishes, dishes.Sum(dish => dish.Happiness) / 2);
            var alone = Describe(problem, new MemoryBudget(1 << 30), strategy, ThreadBudget.None);
            foreach (var threads in (ThreadBudget[])[new(2, null), new(3, null), new(8, null)])
            {
                Assert.Equal(alone, Describe(problem, new MemoryBudget(1 << 30), strategy, threads));
                loans += threads.Loans;
            }
        }
    }

    [Fact]
    public void A_tight_budget_means_fewer_threads_and_never_other_dishes()
    {
        var problem = RandomCases.Draw(new Random(3), Shape.SubsetSum, 60, 1L << 30);
        List<bool> borrowed = [];
        foreach (var bytes in (long[])[1, 400_000, 800_000, 2_000_000, 8_000_000])
        {
            var (memory, threads) = (new MemoryBudget(bytes), new ThreadBudget(8, null));
            var alone = Describe(problem, memory, ShortLists, ThreadBudget.None);

            Assert.Equal(alone, Describe(problem, memory, ShortLists, threads));
            Assert.Equal(0, memory.Reserved);
            borrowed.Add(threads.Loans > 0);
        }

        Assert.Equal((false, true), (borrowed[0], borrowed[^1]));
    }

    [Fact]
    public void A_time_limit_ends_every_thread_and_leaves_a_true_selection()
    {
        var (memory, threads) = (new MemoryBudget(1 << 30), new ThreadBudget(3, null));
        var solver = new CaseSolver(memory, ShortLists) { Threads = threads };
        for (var limit = TimeSpan.FromMilliseconds(20); threads.Loans == 0; limit *= 2)
        {
            Assert.True(limit < TimeSpan.FromMinutes(1), "No thread was borrowed.");
            var outcome = solver.Solve(Endless.Dishes, Endless.Target, limit, Cancellation);

            Assert.Equal((SolutionStatus.Unknown, StopReason.TimeLimit), (outcome.Status, outcome.Reason));
            Endless.AssertConsistent(new Solution(outcome, solver.Chosen.ToArray()));
        }

        AssertAllGivenBack(memory, threads, 3);
    }

    [Fact]
    public async Task A_batch_lends_its_idle_threads_until_others_want_the_cores_or_it_is_cancelled()
    {
        var process = new ThreadBudget(2, null);
        var (memory, threads) = (new MemoryBudget(1 << 30), new ThreadBudget(4, process));
        var options = new BatchOptions { Memory = memory, CaseTimeLimit = TimeSpan.MaxValue, SharedThreads = threads };
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        using var input = new TestStream($"1\n{HardCase.Text()}");
        var batch = BatchSolver.SolveAsync(input, null, null, options, stop.Token);

        WaitUntil(() => threads.Loans > 0);
        using (new ThreadBudget(1, process).Enter())
        {
            WaitUntil(() => !process.IsExceeded);
            Assert.False(process.HasIdle);
        }

        var loans = threads.Loans;
        WaitUntil(() => threads.Loans > loans);
        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => batch);
        AssertAllGivenBack(memory, process, 2);
    }

    private static void WaitUntil(Func<bool> condition)
    {
        for (var polls = 0; !condition(); polls++)
        {
            Assert.True(polls < 100_000, "It never happened.");
            Thread.Sleep(1);
        }
    }

    private static void AssertAllGivenBack(MemoryBudget memory, ThreadBudget threads, int limit)
    {
        Assert.Equal(0, memory.Reserved);
        Assert.Equal(limit, Enumerable.Range(0, 2 * limit).Count(_ => threads.TryBorrow()));
    }

    /// <summary>A limit on the work ends each search soon, at a point that must not depend on threads.</summary>
    private static string Describe(Case problem, MemoryBudget memory, Strategy strategy, ThreadBudget threads)
    {
        var solver = new CaseSolver(memory, strategy) { Threads = threads, WorkLimit = 2_000_000 };
        var solution = problem.Solve(solver);
        problem.AssertConsistent(solution);
        return $"{solution.Status} {solution.LowerBound} after {solver.Work}: {string.Join(' ', solution.DishIndexes)}";
    }
}
