using AllYouCanEat.Batch;
using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Cli.Answering;

/// <summary>Solves files on this machine, and saves their results as <c>ayce submit</c> would.</summary>
internal sealed class SolveToFolder(ResultFolder output, bool savesRows)
{
    /// <summary>A file of this size has cases enough for every thread.</summary>
    private const long LargeBytes = 4 << 20;

    public static int Solve(string[] paths, TableOptions table, string folder, bool savesRows, BatchOptions options) =>
        FileBatch.Run(paths, table, (batch, cancellation) =>
            new SolveToFolder(new ResultFolder(folder), savesRows).SolveAsync(batch, options, cancellation));

    // Small files share out the threads, and large ones then take them all in turn.
    private async Task<IReadOnlyList<BatchItem>> SolveAsync(
        IReadOnlyList<BatchItem> batch, BatchOptions options, CancellationToken cancellation)
    {
        output.Check([.. batch.Select(item => item.File)]);
        var progress = ProgressLine.Start("files");
        var done = 0;
        progress?.Report(new(done, batch.Count));
        foreach (var group in batch.GroupBy(IsLarge).OrderBy(group => group.Key))
        {
            var atOnce = group.Key ? 1 : Math.Min(group.Count(), options.Threads);
            var share = options with { Threads = options.Threads / atOnce };
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
            await Parallel.ForEachAsync(group, parallel, async (item, token) =>
            {
                await SolveAsync(item, share, token);
                progress?.Report(new(Interlocked.Increment(ref done), batch.Count));
            });
        }

        return batch;

        static bool IsLarge(BatchItem each) => new FileInfo(each.File.Path) is { Exists: true, Length: >= LargeBytes };
    }

    private async Task SolveAsync(BatchItem item, BatchOptions options, CancellationToken cancellation)
    {
        var file = item.File;
        item.Start();
        using var report = new AtomicFile(output.ReportOf(file));
        using var answers = new AtomicFile(output.AnswersOf(file));
        using var rows = savesRows ? new AtomicFile(output.RowsOf(file)) : null;
        Stream input;
        try
        {
            input = InputFile.Open(file.Path);
        }
        catch (Exception error) when (Messages.IsIOFailure(error))
        {
            // One file that cannot be read does not cost the others their results.
            var refusal = new InputException(error.Message);
            await ResultSinks.Report(report.Stream).EndAsync(new(ReportStatus.Failed, [], refusal), cancellation);
            End(ReportStatus.Failed, null, Messages.Describe(file.Path, refusal));
            return;
        }

        try
        {
            using var source = Inputs.Open(input, TableOptions.From(item.Options.GetValueOrDefault));
            var unknown = new UnknownCaseCounter();
            var csv = rows is null ? null : new ChosenRowsCsv(rows.Stream);
            var sinks = ResultSinks.All(
                ResultSinks.Answers(answers.Stream), ResultSinks.Report(report.Stream), csv, unknown);
            var result = await BatchRunner.RunAsync(source, sinks, options, cancellation);
            var notes = result.Warnings.Select(warning => Messages.Describe(file.Path, warning));
            End(ReportStatus.Of(result.Status), result.Cases, result.UnknownCases == 0
                ? notes
                : notes.Append($"{file.Path}: {unknown.Describe(result.Cases, options)}"));
        }
        catch (InputException error)
        {
            End(ReportStatus.Rejected, null, Messages.Describe(file.Path, error));
        }
        finally
        {
            await input.DisposeAsync();
        }

        // No earlier answers or rows may stand beside the new report, which comes last.
        void End(string status, int? cases, IEnumerable<string> messages)
        {
            File.Delete(output.AnswersOf(file));
            File.Delete(output.RowsOf(file));
            if (cases is not null)
            {
                answers.Publish();
                rows?.Publish();
            }

            report.Publish();
            item.End(status, cases, messages);
        }
    }
}
