using AllYouCanEat.Solving;

namespace AllYouCanEat.Tests.Solving;

/// <summary>
/// Each method against plain solvers. Left alone, the auxiliary methods run only on cases too large to check, so these
/// strategies bring them in after the first step.
/// </summary>
public class DifferentialTests
{
    /// <summary>AYCE_TEST_EFFORT multiplies the number of cases, for a long run.</summary>
    private static readonly int Effort =
        int.TryParse(Environment.GetEnvironmentVariable("AYCE_TEST_EFFORT"), out var effort) ? effort : 1;

    private static readonly Methods[] Auxiliaries =
    [
        Methods.None, Methods.Bitmasks, Methods.Pairing, Methods.Bundling, Methods.CardinalitySplit, Methods.TableBound,
    ];

    private static readonly Methods[] Groupers = [Methods.Remainders, Methods.Sizes, Methods.Fees, Methods.Intervals];

    private static readonly Strategy[] Strategies =
    [
        Strategy.Default,
        .. Auxiliaries.Select(method => new Strategy(Methods.Core | method, FirstRound: 1, LongList: int.MaxValue)),
        new(Methods.Core | Methods.Bundling | Methods.CardinalitySplit, FirstRound: 1, LongList: int.MaxValue),
        new(Methods.All & ~Methods.Bitmasks, FirstRound: 1, LongList: 1),

        // With no core and a long first turn, the first search of the tree that applies solves the case alone.
        .. Groupers.Select(grouper => new Strategy(grouper, FirstRound: 1_000_000)),
        new(Methods.None, FirstRound: 1_000_000),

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

    public static TheoryData<Shape> Shapes => [.. Enum.GetValues<Shape>()];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_method_agrees_with_enumeration(Shape shape)
    {
        long[] ranges = [4, 12, 100, 10_000, 1_000_000_000, int.MaxValue, 1L << 33, Limits.MaxValue / 17];
        Compare(
            WithShortLists,
            shape,
            400,
            Reference.ByEnumeration,
            random => (random.Next(17), ranges[random.Next(ranges.Length)]));
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_method_agrees_with_a_table(Shape shape) =>
        Compare(Strategies, shape, 25, Reference.ByTable, random => (random.Next(17, 200), 4 << random.Next(8)));

    [Theory]
    [InlineData(Shape.Uniform, 1000)]
    [InlineData(Shape.Weak, 200)]
    [InlineData(Shape.AlmostStrong, 30)]
    [InlineData(Shape.SubsetSum, 20)]
    public void Every_method_agrees_with_OR_Tools(Shape shape, int count) =>
        Compare(Strategies, shape, 10, Reference.ByOrTools, _ => (count, 1_000_000));

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_method_agrees_with_two_sorted_halves(Shape shape)
    {
        long[] ranges = [100_000, 1_000_000_000, Limits.MaxValue / 27];
        Strategy[] strategies = [.. Strategies, new(Methods.None, MaxStates: 64)];
        Compare(strategies, shape, 8, Reference.ByHalves, random => (random.Next(20, 27), ranges[random.Next(3)]));
    }

    private static void Compare(
        Strategy[] strategies, Shape shape, int cases, Func<Case, long?> reference, Func<Random, (int, long)> size)
    {
        var random = new Random((int)shape);
        var solvers = Array.ConvertAll(strategies, strategy => new CaseSolver(new MemoryBudget(1 << 30), strategy));
        for (var i = 0; i < cases * Effort; i++)
        {
            var (count, range) = size(random);
            var problem = RandomCases.Draw(random, shape, count, range);
            var optimum = reference(problem);
            Assert.All(solvers, solver => problem.AssertSolved(problem.Solve(solver), optimum));
        }
    }
}
