using AllYouCanEat.Batch;
using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Cli.Answering;

/// <summary>How one file of several ended. A file that cannot be opened or is refused ends only itself.</summary>
/// <param name="Status">One of <see cref="ReportStatus"/>.</param>
/// <param name="Cases">Null if there are no answers.</param>
/// <param name="Lines">What to say about it.</param>
internal sealed record SolvedFile(string Status, int? Cases, IEnumerable<string> Lines)
{
    public static async Task<SolvedFile> SolveAsync(
        BatchItem item, IResultSink sink, BatchOptions options, CancellationToken cancellation)
    {
        var path = item.File.Path;
        Stream input;
        try
        {
            input = InputFile.Open(path);
        }
        catch (Exception error) when (Messages.IsIOFailure(error))
        {
            var refusal = new InputException(error.Message);
            await sink.EndAsync(new(ReportStatus.Failed, [], refusal), cancellation);
            return new(ReportStatus.Failed, null, Messages.Describe(path, refusal));
        }

        try
        {
            using var source = Inputs.Open(input, TableOptions.From(item.Options.GetValueOrDefault));
            var summary = new RunSummary();
            var result = await BatchRunner.RunAsync(source, ResultSinks.All(sink, summary), options, cancellation);
            string?[] lines =
            [
                summary.Table is { } table ? $"{path}: {table.Description}" : null,
                .. result.Warnings.Select(warning => Messages.Describe(path, warning)),
                .. summary.DescribeNotes(path),
                summary.ReachedLimit ? $"{path}: {summary.DescribeLimits(result.Cases, options)}" : null,
            ];
            return new(ReportStatus.Of(result.Status), result.Cases, lines.OfType<string>());
        }
        catch (InputException error)
        {
            return new(ReportStatus.Rejected, null, Messages.Describe(path, error));
        }
        finally
        {
            await input.DisposeAsync();
        }
    }
}
