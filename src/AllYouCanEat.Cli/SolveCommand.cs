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
            Description = "A judge file or a table; with --output or --ans, any number of them, or folders. "
                + "Without it, or with -, standard input is read.",
        };
        var format = new Option<string>("--format")
        {
            Description = "text gives the answers, json the report, and csv the chosen rows. [default: text]",
        }.AcceptOnlyFromAmong("text", "json", "csv");
        var command = new Command("solve", "Print the answer to each case of a judge file or a table.")
        {
            paths, format,
        };
        var output = command.AddFlag(
            "--output DIR", "Save each file's answers and report in this folder, and list the files.", Flags.Folder);
        var ans = new Option<bool>("--ans")
        {
            Description = "Save each judge file's answers beside it, as NAME.ans, if every case is proven.",
        };
        command.Add(ans);
        var solver = new SolverFlags(command);
        TableFlags.AddTo(command);
        command.SetAction(parsed =>
        {
            var (files, folder) = (parsed.GetRequiredValue(paths), parsed.GetValue(output));
            var (options, table) = (solver.Read(parsed), TableFlags.Read(parsed));
            var (form, savesAns) = (parsed.GetValue(format), parsed.GetValue(ans));
            if (ProblemWith(files, folder, form, savesAns) is { } problem)
            {
                return Messages.Usage(parsed, problem);
            }

            return savesAns ? SolveToAnswerFiles.Solve(files, table, options)
                : folder is not null ? new SolveToFolder(folder, savesRows: form == "csv").Solve(files, table, options)
                : new SolveToOutput(files.FirstOrDefault(), form, table, options).Solve();
        });
        return command.WithExamples(
            "ayce solve cases.in",
            "ayce solve cases.in --format json --time-limit 5",
            "ayce solve items.csv --target 70",
            "ayce solve invoices.csv --sum 250.50 --alternatives 5",
            "ayce solve week1 extra.in --output results",
            "ayce solve tests --ans");
    }

    private static string? ProblemWith(string[] paths, string? output, string? format, bool savesAns) => paths switch
    {
        _ when Flags.Unrecognized(paths) is { } unrecognized => unrecognized,
        _ when savesAns && output is not null => "Give --ans or --output, not both.",
        _ when savesAns && format is not (null or "text") => $"--ans saves the answers as text, not as {format}.",
        _ when savesAns || output is not null => paths.Length == 0 || paths.Contains("-")
            ? $"{(savesAns ? "--ans" : "--output")} names each result after its file, so it cannot take standard input."
            : null,
        [_, _, ..] => "Several files need --output DIR or --ans for their results.",
        [var path] when Directory.Exists(path) => $"{path}: a folder needs --output DIR or --ans for its results.",
        _ => null,
    };
}
