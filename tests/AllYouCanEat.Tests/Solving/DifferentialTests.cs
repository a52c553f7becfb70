using AllYouCanEat.Solving;

namespace AllYouCanEat.Tests.Solving;

/// <summary>
/// Each method against plain solvers. Left alone, the auxiliary methods run only on cases too large to check, so these
/// strategies bring them in after the first step.
/// </summary>
public class DifferentialTests
{
    /// <summary>Multiplies the number of cases.</summary>
    private static readonly int Effort = Slow.IsOn ? 10 : 1;

    private static readonly Methods[] Auxiliaries =
    [
        Methods.None, Methods.Bitmasks, Methods.Pairing, Methods.Bundling, Methods.CardinalitySplit, Methods.TableBound,
    ];

    private static readonly Methods[] Groupers =
        [Methods.Remainders, Methods.Sizes, Methods.Fees, Methods.Tiers, Methods.Intervals];

    private static readonly Strategy[] Strategies =
    [
        Strategy.Default,
        .. Auxiliaries.Select(method => new Strategy(Methods.Core | method, FirstRound: 1, LongList: int.MaxValue)),
        new(Methods.Core | Methods.Bundling | Methods.CardinalitySplit, FirstRound: 1, LongList: int.MaxValue),
        new(Methods.All & ~Methods.Bitmasks, FirstRound: 1, LongList: 1),

        // With no core and a long first turn, the first search of the tree that applies solves the case alone.
        .. Groupers.Select(grouper => new Strategy(grouper, FirstRound: 1_000_000)),
        new(Methods.None, FirstRound: 1_000_000),

        // With no work for its lists at first, a branch is split by the subsets of a group.
        .. Groupers.Select(grouper => new Strategy(grouper, FirstRound: 1_000_000, FirstSlice: 1)),

        // With short turns, each is cut off again and again, and must claim no more than it has proven.
        new(Groupers.Aggregate((all, grouper) => all | grouper), FirstRound: 10),
    ];

    /// <summary>
    /// Lists that fill at once bring in the third and the fourth, and the depth-first search beyond them.
    /// </summary>
    private static readonly Strategy[] WithShortLists =
    [
        .. Strategies,
        new(Methods.None, MaxStates: 2),
        new(Methods.None, MaxStates: 8),
        new(Methods.All & ~Methods.Bitmasks, FirstRound: 1, LongList: 1, MaxStates: 16),
    ];

    private static readonly Strategy[] ForQuantities =
    [
        new(Methods.GroupRelaxation, FirstRound: 1_000_000),
        new(Methods.GroupRelaxation, FirstRound: 10),
        new(Methods.GroupRelaxation, FirstRound: 1_000_000, MaxStates: 64),
        new(Methods.Copies, FirstRound: 100_000),
        new(Methods.Copies, FirstRound: 300, MaxStates: 64),
        new(Methods.All & ~(Methods.Bitmasks | Methods.Core | Methods.GroupRelaxation), FirstRound: 3000),
        new(Methods.Copies | Methods.Intervals, FirstRound: 100_000, FirstSlice: 1),
        new(Methods.All & ~Methods.Bitmasks, FirstRound: 1, LongList: 1),
    ];

    public static TheoryData<Shape> Shapes => [.. Enum.GetValues<Shape>()];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_method_agrees_with_enumeration(Shape shape)
    {
        long[] ranges = [4, 12, 100, 10_000, 1_000_000_000, int.MaxValue, 1L << 33, Limits.MaxValue / 17];
        Compare(
            WithShortLists,
            shape,
            150,
            Reference.ByEnumeration,
            random => (random.Next(17), ranges[random.Next(ranges.Length)]));
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_method_agrees_with_a_table(Shape shape) =>
        Compare(Strategies, shape, 6, Reference.ByTable, random => (random.Next(17, 200), 4 << random.Next(8)));

    [Theory]
    [InlineData(Shape.Uniform, 1000)]
    [InlineData(Shape.Weak, 200)]
    [InlineData(Shape.AlmostStrong, 30)]
    [InlineData(Shape.SubsetSum, 20)]
    public void Every_method_agrees_with_OR_Tools(Shape shape, int count) =>
        Compare(Strategies, shape, 3, Reference.ByOrTools, _ => (count, 1_000_000));

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_method_agrees_with_two_sorted_halves(Shape shape)
    {
        long[] ranges = [100_000, 1_000_000_000, Limits.MaxValue / 27];
        Strategy[] strategies = [.. Strategies, new(Methods.None, MaxStates: 64)];
        Compare(strategies, shape, 2, Reference.ByHalves, random => (random.Next(20, 27), ranges[random.Next(3)]));
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_methods_for_quantities_agree_with_two_sorted_halves(Shape shape)
    {
        long[] ranges = [12, 300, 100_000, 1_000_000_000, Limits.MaxValue / 1024];
        Compare(ForQuantities, shape, 25, Reference.ByHalves, random =>
        {
            var types = random.Next(1, 5);
            return RandomCases.Stocked(random, shape, types, Math.Min(8, 21 / types), ranges[random.Next(5)]);
        });
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_methods_for_quantities_agree_with_a_table(Shape shape) => Compare(
        ForQuantities,
        shape,
        8,
        Reference.ByTable,
        random => RandomCases.Stocked(random, shape, random.Next(3, 14), random.Next(2, 7), 16 << random.Next(6)));

    private static void Compare(
        Strategy[] strategies, Shape shape, int cases, Func<Case, long?> reference, Func<Random, (int, long)> size) =>
        Compare(strategies, shape, cases, reference, random =>
        {
            var (count, range) = size(random);
            return RandomCases.Draw(random, shape, count, range);
        });

    private static void Compare(
        Strategy[] strategies, Shape shape, int cases, Func<Case, long?> reference, Func<Random, Case> draw)
    {
        var random = new Random((int)shape);
        var solvers = Array.ConvertAll(strategies, strategy => new CaseSolver(new MemoryBudget(1 << 30), strategy));
        for (var i = 0; i < cases * Effort; i++)
        {
            var problem = draw(random);
            var optimum = reference(problem);
            Assert.All(solvers, solver => problem.AssertSolved(problem.Solve(solver), optimum));
        }
    }
}
