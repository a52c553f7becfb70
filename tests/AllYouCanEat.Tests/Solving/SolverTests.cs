namespace AllYouCanEat.Tests.Solving;

public class SolverTests
{
    private const long Max = Limits.MaxValue;

    public static TheoryData<Shape> Shapes => [.. Enum.GetValues<Shape>()];

    [Fact]
    public void The_sample_takes_the_first_and_third_dish()
    {
        var solution = new Case([new(4, 2), new(4, 3), new(3, 2)], 7).Solve();

        Assert.Equal((SolutionStatus.Optimal, 4, 7), (solution.Status, solution.Weight, solution.Happiness));
        Assert.Equal([0, 2], solution.DishIndexes);
    }

    [Theory]
    [InlineData(0, 0L)]
    [InlineData(1, null)]
    [InlineData(0, 0L, 5L, 0L)]
    [InlineData(Max, Max, Max, Max)]
    [InlineData(Max, Max, Max - 1, 1L, 1L, Max - 1)]
    [InlineData(Max / 2, (Max / 2) - 1, Max / 2, Max / 2, Max / 2, (Max / 2) - 1)]
    public void Edges_of_the_range_are_exact(long target, long? optimum, params long[] values)
    {
        var problem = new Case([.. values.Chunk(2).Select(pair => new Dish(pair[0], pair[1]))], target);

        problem.AssertSolved(problem.Solve(), optimum);
    }

    [Theory]
    [InlineData("target", -1, 1L, 1L)]
    [InlineData("target", Max + 1, 1L, 1L)]
    [InlineData("index 1 is negative", 1, 1L, 1L, -1L, 1L)]
    [InlineData("index 0 is negative", 1, 1L, long.MinValue)]
    [InlineData("index 1 takes a total above", 1, Max, 1L, 1L, 1L)]
    [InlineData("index 1 takes a total above", 1, 1L, 1L, 1L, long.MaxValue)]
    public void Numbers_out_of_range_are_refused(string expected, long target, params long[] values)
    {
        var problem = new Case([.. values.Chunk(2).Select(pair => new Dish(pair[0], pair[1]))], target);

        Assert.Contains(expected, Assert.Throws<ArgumentOutOfRangeException>(() => problem.Solve()).Message);
    }

    [Fact]
    public void A_million_dishes_are_solved_and_one_more_is_refused()
    {
        var problem = new Case([.. Enumerable.Repeat(new Dish(3, 7), Limits.MaxDishes)], 1_000_000);

        problem.AssertSolved(problem.Solve(), 7 * 333_334);
        Assert.Throws<ArgumentOutOfRangeException>(() => new Case([.. problem.Dishes, default], 1).Solve());
    }

    [Fact]
    public void Where_only_the_count_matters_the_lightest_dishes_are_found_among_a_million()
    {
        var dishes = RandomCases.Draw(new Random(3), Shape.NearlyEqual, Limits.MaxDishes, 1_000_000_000).Dishes;
        foreach (var count in Slow.IsOn ? new[] { 100_000, 350_000, 600_000 } : [350_000])
        {
            var problem = new Case(dishes, (count * 1_000_000_000L) - 500_000_000);

            problem.AssertSolved(problem.Solve(), dishes.Select(dish => dish.Weight).Order().Take(count).Sum());
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Shuffling_scaling_and_a_useless_dish_leave_a_large_optimum_alone(Shape shape)
    {
        var random = new Random((int)shape);
        foreach (var count in new[] { 300, 10_000 })
        {
            var problem = RandomCases.Draw(random, shape, count, 10_000);
            var solution = problem.Solve();
            var (dishes, target) = problem;
            long? optimum = solution.Status == SolutionStatus.Impossible ? null : solution.Weight;
            problem.AssertSolved(solution, optimum);

            var shuffled = new Case([.. dishes], target);
            random.Shuffle(shuffled.Dishes);
            shuffled.AssertSolved(shuffled.Solve(), optimum);

            const long Scale = 1_000_000_007;
            var scaled = new Case(
                [.. dishes.Select(dish => new Dish(dish.Happiness * Scale, dish.Weight * Scale))], target * Scale);
            scaled.AssertSolved(scaled.Solve(), optimum * Scale);

            var extended = new Case([new Dish(optimum is null ? 0 : 1, solution.Weight + 1), .. dishes], target);
            extended.AssertSolved(extended.Solve(), optimum);
        }
    }

    [Fact]
    public void Forty_six_dishes_that_defeat_every_bound_are_solved_in_a_third_of_the_default_memory()
    {
        // The target is one short of a total that occurs, and every total is even but for one dish that is too heavy.
        var values = RandomCases.Hard(46).Dishes.Skip(1).Select(dish => dish.Happiness & ~1L).ToArray();
        var planted = values.Where((_, index) => index % 2 == 0).Sum();
        var problem = new Case([.. values.Select(value => new Dish(value, value)), new Dish(1, 3)], planted - 1);
        var options = new SolverOptions { TimeLimit = TimeSpan.MaxValue, Memory = new MemoryBudget((1 << 30) / 3) };

        problem.AssertSolved(problem.Solve(options), planted);
    }
}
