using System.CommandLine;
using AllYouCanEat.Cli.Answering;
using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Cli.Terminal;

namespace AllYouCanEat.Cli;

/// <summary><c>ayce solve</c>: from judge files and tables to their answers.</summary>
internal static class SolveCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "A judge file or a table; with --output, any number of them, or folders. Without it, or "
                + "with -, standard input is read.",
        };
        var format = new Option<string>("--format")
        {
            Description = "text gives the answers, json the report, and csv the chosen rows. [default: text]",
        }.AcceptOnlyFromAmong("text", "json", "csv");
        var command = new Command("solve", "Print the least weight for each case of a judge file or a table.")
        {
            paths, format,
        };
        var output = command.AddFlag(
            "--output DIR", "Save each file's answers and report in this folder, and list the files.", Flags.Folder);
        var solver = new SolverFlags(command);
        TableFlags.AddTo(command);
        command.SetAction(parsed =>
        {
            var (files, folder) = (parsed.GetRequiredValue(paths), parsed.GetValue(output));
            var (options, table) = (solver.Read(parsed), TableFlags.Read(parsed));
            if (ProblemWith(files, folder) is { } problem)
            {
                return Messages.Usage(parsed, problem);
            }

            return folder is null
                ? new SolveToOutput(files.FirstOrDefault(), parsed.GetValue(format), table, options).Solve()
                : SolveToFolder.Solve(files, table, folder, savesRows: parsed.GetValue(format) == "csv", options);
        });
        return command.WithExamples(
            "ayce solve cases.in",
            "ayce solve cases.in --format json --time-limit 5",
            "ayce solve items.csv --target 70",
            "ayce solve week1 extra.in --output results");
    }

    private static string? ProblemWith(string[] paths, string? output) => Flags.Unrecognized(paths) ?? paths switch
    {
        _ when output is not null => paths.Length == 0 || paths.Contains("-")
            ? "--output names each result after its file, so it cannot take standard input."
            : null,
        [_, _, ..] => "Several files need --output DIR for their results.",
        [var path] when Directory.Exists(path) => $"{path}: a folder needs --output DIR for its results.",
        _ => null,
    };
}
