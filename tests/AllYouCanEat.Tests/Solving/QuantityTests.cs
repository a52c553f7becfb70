using AllYouCanEat.Quantities;
using AllYouCanEat.Solving;
using AllYouCanEat.Solving.Bounded;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Solving;

/// <summary>Cases that end within a limit on their work only if their quantities are seen as such.</summary>
public class QuantityTests
{
    private const long WorkLimit = 30_000_000;

    [Fact]
    public void Bundles_and_scattered_copies_give_their_types_back_and_make_up_every_count()
    {
        Dish[] dishes =
        [
            new(5, 7), new(10, 14), new(20, 28), new(15, 21), new(9, 0), new(3, 2), new(0, 4), new(5, 7), new(9, 6),
            new(3, 2), new(500, 700),
        ];
        var deadline = new Deadline();
        deadline.Start(TimeSpan.MaxValue, 0, TestContext.Current.CancellationToken);
        var problem = new Aggregation(new Workspace(MemoryBudget.Shared, null), deadline);

        problem.Load(dishes, target: 10);

        Assert.Equal([new(3, 2, 5), new(5, 7, 11), new DishType(500, 700, 1)], problem.Types.ToArray());
        Assert.Equal(1, problem.Target);
        for (var count = 0; count < 6 * 12; count++)
        {
            var incumbent = new Incumbent();
            incumbent.Reset(dishes.Length);
            problem.Submit([count % 6, count / 6, 0], incumbent);
            var chosen = dishes.Where((_, i) => incumbent.IsChosen[i]);
            Assert.Equal(9 + (count % 6 * 3) + (count / 6 * 5), chosen.Sum(dish => dish.Happiness));
        }
    }

    [Theory]
    [InlineData(5, 1_000_000)]
    [InlineData(12, 1_000_000)]
    [InlineData(40, 10_000)]
    [InlineData(200, 1000)]
    public void A_planted_selection_of_the_fewest_coins_is_matched(int types, int quantity)
    {
        // All of the larger half and some of the next few, so that no fewer coins reach the target.
        var random = new Random(types);
        long[] values = [.. Enumerable.Range(0, types).Select(_ => random.NextInt64(1, 1 << 30)).OrderDescending()];
        var (next, count) = (types / 2, ((long)types / 2 * quantity) + (quantity / 2));
        var target = (values[..next].Sum() * quantity) + (values[next] * (quantity / 2));
        for (var (spare, i) = (values[next] - 1, 0); i < 100; i++)
        {
            var loss = values[next] - values[next + random.Next(1, 3)];
            (spare, target) = loss <= spare ? (spare - loss, target - loss) : (spare, target);
        }

        var solution = Solve([.. values.Select(value => new Dish(value, value + 680))], _ => quantity, target);

        Assert.Equal((SolutionStatus.Optimal, target + (680 * count)), (solution.Status, solution.Weight));
    }

    [Theory]
    [InlineData(300)]
    [InlineData(1500)]
    public void Whole_blocks_and_one_odd_file_reach_the_least_total_that_its_copies_allow(int oddCopies)
    {
        var random = new Random(oddCopies);
        long[] sizes = [987_654_321, .. Enumerable.Range(0, 39).Select(_ => 4096L * random.Next(1, 1_000_000))];
        var target = (sizes.Sum() * 4000) + 1234;
        var least = Enumerable.Range(0, oddCopies + 1).Min(copies => ((copies * sizes[0]) - target) & 4095);

        var solution = Solve([.. sizes.Select(size => new Dish(size, size))], i => i == 0 ? oddCopies : 10_000, target);

        Assert.Equal((SolutionStatus.Optimal, target + least), (solution.Status, solution.Weight));
    }

    [Fact]
    public void Multiples_of_two_coprime_numbers_in_any_order_miss_their_Frobenius_number()
    {
        const long A = 49_999, B = 60_013, Unpayable = (A * B) - A - B;
        Dish[] dishes =
            [.. from i in Enumerable.Range(1, 500) from unit in (long[])[A, B] select new Dish(i * unit, i * unit)];
        new Random(1).Shuffle(dishes);
        var (problem, solver) = (new Case(dishes, Unpayable), new CaseSolver(MemoryBudget.Shared));
        solver.WorkLimit = WorkLimit;

        problem.AssertSolved(problem.Solve(solver), Unpayable + 1);
    }

    private static Solution Solve(Dish[] dishes, Func<int, int> quantity, long target) => BoundedSolver.Solve(
        new CaseSolver(MemoryBudget.Shared) { WorkLimit = WorkLimit },
        dishes,
        [.. Enumerable.Range(0, dishes.Length).Select(quantity)],
        new BoundedGoal(target, IsBudget: false),
        TimeSpan.MaxValue,
        TestContext.Current.CancellationToken);
}
