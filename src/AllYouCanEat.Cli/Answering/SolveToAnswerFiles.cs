using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Cli.Answering;

/// <summary>Writes a jury's answers: <c>01.ans</c> beside <c>01.in</c>, and only if every case is proven.</summary>
internal static class SolveToAnswerFiles
{
    public static int Solve(string[] paths, TableOptions table, BatchOptions options) =>
        FileBatch.Run(paths, table, judgeFilesOnly: true, async (batch, cancellation) =>
        {
            CheckNames([.. batch.Select(item => item.File.Path)]);
            await ParallelFiles.ForEachAsync(batch, options, SolveAsync, cancellation);
            return batch;
        });

    // Only .in and .txt are sure to be extensions: 1.2 and 1.3 are two tests.
    private static string AnswersOf(string input) =>
        (Path.GetExtension(input).ToLowerInvariant() is ".in" or ".txt" ? Path.ChangeExtension(input, null) : input)
        + ".ans";

    // A file system may ignore case.
    private static void CheckNames(string[] inputs)
    {
        Dictionary<string, string> owners = new(StringComparer.OrdinalIgnoreCase);
        Array.ForEach(inputs, input => owners[Path.GetFullPath(input)] = $"the input {input}");
        foreach (var input in inputs)
        {
            var answers = Path.GetFullPath(AnswersOf(input));
            if (!owners.TryAdd(answers, $"those of {input}"))
            {
                throw new CommandException(
                    ExitCodes.BadInput, $"The answers of {input} would replace {owners[answers]}. Rename one of them.");
            }
        }
    }

    private static async Task SolveAsync(BatchItem item, BatchOptions options, CancellationToken cancellation)
    {
        var path = AnswersOf(item.File.Path);
        using var answers = new AtomicFile(Path.GetFullPath(path));
        var solved = await SolvedFile.SolveAsync(item, ResultSinks.Answers(answers.Stream), options, cancellation);
        if (solved.Status == ReportStatus.Solved)
        {
            answers.Publish();
            item.End(solved.Status, solved.Cases, solved.Lines);
            return;
        }

        // An earlier file may be the jury's own work, so it is not deleted.
        var outcome = File.Exists(path) ? "not replaced, and may be out of date" : "not written";
        item.End(solved.Status, null, solved.Lines.Append($"{path}: {outcome}."));
    }
}
