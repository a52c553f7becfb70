using System.CommandLine;

namespace AllYouCanEat.Benchmarks;

/// <summary>How time and memory grow with the number of dishes.</summary>
internal static class ScalingCommand
{
    private const int Cases = 10;

    public static Command Create()
    {
        var command = new Command("scaling", "Time uniform cases of up to a million dishes.");
        command.SetAction(_ =>
        {
            Console.WriteLine("| Case | Mean ms | Mean MiB of budget needed |\n| --- | ---: | ---: |");
            foreach (var dishCount in new[] { 100_000, 1_000_000 })
            {
                Print($"uniform, N = {dishCount:N0}", [.. JudgeCases.Generate(Family.Uniform, dishCount).Take(Cases)]);
            }
        });
        return command;
    }

    private static void Print(string name, (Dish[] Dishes, long Target)[] cases)
    {
        var bytes = cases.Average(next => LeastBudget(next.Dishes, next.Target));
        var seconds = cases.Average(next => WarmTimer.Fastest(() => Solver.Solve(next.Dishes, next.Target)));
        Console.WriteLine($"| {name} | {seconds * 1000:N1} | {bytes / (1 << 20):N1} |");
    }

    /// <summary>To within a twentieth.</summary>
    private static long LeastBudget(Dish[] dishes, long target)
    {
        var bytes = 1L << 20;
        while (Solver.Solve(dishes, target, new() { Memory = new(bytes) }).StopReason == StopReason.MemoryLimit)
        {
            bytes += bytes / 20;
        }

        return bytes;
    }
}
