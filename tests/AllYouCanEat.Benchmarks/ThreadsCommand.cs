using System.CommandLine;
using System.Diagnostics;
using AllYouCanEat.Testing;

namespace AllYouCanEat.Benchmarks;

/// <summary>One hard case on one thread and on several, and the most dishes that any values allow.</summary>
internal static class ThreadsCommand
{
    private const long Largest = 10_000_000_000_000_000;

    /// <summary>No bound helps with any of these, so all selections must be ruled out.</summary>
    private static readonly (string Name, Func<int, (Dish[] Dishes, long Target)> Make)[] Families =
    [
        ("W = H, no total near the target", count => HardCase.Make(count: count)),
        ("W = H and up to 10^6 more, no total near", count => WithNoise(HardCase.Make(count: count), 1_000_000)),
        ("W = 1.2 H, rounded and up to 2 more", count => WithNoise(WithRate(Uniform(count)), 3)),
        ("W = H, sums in clusters", Clustered),
    ];

    public static Command Create()
    {
        var threads = new Option<int>("--threads") { DefaultValueFactory = _ => 2 };
        var dishes = new Option<int>("--dishes") { DefaultValueFactory = _ => 56 };
        var largest = new Option<int[]>("--largest")
        {
            Description = "Instead, solve so many dishes within the default limits, on all the threads only.",
            AllowMultipleArgumentsPerToken = true,
        };
        var families = new Option<int>("--families") { DefaultValueFactory = _ => Families.Length };
        var command = new Command("threads", "Time one hard case on one thread and on several.")
        {
            threads, dishes, largest, families,
        };
        command.SetAction(arguments =>
        {
            var (chosen, most) = (Families.Take(arguments.GetValue(families)), arguments.GetValue(threads));
            Time(Uniform(48), most);
            if (arguments.GetValue(largest) is [_, ..] counts)
            {
                Console.WriteLine($"| Case | N | Result | Seconds on {most} threads |\n| --- | ---: | --- | ---: |");
                foreach (var (count, family) in counts.SelectMany(count => chosen.Select(family => (count, family))))
                {
                    var (solution, seconds) = Time(family.Make(count), most);
                    Console.WriteLine($"| {family.Name} | {count} | {solution.Status} | {seconds:N1} |");
                }

                return 0;
            }

            Console.WriteLine($"| Case | N | One thread, s | {most} threads, s | Ratio |");
            Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
            var cases = chosen.Select(family => (family.Name, family.Make(arguments.GetValue(dishes))))
                .Append(("W = H up to 10^16, found by sampling", Uniform(100)));
            return cases.Count(each => !Compare(each.Item1, each.Item2, most));
        });
        return command;
    }

    /// <summary>False if the dishes differ.</summary>
    private static bool Compare(string name, (Dish[] Dishes, long Target) problem, int threads)
    {
        var (one, many) = (Time(problem, 1), Time(problem, threads));
        var isSame = one.Solution.Status == SolutionStatus.Optimal
            && one.Solution.DishIndexes.SequenceEqual(many.Solution.DishIndexes);
        Console.WriteLine($"| {name} | {problem.Dishes.Length} | {one.Seconds:N2} | {many.Seconds:N2} | "
            + $"{one.Seconds / many.Seconds:N2}{(isSame ? "" : ", but unknown or with other dishes")} |");
        return isSame;
    }

    private static (Solution Solution, double Seconds) Time((Dish[] Dishes, long Target) problem, int threads)
    {
        var clock = Stopwatch.StartNew();
        return (Solver.Solve(problem.Dishes, problem.Target, new() { Threads = threads }), clock.Elapsed.TotalSeconds);
    }

    private static (Dish[] Dishes, long Target) Uniform(int count)
    {
        var random = new Random(count);
        var values = Enumerable.Range(0, count).Select(_ => 1 + random.NextInt64(Largest)).ToArray();
        return ([.. values.Select(value => new Dish(value, value))], values.Sum() / 2);
    }

    /// <summary>Totals gather near multiples of 2^34. The target lies in such a cluster, but none meets it.</summary>
    private static (Dish[] Dishes, long Target) Clustered(int count)
    {
        var random = new Random(count);
        var values = Enumerable.Range(0, count)
            .Select(_ => (random.NextInt64(1, 1 << 19) << 34) + (1009 * random.Next(20_000)) + random.Next(1, 8))
            .ToArray();
        return ([.. values.Select(value => new Dish(value, value))], values.Take(count / 2).Sum() + 400);
    }

    private static (Dish[] Dishes, long Target) WithRate((Dish[] Dishes, long Target) problem) =>
        ([.. problem.Dishes.Select(dish => dish with { Weight = dish.Weight + (dish.Weight / 5) })], problem.Target);

    private static (Dish[] Dishes, long Target) WithNoise((Dish[] Dishes, long Target) problem, int noise)
    {
        var random = new Random(noise);
        var dishes = problem.Dishes.Select(dish => dish with { Weight = dish.Weight + random.Next(noise) });
        return ([.. dishes], problem.Target);
    }
}
