using System.Runtime.Intrinsics;
using AllYouCanEat.Solving.Bitmasks;
using AllYouCanEat.Testing;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Google.OrTools.Algorithms;

namespace AllYouCanEat.Benchmarks;

/// <summary>Cases of 18 dishes, too many for a branch predictor to learn. Times are for one case.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByParams)]
public class JudgeSizeBenchmarks
{
    private const int Cases = 20_000;

    /// <summary>OR-Tools takes a millisecond on a subset-sum case, so it gets only the first ones.</summary>
    private const int OrToolsCases = 2_000;

    private (Dish[] Dishes, long Target)[] _cases = [];
    private OrToolsCase[] _orToolsCases = [];

    [ParamsAllValues]
    public Family Family { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _cases = [.. JudgeCases.Generate(Family).Take(Cases)];
        _orToolsCases = [.. _cases.Take(OrToolsCases).Select(next => new OrToolsCase(next.Dishes, next.Target))];
        if (OrTools64Items() != _cases.Take(OrToolsCases).Sum(next => Solver.Solve(next.Dishes, next.Target).Weight))
        {
            throw new InvalidOperationException("The solvers disagree.");
        }
    }

    /// <summary>The public call, with its checks, the chosen dishes and the allocation of its result.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Cases)]
    public long Solve() => Total((dishes, target) => Solver.Solve(dishes, target).Weight);

    [Benchmark(OperationsPerInvoke = OrToolsCases)]
    public long OrTools64Items()
    {
        using var solver = new KnapsackSolver(KnapsackSolver.SolverType.KNAPSACK_64ITEMS_SOLVER, "benchmark");
        return _orToolsCases.Sum(next => next.SolveWith(solver));
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public long Kernel512() => Total(Kernel<Vector512Ops, Vector512<long>>);

    [Benchmark(OperationsPerInvoke = Cases)]
    public long Kernel256() => Total(Kernel<Vector256Ops, Vector256<long>>);

    [Benchmark(OperationsPerInvoke = Cases)]
    public long Kernel128() => Total(Kernel<Vector128Ops, Vector128<long>>);

    [Benchmark(OperationsPerInvoke = Cases)]
    public long KernelScalar() => Total(Kernel<ScalarOps, long>);

    private static long Kernel<TOps, TVector>(Dish[] dishes, long target)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged => BitmaskSolver.Solve<TOps, TVector>(dishes, target).GetValueOrDefault();

    private long Total(Func<Dish[], long, long> solve) => _cases.Sum(next => solve(next.Dishes, next.Target));
}
