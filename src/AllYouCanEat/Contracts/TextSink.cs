namespace AllYouCanEat.Contracts;

/// <summary>A sink that formats each case as UTF-8, for a stream that it flushes at the end and leaves open.</summary>
internal abstract class TextSink(Stream stream) : IResultSink
{
    public abstract bool NeedsDishes { get; }

    protected ByteBuffer Text { get; } = new(stream);

    public async ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation)
    {
        for (var i = 0; i < cases.Count; i++)
        {
            await AppendCaseAsync(cases[i], cancellation).ConfigureAwait(false);
        }

        await Text.WriteAsync(cancellation).ConfigureAwait(false);
    }

    public async ValueTask EndAsync(BatchEnd end, CancellationToken cancellation)
    {
        AppendEnd(end);
        await Text.WriteAsync(cancellation).ConfigureAwait(false);
        await stream.FlushAsync(cancellation).ConfigureAwait(false);
        Text.Dispose();
    }

    /// <summary>It need only wait to spill a long case.</summary>
    protected abstract ValueTask AppendCaseAsync(SolvedCase solved, CancellationToken cancellation);

    protected virtual void AppendEnd(BatchEnd end)
    {
    }
}
