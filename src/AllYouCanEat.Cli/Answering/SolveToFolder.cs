using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Files;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Cli.Answering;

/// <summary>Solves files on this machine, and saves their results as <c>ayce submit</c> would.</summary>
internal sealed class SolveToFolder(string folder, bool savesRows)
{
    private readonly ResultFolder _output = new(folder);

    public int Solve(string[] paths, TableOptions table, BatchOptions options) =>
        FileBatch.Run(paths, table, judgeFilesOnly: false, async (batch, cancellation) =>
        {
            _output.Check([.. batch.Select(item => item.File)]);
            await ParallelFiles.ForEachAsync(batch, options, SolveAsync, cancellation);
            return batch;
        });

    private async Task SolveAsync(BatchItem item, BatchOptions options, CancellationToken cancellation)
    {
        var file = item.File;
        using var report = new AtomicFile(_output.ReportOf(file));
        using var answers = new AtomicFile(_output.AnswersOf(file));
        using var rows = savesRows ? new AtomicFile(_output.RowsOf(file)) : null;
        var csv = rows is null ? null : new ChosenRowsCsv(rows.Stream);
        var sink = ResultSinks.All(ResultSinks.Answers(answers.Stream), ResultSinks.Report(report.Stream), csv);
        var solved = await SolvedFile.SolveAsync(item, sink, options, cancellation);

        // No earlier answers or rows may stand beside the new report, which comes last.
        File.Delete(_output.AnswersOf(file));
        File.Delete(_output.RowsOf(file));
        if (solved.Cases is not null)
        {
            answers.Publish();
            rows?.Publish();
        }

        report.Publish();
        item.End(solved.Status, solved.Cases, solved.Lines);
    }
}
