using System.CommandLine;
using System.Diagnostics;
using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Benchmarks;

/// <summary>Whole runs of the installed tool, in turn with a .NET program that prints one line.</summary>
internal static class StartupCommand
{
    private const string Sample = "2\n3 7\n4 2\n4 3\n3 2\n1 4\n1 1\n";

    private static readonly string[] Calls =
    [
        "solve sample.in", "solve strong.in", "validate sample.in", "check sample.in sample.ans sample.ans",
        "solve items.csv --target 70", "generate",
    ];

    public static Command Create()
    {
        var tools = new Argument<FileInfo[]>("ayce")
        {
            Description = "The commands that `dotnet tool install --tool-path` made. Each gets a column.",
            Arity = ArgumentArity.OneOrMore,
        };
        var rounds = new Option<int>("--rounds") { DefaultValueFactory = _ => 41 };
        var command = new Command("startup", "Time the installed tool against a program that prints one line.")
        {
            tools.AcceptExistingOnly(), rounds,
        };
        command.SetAction(arguments =>
        {
            var folder = Directory.CreateTempSubdirectory("ayce-startup-").FullName;
            try
            {
                WriteInputs(folder);
                Compare(folder, BuildOneLiner(folder), arguments.GetRequiredValue(tools), arguments.GetValue(rounds));
            }
            finally
            {
                Directory.Delete(folder, recursive: true);
            }
        });
        return command;
    }

    private static void WriteInputs(string folder)
    {
        File.WriteAllText(Path.Combine(folder, "sample.in"), Sample);
        File.WriteAllText(Path.Combine(folder, "sample.ans"), "Case #1: 4\nCase #2: Impossible\n");
        File.WriteAllText(Path.Combine(folder, "items.csv"), "name,value,cost\nrope,40,9.50\nlamp,30,26.25\n");
        using var strong = File.Create(Path.Combine(folder, "strong.in"));
        new GeneratorOptions(ClassicFamilies.Strong.Name) { Cases = 1, Dishes = 2000, Max = 1_000_000 }.WriteTo(strong);
    }

    private static string BuildOneLiner(string folder)
    {
        Time(folder, "dotnet", "new console --name hello --no-restore");
        Time(folder, "dotnet", "build hello --configuration Release --output hello/out --disable-build-servers");
        return Path.Combine(folder, "hello", "out", "hello");
    }

    private static void Compare(string folder, string oneLiner, FileInfo[] tools, int rounds)
    {
        (string Program, string Call)[] runs =
            [(oneLiner, ""), .. from call in Calls from tool in tools select (tool.FullName, call)];
        var times = Enumerable.Range(0, rounds)
            .Select(_ => Array.ConvertAll(runs, run => Time(folder, run.Program, run.Call))).ToList();
        var medians = runs.Select((_, i) => times.Select(round => round[i]).Order().ElementAt(rounds / 2)).ToList();

        Console.WriteLine($"| Median of {rounds} runs | {string.Join(" | ", tools.Select(t => t.Directory!.Name))} |");
        Console.WriteLine($"| --- |{string.Concat(tools.Select(_ => " ---: |"))}");
        foreach (var (call, row) in Calls.Zip(medians.Skip(1).Chunk(tools.Length)))
        {
            var cells = row.Select(time => $"{time:0.0} ms, {time / medians[0]:0.00}x");
            Console.WriteLine($"| `ayce {call}` | {string.Join(" | ", cells)} |");
        }

        Console.WriteLine($"\nThe program that prints one line: {medians[0]:0.0} ms");
    }

    /// <summary>The milliseconds from a program's start until it has ended.</summary>
    private static double Time(string folder, string program, string arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var started = Stopwatch.GetTimestamp();
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd() + process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? Stopwatch.GetElapsedTime(started).TotalMilliseconds
            : throw new InvalidOperationException($"{program} {arguments} failed: {output}");
    }
}
