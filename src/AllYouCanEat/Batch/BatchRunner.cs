using AllYouCanEat.Contracts;

namespace AllYouCanEat.Batch;

/// <summary>
/// Runs any source of cases through the solver to any sink.
/// </summary>
internal static class BatchRunner
{
    /// <inheritdoc cref="RunAsync(ICaseSource, IResultSink, BatchOptions, ISearchGate?, CancellationToken)"/>
    public static Task<BatchResult> RunAsync(
        ICaseSource source, IResultSink sink, BatchOptions options, CancellationToken cancellation) =>
        RunAsync(source, sink, options, null, cancellation);

    /// <summary>Runs to the end. However it ends, no thread is left that could touch the source or the sink.</summary>
    /// <exception cref="InputException">The input is refused, and the sink has been ended as rejected.</exception>
    public static async Task<BatchResult> RunAsync(
        ICaseSource source, IResultSink sink, BatchOptions options, ISearchGate? gate, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var pipeline = new Pipeline(source, sink, options, gate, cancellation);
        BatchResult result;
        try
        {
            result = await pipeline.RunAsync().ConfigureAwait(false);
        }
        catch (InputException error)
        {
            error.Warnings = source.Warnings;
            await sink.EndAsync(new(ReportStatus.Rejected, error.Warnings, error), cancellation).ConfigureAwait(false);
            throw;
        }

        await sink.EndAsync(new(ReportStatus.Of(result.Status), result.Warnings), cancellation).ConfigureAwait(false);
        return result;
    }
}
