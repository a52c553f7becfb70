using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using AllYouCanEat.Storage.Submitting;
using AllYouCanEat.Tables;
using Spectre.Console;

namespace AllYouCanEat.Cli;

/// <summary>What <c>solve --output</c> and <c>submit</c> share: the files, their table and the exit code.</summary>
internal static class ManyFiles
{
    private static readonly string[] Columns = ["file", "status", "cases", "time"];

    /// <param name="paths">Files and folders.</param>
    /// <param name="table">For every file but those that a folder's rule takes for something else.</param>
    /// <param name="solve">Gives each file its status.</param>
    public static int Run(
        string[] paths, TableOptions table, Func<IReadOnlyList<Submission>, CancellationToken, Task> solve) =>
        Messages.Guard("", async cancellation =>
        {
            try
            {
                var files = LocalFile.Collect(paths, out var passedOver);
                var options = table.Given.ToDictionary();
                List<Submission> batch =
                    [.. files.Select(file => new Submission(file) { Options = file.MayBeTable ? options : [] })];
                Messages.PassedOver(passedOver);
                await solve(batch, cancellation);
                Show(batch);
                return Submission.ExitCodeOf(batch);
            }
            catch (CommandException error)
            {
                Messages.Say($"ayce: {error.Message}");
                return error.ExitCode;
            }
        });

    private static void Show(IReadOnlyList<Submission> batch)
    {
        ProgressLine.Stop();
        foreach (var message in batch.SelectMany(submission => submission.Messages))
        {
            Messages.Say(message);
        }

        if (!Console.IsOutputRedirected)
        {
            Draw(batch);
            return;
        }

        using var lines = StandardOutput.OpenText();
        foreach (var cells in batch.Select(Cells).Prepend(Columns))
        {
            lines.WriteLine(string.Join('\t', cells));
        }
    }

    private static void Draw(IReadOnlyList<Submission> batch)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns(Columns);
        table.Columns[2].Alignment = table.Columns[3].Alignment = Justify.Right;
        foreach (var submission in batch)
        {
            // Text, unlike a string, is not read as markup, so brackets in a name stay as they are.
            table.AddRow(Cells(submission).Select((cell, i) => new Text(cell, i == 1 ? ColorOf(cell) : Style.Plain)));
        }

        AnsiConsole.Write(table);
    }

    private static string[] Cells(Submission submission) =>
    [
        submission.File.Name,
        submission.Status!,
        submission.Cases is { } cases ? $"{cases}" : "-",
        $"{submission.Elapsed.TotalSeconds:0.0} s",
    ];

    private static Style ColorOf(string status) => new(status switch
    {
        ReportStatus.Solved => Color.Green,
        ReportStatus.Partial => Color.Yellow,
        _ => Color.Red,
    });
}
