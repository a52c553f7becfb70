using AllYouCanEat.Contracts;

namespace AllYouCanEat.Writing;

/// <summary>Several sinks as one.</summary>
internal sealed class CompositeSink(IResultSink[] sinks) : IResultSink
{
    public bool NeedsDishes => Array.Exists(sinks, static sink => sink.NeedsDishes);

    public async ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation)
    {
        foreach (var sink in sinks)
        {
            await sink.WriteAsync(cases, cancellation).ConfigureAwait(false);
        }
    }

    public async ValueTask EndAsync(BatchEnd end, CancellationToken cancellation)
    {
        foreach (var sink in sinks)
        {
            await sink.EndAsync(end, cancellation).ConfigureAwait(false);
        }
    }
}
