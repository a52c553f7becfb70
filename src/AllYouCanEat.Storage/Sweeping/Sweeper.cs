using System.Runtime.CompilerServices;
using AllYouCanEat.Contracts;
using Azure.Storage.Blobs.Models;

namespace AllYouCanEat.Storage.Sweeping;

/// <summary>Finds every input that has no current report, and has it queued unless someone is seeing to it.</summary>
internal sealed class Sweeper(JobStore store, JobTelemetry telemetry)
{
    /// <summary>Bounds the queue and the claims that a sweep holds in memory. The rest wait for later sweeps.</summary>
    public int MaxUnfinished { get; init; } = 20_000;

    /// <summary>How long a new upload is left to its trigger, and a part to the worker that has its message.</summary>
    public TimeSpan Grace { get; init; } = TimeSpan.FromSeconds(5);

    public Task SweepAsync(CancellationToken cancellation) =>
        store.UseAsync(() => SweepOnceAsync(cancellation), cancellation);

    private async Task SweepOnceAsync(CancellationToken cancellation)
    {
        var sweep = await SweepRun.BeginAsync(store, telemetry, Grace, cancellation);
        var (unfinished, queued) = (0, 0);
        await Parallel.ForEachAsync(
            ListUnfinishedAsync(sweep, cancellation).Take(MaxUnfinished),
            BlobRequests.InParallel(cancellation),
            async (input, token) =>
            {
                Interlocked.Increment(ref unfinished);
                if (await sweep.QueueAsync(input.Version, input.IsNew, token))
                {
                    Interlocked.Increment(ref queued);
                }
            });

        // A claim counts deaths, so it stays until a whole listing has shown that its version is done or gone.
        if (unfinished < MaxUnfinished)
        {
            await sweep.RemoveLeftoversAsync(cancellation);
        }

        if (queued > 0)
        {
            telemetry.Swept(queued);
        }
    }

    private async IAsyncEnumerable<(InputVersion Version, bool IsNew)> ListUnfinishedAsync(
        SweepRun sweep, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var settled = DateTimeOffset.UtcNow - Grace;
        await using var results = new ResultsCursor(store.Results, cancellation);
        await foreach (var blob in store.Inputs.GetBlobsAsync(BlobTraits.Metadata, cancellationToken: cancellation))
        {
            var input = StoredInput.Of(blob);
            if (input.IsFolder)
            {
                continue;
            }

            if (!BlobNames.IsAddressable(blob.Name))
            {
                telemetry.Unaddressable(blob.Name);
                continue;
            }

            var stored = await results.FindAsync(blob.Name);
            if (!stored.AreFinalFor(input))
            {
                yield return (input.Version, blob.Properties.LastModified >= settled);
            }
            else if (stored.Report?.Stamp?.Status == ReportStatus.Failed)
            {
                sweep.KeepParts(input.Version);
            }
        }
    }
}
