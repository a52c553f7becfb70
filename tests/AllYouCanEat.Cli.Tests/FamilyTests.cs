using System.Numerics;
using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Cli.Tests;

/// <summary>What the generator's families promise, over many seeds.</summary>
public sealed class FamilyTests
{
    private const long Largest = 1_000_000_000_000_000_000;

    [Theory]
    [InlineData(5, 18, 1_000_000_000, 1_000_000_000)]
    [InlineData(5, 1, 1_000_000_000, 1_000_000_000)]
    [InlineData(5, 2, 1, 1_000_000_000)]
    [InlineData(5, 18, 7, 1_000_000_000)]
    [InlineData(6, 1, Largest, Largest)]
    [InlineData(2, 100, Largest / 100, Largest)]
    public void Every_family_keeps_to_its_sizes(int cases, int dishes, long max, long maxTarget)
    {
        var allOptions =
            from family in Family.All
            from seed in Enumerable.Range(0, 40)
            select new GeneratorOptions(family.Name) { Seed = seed, Cases = cases, Dishes = dishes, Max = max };
        Assert.All(allOptions, options => Assert.Equal(cases, options.Make().Count(made =>
            IsUpTo(maxTarget, made.Target)
            && made.Dishes.Count(dish => IsUpTo(max, dish.Happiness) && IsUpTo(max, dish.Weight)) == dishes)));

        static bool IsUpTo(long most, long value) => value >= 1 && value <= most;
    }

    [Fact]
    public void Greedy_defeats_each_greedy_order() => Assert.All(CasesOf("greedy"), made =>
    {
        Func<Dish, double>[] orders =
            [dish => (double)dish.Weight / dish.Happiness, dish => -dish.Happiness, dish => dish.Weight];
        foreach (var order in orders)
        {
            var (happiness, weight) = (0L, 0L);
            foreach (var dish in made.Dishes.OrderBy(order).TakeWhile(_ => happiness < made.Target))
            {
                (happiness, weight) = (happiness + dish.Happiness, weight + dish.Weight);
            }

            Assert.True(weight > Solve(made.Dishes, made.Target).Weight);
        }
    });

    [Fact]
    public void Overflow_passes_32_bits()
    {
        Assert.All(CasesOf("overflow"), made => Assert.True(Solve(made.Dishes, made.Target).Weight > 1L << 32));
        Assert.All(CasesOf("overflow-happiness"), made => Assert.True((int)TotalOf(made.Dishes) < 0));
    }

    [Fact]
    public void Exact_defeats_a_solution_that_must_pass_the_target() => Assert.All(CasesOf("exact"), made =>
        Assert.True(Solve(made.Dishes, made.Target + 1).Weight > Solve(made.Dishes, made.Target).Weight));

    [Theory]
    [InlineData("all-dishes", 0)]
    [InlineData("impossible", 1)]
    public void The_target_is_at_the_edge_of_reach(string family, long shortfall) =>
        Assert.All(CasesOf(family), made => Assert.Equal(shortfall, made.Target - TotalOf(made.Dishes)));

    [Fact]
    public void A_mixed_file_has_every_trap() => Assert.All(CasesOf("mixed").Chunk(5), file =>
    {
        var solved = file.Select(made => (made.Target, Best: Solve(made.Dishes, made.Target))).ToList();
        Assert.Single(solved, each => each.Best.Status == SolutionStatus.Impossible);
        Assert.Single(solved, each => each.Best.Status == SolutionStatus.Optimal && each.Best.Weight > 1L << 32);
        Assert.InRange(solved.Count(each => each.Best.Happiness == each.Target), 2, 3);
    });

    // The first outputs that the algorithm's reference implementation gives for the state 0, less their lowest 2 bits.
    [Fact]
    public void The_random_numbers_are_SplitMix64s()
    {
        var random = new SplitMix64();
        Assert.Equal(
            [(long)(0xE220A8397B1DCDAF >> 2), 0x6E789E6AA1B965F4 >> 2],
            [random.Between(0, (1L << 62) - 1), random.Between(0, (1L << 62) - 1)]);
    }

    [Fact]
    public void Each_order_of_magnitude_is_as_likely()
    {
        var random = new SplitMix64(1);
        var counts = Enumerable.Range(0, 40_000).CountBy(_ => $"{random.AnyMagnitude(100, 999_999)}".Length).ToList();
        Assert.Equal(4, counts.Count);
        Assert.All(counts, count => Assert.InRange(count.Value, 9_500, 10_500));
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(Largest, 2)]
    [InlineData(10_047_545, 10)]
    public void A_root_is_rounded_down(long root, int degree) => Assert.Equal(
        (root - 1, root),
        (IntegerMath.Root(BigInteger.Pow(root, degree) - 1, degree),
            IntegerMath.Root(BigInteger.Pow(root, degree), degree)));

    private static Solution Solve(Dish[] dishes, long target) =>
        Solver.Solve(dishes, target, cancellationToken: TestContext.Current.CancellationToken);

    private static long TotalOf(Dish[] dishes) => dishes.Sum(dish => dish.Happiness);

    private static IEnumerable<(Dish[] Dishes, long Target)> CasesOf(string family) =>
        Enumerable.Range(-100, 200).SelectMany(seed => new GeneratorOptions(family) { Seed = seed }.Make());
}
