using AllYouCanEat.Batch;
using AllYouCanEat.Contracts;
using AllYouCanEat.Storage.Blobs;
using AllYouCanEat.Storage.Parts;
using AllYouCanEat.Writing;
using Azure;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>Fills the drafts of one run's results, in one way or another, and gives the stamp that they need.</summary>
internal sealed class FilePass(
    StoredInput input, JobStore store, JobOutput output, JobLimits limits, CancellationToken cancellation)
{
    /// <summary>The first reading. Its drafts are the results, unless the splitter has handed cases on.</summary>
    public Task<ResultStamp> ReadFirstAsync(SearchAllowance allowance, Splitter splitter) =>
        ReadAsync(source => BatchRunner.RunAsync(
            source,
            ResultSinks.All(Results(), splitter),
            limits.Solving with { Progress = allowance },
            allowance,
            cancellation));

    /// <summary>
    /// The second reading. Once every part is done, a case with no stored result was easy in the first. It may still
    /// need time now, if memory is short or a deployment has come between.
    /// </summary>
    public Task<ResultStamp> MergeAsync(Ledger ledger) => ReadAsync(source => BatchRunner.RunAsync(
        new MergingSource(source, ledger, limits.Solving.Memory, cancellation),
        Results(),
        limits.Solving with { TotalTimeLimit = ledger.State.Pending.Count == 0 ? limits.FunctionTimeout / 2 : default },
        cancellation));

    /// <summary>Writes a report that is rejected or failed, without reading.</summary>
    public async Task<ResultStamp> RefuseAsync(string status, string message)
    {
        await Report().EndAsync(new BatchEnd(status, [], new InputException(message)), cancellation);
        return Stamp(status);
    }

    private async Task<ResultStamp> ReadAsync(Func<ICaseSource, Task<BatchResult>> solve)
    {
        var blob = store.Inputs.GetBlobClient(input.Version.Name);
        await using var bytes = new BlobReader(blob, new ETag(input.Version.ETag), 0, input.Bytes, cancellation);
        try
        {
            using var source = InputMetadata.Open(bytes, input.Metadata);
            var result = await solve(source);
            return Stamp(ReportStatus.Of(result.Status), result.Cases);
        }
        catch (InputException)
        {
            return Stamp(ReportStatus.Rejected);
        }
    }

    private IResultSink Results() => ResultSinks.All(ResultSinks.Answers(output.Answers), Report());

    private IResultSink Report() =>
        ResultSinks.Report(output.Report, [("name", input.Version.Name), ("etag", input.Version.ETag)]);

    private ResultStamp Stamp(string status, int cases = 0) =>
        new(status, input.Version.ETag, Guid.NewGuid().ToString("N"), cases);
}
