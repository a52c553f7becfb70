using System.Runtime.Intrinsics;
using AllYouCanEat.Solving.Bitmasks;

namespace AllYouCanEat.Tests.Solving;

/// <summary>One suite over every vector width. The runtime emulates those that the processor lacks.</summary>
public class BitmaskTests
{
    private static readonly Dictionary<int, Kernels> KernelsByBits = new()
    {
        [64] = KernelsOf<ScalarOps, long>(),
        [128] = KernelsOf<Vector128Ops, Vector128<long>>(),
        [256] = KernelsOf<Vector256Ops, Vector256<long>>(),
        [512] = KernelsOf<Vector512Ops, Vector512<long>>(),
    };

    public static TheoryData<int> Widths => [.. KernelsByBits.Keys];

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_solver_is_optimal_and_picks_the_same_dishes_as_the_scalar_one(int bits)
    {
        var solved = 0;
        foreach (var problem in Cases(1, 19))
        {
            var chosen = KernelsByBits[bits].Solve(problem);
            Assert.Equal(KernelsByBits[64].Solve(problem), chosen);
            if (chosen is not null)
            {
                AssertOptimal(problem, chosen);
                solved++;
            }
        }

        Assert.InRange(solved, 250, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Enumeration_is_optimal_at_every_size(int bits) => Assert.All(
        Cases(1, Enumeration.MaxDishes), problem => AssertOptimal(problem, KernelsByBits[bits].Enumerate(problem)));

    [Theory]
    [MemberData(nameof(Widths))]
    public void Meeting_in_the_middle_is_optimal_at_every_size(int bits) => Assert.All(
        Cases(5, HorowitzSahni.MaxDishes), problem => AssertOptimal(problem, KernelsByBits[bits].Meet(problem)));

    private static IEnumerable<Case> Cases(int fewest, int most)
    {
        var random = new Random(most);
        return from count in Enumerable.Range(fewest, most - fewest + 1)
               from shape in Enum.GetValues<Shape>()
               from range in new long[] { 8, int.MaxValue }
               let problem = RandomCases.Draw(random, shape, count, range)
               where problem.Dishes.Sum(dish => dish.Happiness) >= problem.Target
               select problem;
    }

    private static void AssertOptimal(Case problem, uint? mask)
    {
        var chosen = problem.Dishes.Where((_, index) => ((mask >> index) & 1) == 1).ToArray();
        Assert.True(
            mask >> problem.Dishes.Length == 0
                && chosen.Sum(dish => dish.Happiness) >= problem.Target
                && chosen.Sum(dish => dish.Weight) == Reference.ByHalves(problem),
            $"Chose {mask:b} for: {problem}");
    }

    private static Kernels KernelsOf<TOps, TVector>()
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged => new(
            problem => BitmaskSolver.Solve<TOps, TVector>(problem.Dishes, problem.Target),
            problem => Enumeration.Lightest<TOps, TVector>(problem.Dishes, problem.Target),
            problem => HorowitzSahni.Lightest<TOps, TVector>(problem.Dishes, problem.Target));

    private sealed record Kernels(Func<Case, uint?> Solve, Func<Case, uint> Enumerate, Func<Case, uint> Meet);
}
