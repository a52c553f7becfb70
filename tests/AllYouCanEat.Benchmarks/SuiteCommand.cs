using System.CommandLine;
using System.Globalization;

namespace AllYouCanEat.Benchmarks;

/// <summary>Writes a generated set as <see cref="InstancesCommand"/> takes it, one case a file.</summary>
internal static class SuiteCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("set").AcceptOnlyFromAmong("everyday", "stress");
        var folder = new Argument<DirectoryInfo>("folder");
        var seed = new Option<long>("--seed");
        var command = new Command("suite", "Write a generated set of cases to a folder.") { name, folder, seed };
        command.SetAction(arguments =>
        {
            Func<long, IEnumerable<Cli.Generating.GeneratorOptions>> suite =
                arguments.GetValue(name) == "stress" ? Suites.Stress : Suites.Everyday;
            foreach (var options in suite(arguments.GetValue(seed)))
            {
                var family = arguments.GetRequiredValue(folder).CreateSubdirectory(options.Family);
                foreach (var (index, (dishes, target)) in options.Make().Index())
                {
                    var lines = dishes.Select(dish => Line(dish.Happiness, dish.Weight));
                    File.WriteAllLines(
                        Path.Join(family.FullName, $"{options.Dishes}_{options.Max}_{index + 1}.in"),
                        ["1", Line(dishes.Length, target), .. lines]);
                }
            }
        });
        return command;
    }

    private static string Line(long first, long second) =>
        string.Create(CultureInfo.InvariantCulture, $"{first} {second}");
}
