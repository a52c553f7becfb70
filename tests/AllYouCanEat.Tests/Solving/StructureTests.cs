using System.Numerics;
using AllYouCanEat.Solving;
using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Groupings;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Solving;

/// <summary>Cases that are far too large to end unless their structure is found, and whose optimum is known.</summary>
public class StructureTests
{
    private static readonly SolverOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(2) };

    [Theory]
    [InlineData(7, 0)]
    [InlineData(360, 0)]
    [InlineData(1000, 995)]
    [InlineData(65_536, 17)]
    public void A_modulus_is_found_among_odd_dishes(long modulus, long ending)
    {
        var grouping = Group(new Remainders(), 300, (random, i) =>
            Same((random.Next(1, 1_000_000) * modulus) + (i % 40 == 0 ? random.NextInt64(modulus) : ending)));

        Assert.Equal(modulus, grouping?.Modulus);
        Assert.Equal((ending, ending != 0), (grouping!.Kinds.Items[0].Size, grouping.Kinds.Items[0].IsCounted));
    }

    [Fact]
    public void A_modulus_is_found_in_weights_too()
    {
        var grouping = Group(
            new Remainders(), 300, (random, i) => new(1 + random.Next(), (250 * random.Next(1, 9999)) + (i / 295)));

        Assert.Equal((250, true), (grouping?.Modulus, grouping?.StateIsWeight));
    }

    [Fact]
    public void Sizes_and_fees_are_found()
    {
        var sizes = Group(new Sizes(), 300, (random, i) => Same((1_000_000L << (i % 6)) + random.Next(500)));
        var fees = Group(new Fees(), 300, (random, i) => WithFee(random.Next(1, 10_000_000), i % 3 * 250));

        Assert.Equal([50, 50, 50, 50, 50, 50], sizes!.Kinds.Items.ToArray().Select(kind => kind.Length));
        Assert.Equal([100, 100, 100], fees!.Kinds.Items.ToArray().Select(kind => kind.Length));

        static Dish WithFee(long amount, long fee) => new(amount, (long)(amount * 1.034) + fee);
    }

    [Fact]
    public void The_cap_and_the_floor_of_a_fee_are_counted_and_its_rate_is_not()
    {
        var grouping = Group(new Tiers(), 300, (random, i) => WithFee((i * 1000) + random.Next(1, 500)));

        Assert.Equal(
            [(100, true), (150, false), (50, true)],
            grouping!.Kinds.Items.ToArray().Select(kind => ((kind.Length + 5) / 10 * 10, kind.IsCounted)));

        static Dish WithFee(long amount) => new(amount, amount + Math.Clamp(amount * 17 / 1000, 850, 3400));
    }

    [Fact]
    public void Scattered_dishes_have_no_structure() => Assert.All(
        new IGrouper[] { new Remainders(), new Sizes(), new Fees(), new Tiers() },
        grouper => Assert.Null(Group(grouper, 300, (random, _) => new(1 + random.Next(), 1 + random.Next()))));

    [Theory]
    [InlineData(60, 250, 0, 3)]
    [InlineData(200, 128, 0, 2)]
    [InlineData(60, 1000, 995, 0)]
    [InlineData(100, 700, 3, 2)]
    public void Amounts_with_one_ending_and_a_few_odd_ones_reach_the_least_total(
        int count, int modulus, int ending, int odd)
    {
        var random = new Random(count + modulus);
        var amounts = Enumerable.Range(0, count)
            .Select(i => (random.Next(1, 300) * modulus) + (i < odd ? random.Next(modulus) : ending))
            .ToArray();
        var totals = amounts.Aggregate(BigInteger.One, (sums, amount) => sums | (sums << amount));
        for (var i = 0; i < 5; i++)
        {
            var target = random.Next(amounts.Sum());
            var problem = new Case([.. amounts.Select(amount => Same(amount))], target);

            problem.AssertSolved(problem.Solve(Patient), target + (long)BigInteger.TrailingZeroCount(totals >> target));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(680)]
    public void A_planted_selection_of_the_fewest_dishes_is_matched_among_huge_values(long fee)
    {
        // Near the top, so that no fewer dishes reach the target.
        var values = Descending(1000, 1_000_000_000_000);
        var target = values[..270].Sum() + values[270..330].Where((_, i) => i % 2 == 0).Sum();
        var problem = new Case([.. values.Select(value => new Dish(value, value + fee))], target);

        Assert.True(values[..299].Sum() < target);
        problem.AssertSolved(problem.Solve(Patient), target + (300 * fee));
    }

    [Fact]
    public void On_a_concave_curve_the_largest_dishes_and_one_that_fits_are_best()
    {
        // A total is lightest when its dishes are as unequal as can be.
        var values = Descending(5000, 1_000_000_000);
        var dishes = Array.ConvertAll(values, value => new Dish(value, (long)Math.Sqrt(value * 1e9)));
        var problem = new Case(dishes, values[..1000].Sum() + values[3500]);

        problem.AssertSolved(problem.Solve(Patient), dishes[..1000].Sum(dish => dish.Weight) + dishes[3500].Weight);
    }

    [Fact]
    public void Lots_that_cannot_meet_the_target_closely_cost_the_next_whole_lot()
    {
        // Every total is a little above a multiple of the unit. The extra weight is then a case of its own.
        const long Unit = 1_000_000_000;
        var random = new Random(3);
        var lots = Enumerable.Range(0, 400).Select(i => new Dish(1 << (i % 10), random.Next(1, 1000))).ToArray();
        var dishes = Array.ConvertAll(
            lots, lot => new Dish((lot.Happiness * Unit) + random.Next(1000), (lot.Happiness * Unit) + lot.Weight));
        var scaled = new Case([.. lots.Select(lot => lot with { Weight = (lot.Happiness * Unit) + lot.Weight })], 7001);
        var problem = new Case(dishes, (7000 * Unit) + (Unit / 2));

        problem.AssertSolved(problem.Solve(Patient), Reference.ByTable(scaled));
    }

    private static Dish Same(long amount) => new(amount, amount);

    private static long[] Descending(int count, long range)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextInt64(1, range)).OrderDescending()];
    }

    private static Grouping? Group(IGrouper grouper, int count, Func<Random, int, Dish> draw)
    {
        var (random, deadline) = (new Random(count), new Deadline());
        deadline.Start(TimeSpan.MaxValue, 0, TestContext.Current.CancellationToken);
        var grouping = new Grouping(new Workspace(MemoryBudget.Shared, null), deadline);
        var dishes = Enumerable.Range(0, count).Select(i => draw(random, i));
        grouping.Start([.. dishes.Select((dish, i) => new OpenDish(dish.Happiness, dish.Weight, i, 1))]);
        return grouper.TryGroup(grouping) ? grouping : null;
    }
}
