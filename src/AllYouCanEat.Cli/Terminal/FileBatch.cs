using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using AllYouCanEat.Tables;
using Spectre.Console;

namespace AllYouCanEat.Cli.Terminal;

/// <summary>What the commands that save results share: the files, their list and the exit code.</summary>
internal static class FileBatch
{
    private static readonly string[] Columns = ["file", "status", "cases", "time"];

    /// <param name="paths">Files and folders.</param>
    /// <param name="table">For every file but those that a folder's rule takes for something else.</param>
    /// <param name="judgeFilesOnly">Whether a folder's tables and JSON are passed over.</param>
    /// <param name="solve">Gives the files back, each with its status.</param>
    public static int Run(
        string[] paths,
        TableOptions table,
        bool judgeFilesOnly,
        Func<IReadOnlyList<BatchItem>, CancellationToken, Task<IReadOnlyList<BatchItem>>> solve) =>
        Messages.Guard("", async cancellation =>
        {
            try
            {
                var files = LocalFile.Collect(paths, judgeFilesOnly, out var passedOver);
                var options = table.Given.ToDictionary();
                Messages.PassedOver(passedOver);
                var batch = await solve(
                    [.. files.Select(file => new BatchItem(file) { Options = file.MayBeTable ? options : [] })],
                    cancellation);
                Show(batch);
                return BatchItem.ExitCodeOf(batch);
            }
            catch (CommandException error)
            {
                Messages.Say($"ayce: {error.Message}");
                return error.ExitCode;
            }
        });

    private static void Show(IReadOnlyList<BatchItem> batch)
    {
        ProgressLine.Stop();
        foreach (var message in batch.SelectMany(item => item.Messages))
        {
            Messages.Say(message);
        }

        if (!StandardStreams.IsOutputRedirected)
        {
            Draw(batch);
            return;
        }

        using var lines = StandardStreams.OpenText();
        foreach (var cells in batch.Select(Cells).Prepend(Columns))
        {
            lines.WriteLine(string.Join('\t', cells));
        }
    }

    private static void Draw(IReadOnlyList<BatchItem> batch)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns(Columns);
        table.Columns[2].Alignment = table.Columns[3].Alignment = Justify.Right;
        foreach (var item in batch)
        {
            // Text, unlike a string, is not read as markup, so brackets in a name stay as they are.
            table.AddRow(Cells(item).Select((cell, i) => new Text(cell, i == 1 ? ColorOf(cell) : Style.Plain)));
        }

        AnsiConsole.Write(table);
    }

    private static string[] Cells(BatchItem item) =>
    [
        item.File.Name,
        item.Status!,
        item.Cases is { } cases ? $"{cases}" : "-",
        $"{item.Elapsed.TotalSeconds:0.0} s",
    ];

    private static Style ColorOf(string status) => new(status switch
    {
        ReportStatus.Solved => Color.Green,
        ReportStatus.Partial => Color.Yellow,
        _ => Color.Red,
    });
}
