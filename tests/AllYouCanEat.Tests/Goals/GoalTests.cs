using AllYouCanEat.Quantities;

namespace AllYouCanEat.Tests.Goals;

public class GoalTests
{
    private const int Billion = 1_000_000_000;
    private const long Max = 1_000_000_000_000_000_000;

    private static readonly SolverOptions NoTime = new() { TimeLimit = TimeSpan.Zero };

    [Theory]
    [InlineData(10, 1, 20, 1500)]
    [InlineData(5, 5, 6, 4000)]
    [InlineData(4, 12, 1000, 2000)]
    [InlineData(3, 60, 9, 2000)]
    [InlineData(2, 3000, 300, 1000)]
    [InlineData(4, 9, Max / 40, 1000)]
    public void Both_goals_agree_with_enumeration(int dishes, int quantity, long value, int cases)
    {
        var random = new Random(dishes + quantity);
        for (var i = 0; i < cases; i++)
        {
            var stocked = Make(random, random.Next(1, dishes + 1), quantity, value);
            var optimum = stocked.Enumerate();
            var solution = stocked.Solve();
            var status = optimum is null ? SolutionStatus.Impossible : SolutionStatus.Optimal;
            stocked.Expect(solution.Status == status, $"{status}");
            stocked.Expect(solution.LowerBound == (optimum ?? 0), $"{optimum}");
            stocked.Expect(solution.UpperBound == (optimum ?? 0), $"{optimum}");
            if (optimum is not null)
            {
                stocked.Check(solution);
            }
        }
    }

    [Fact]
    public void Quantities_agree_with_their_copies_listed_one_by_one()
    {
        var random = new Random(1);
        for (var i = 0; i < 200; i++)
        {
            var stocked = Make(random, 30, 40, 200);
            Dish[] copies = [.. stocked.Dishes.Zip(stocked.Quantities, Enumerable.Repeat).SelectMany(run => run)];
            var optimum = (stocked with { Dishes = copies, Quantities = [] }).Solve().UpperBound;
            var hurried = stocked.Solve(NoTime);

            stocked.Expect(stocked.Solve().UpperBound == optimum, $"{optimum}");
            stocked.Expect(hurried.LowerBound <= optimum && optimum <= hurried.UpperBound, $"bounds around {optimum}");
            if (hurried.Status != SolutionStatus.Impossible)
            {
                stocked.Check(hurried);
            }
        }
    }

    [Theory]
    [InlineData(2, 10)]
    [InlineData(3, 100_000)]
    [InlineData(20, 1000)]
    [InlineData(200, 100_000)]
    public void A_billion_copies_are_at_most_30_dishes_and_are_solved(int dishes, long value)
    {
        var random = new Random(dishes);
        for (var i = 0; i < 12; i++)
        {
            var stocked = Make(random, dishes, Billion, value);
            var goal = new BoundedGoal(stocked.Amount, stocked.IsBudget);
            var plain = BundledCase.TryMake(stocked.Dishes, stocked.Quantities, goal, out _);
            var solution = stocked.Solve();

            Assert.InRange(plain!.Dishes.Length, 0, 30 * dishes);
            stocked.Expect(solution.Status != SolutionStatus.Unknown, "a proof");
            if (solution.Status == SolutionStatus.Optimal)
            {
                stocked.Check(solution);
            }
        }
    }

    [Fact]
    public void Two_coins_cannot_pay_their_Frobenius_number_but_pay_the_next()
    {
        const long A = 99_991, B = 100_003, Unpayable = (A * B) - A - B;
        var coins = new StockedCase([new(A, A), new(B, B)], [Billion, Billion], Unpayable, IsBudget: false);

        Assert.Equal(Unpayable + 1, coins.Solve().Weight);
        Assert.Equal(Unpayable - 1, (coins with { IsBudget = true }).Solve().Happiness);
    }

    [Fact]
    public void A_million_dishes_with_quantities_are_solved()
    {
        var random = new Random(2);
        Dish[] dishes = [.. Enumerable.Range(0, 1_000_000).Select(_ => new Dish(random.Next(1000), random.Next(1000)))];
        var stocked = new StockedCase(dishes, [.. dishes.Select(_ => random.Next(1000))], 12_345_678_901, true);

        var solution = stocked.Solve();

        Assert.Equal(SolutionStatus.Optimal, solution.Status);
        stocked.Check(solution);
    }

