using System.CommandLine;
using AllYouCanEat.Testing;

namespace AllYouCanEat.Benchmarks;

/// <summary>Times a folder of cases beside other solvers.</summary>
internal static class InstancesCommand
{
    public static Command Create()
    {
        var folder = new Argument<DirectoryInfo>("folder")
        {
            Description = "A folder for each family, with .in files and, where the optimum is known, .ans files.",
        };
        var peers = new Option<string[]>("--peer")
        {
            Description = "A program that takes a .in file's path and the time limit. It prints the weight, or - if "
                + "it gave up, and its seconds of solving.",
        };
        var orToolsSeconds = new Option<double>("--or-tools-seconds")
        {
            Description = "Also times OR-Tools' branch and bound, with this limit for one case.",
        };
        var command = new Command("instances", "Time a folder of cases beside other solvers.")
        {
            folder.AcceptExistingOnly(), peers, orToolsSeconds,
        };
        var comparison = new ComparisonOptions(command);
        command.SetAction(arguments =>
        {
            List<Contender> others = [.. (arguments.GetValue(peers) ?? []).Select(Contender.External)];
            if (arguments.GetValue(orToolsSeconds) is > 0 and var limit)
            {
                others.Add(Contender.OrTools(limit));
            }

            var cases = PublishedCase.In(arguments.GetRequiredValue(folder).FullName);
            return comparison.Run(arguments, [.. cases.Select(Instance.Of)], others);
        });
        return command;
    }
}