    [Fact]
    public void An_unknown_budget_case_has_an_upper_bound()
    {
        var (dishes, amount) = HardCase.Make();
        var stocked = new StockedCase(dishes, [.. dishes.Select(_ => 1)], amount, IsBudget: true);

        var solution = stocked.Solve(NoTime);

        Assert.Equal((SolutionStatus.Unknown, StopReason.TimeLimit), (solution.Status, solution.StopReason));
        Assert.InRange(solution.UpperBound, solution.Happiness + 1, amount);
        stocked.Check(solution);
    }

    [Fact]
    public void Only_the_copies_that_the_goal_can_use_count_toward_the_totals()
    {
        var stocked = new StockedCase([new(Max / 10, Max / 10), new(0, Max)], [Billion, Billion], Max, false);

        Assert.Equal([10], stocked.Solve().Counts);
        Assert.Equal([10], (stocked with { IsBudget = true }).Solve().Counts);
        Assert.Equal(1, new StockedCase([new(Max, Max), new(1, 1), new(Max, Max)], [], 5, true).Solve().Happiness);
    }

    [Fact]
    public void No_dishes_reach_only_a_target_of_zero_and_fit_any_budget()
    {
        Assert.Equal(SolutionStatus.Optimal, new StockedCase([], [], 0, false).Solve().Status);
        Assert.Equal(SolutionStatus.Impossible, new StockedCase([], [], 1, false).Solve().Status);
        Assert.Equal(SolutionStatus.Optimal, new StockedCase([], [], Max, true).Solve().Status);
    }

    [Fact]
    public void A_plain_solution_has_one_copy_of_each_dish()
    {
        var solution = Solver.Solve([new(4, 2), new(4, 3), new(3, 2)], 7, null, TestContext.Current.CancellationToken);

        Assert.Equal([1, 1], solution.Counts);
        Assert.Equal(4, solution.UpperBound);
    }

    [Theory]
    [InlineData(-1, 1, 1, 5, "The dish at index 1 is negative.")]
    [InlineData(1, long.MaxValue, 1, 5, "The dish at index 1 is above 10^18.")]
    [InlineData(1, 1, -1, 5, "The quantity at index 1 is not between 0 and 10^9.")]
    [InlineData(1, 1, Billion + 1, 5, "The quantity at index 1 is not between 0 and 10^9.")]
    [InlineData(Max, 0, Billion, 5, "The dish at index 1 takes the total happiness above 10^18.")]
    [InlineData(1, Billion, Billion, Max, "The dish at index 1 takes the total weight above 10^18.")]
    [InlineData(1, 1, 1, -1, "budget")]
    [InlineData(1, 1, 1, Max + 1, "budget")]
    public void A_number_out_of_range_is_named(long happiness, long weight, int quantity, long budget, string message)
    {
        var stocked = new StockedCase([new(1, 1), new(happiness, weight)], [1, quantity], budget, IsBudget: true);

        Assert.StartsWith(message, Assert.Throws<ArgumentOutOfRangeException>(() => stocked.Solve()).Message);
    }

    [Fact]
    public void Too_few_quantities_and_too_many_bundles_are_refused()
    {
        Dish[] dishes = [.. Enumerable.Repeat(new Dish(1000, 1000), 200_000)];
        var many = new StockedCase(dishes, [.. dishes.Select(_ => 1000)], 5_000_001, IsBudget: false);

        Assert.Contains("1,000,000 dishes", Assert.Throws<ArgumentOutOfRangeException>(() => many.Solve()).Message);
        Assert.Throws<ArgumentException>("quantities", () => (many with { Quantities = [1] }).Solve());
    }

    /// <summary>Weights are unrelated to the happiness, near it or equal to it. Any number may be 0.</summary>
    private static StockedCase Make(Random random, int count, int quantity, long value)
    {
        var kind = random.Next(3);
        var dishes = new Dish[count];
        for (var i = 0; i < count; i++)
        {
            var happiness = random.NextInt64(value + 1);
            dishes[i] = new(happiness, kind == 0 ? random.NextInt64(value + 1) : happiness + random.Next(kind * kind));
        }

        int[] quantities = [.. dishes.Select(_ => random.Next(quantity + 1))];
        var isBudget = random.Next(2) == 0;
        var total = dishes.Zip(quantities, (dish, n) => n * (isBudget ? dish.Weight : dish.Happiness)).Sum();
        return new StockedCase(dishes, quantities, random.NextInt64(total + (total / 10) + 2), isBudget);
    }
}
