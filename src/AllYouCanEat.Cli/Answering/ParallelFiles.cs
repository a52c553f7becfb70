using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;

namespace AllYouCanEat.Cli.Answering;

/// <summary>Shares the threads among files. Small files run side by side, and then large ones run in turn.</summary>
internal static class ParallelFiles
{
    /// <summary>A file of this size has cases enough for every thread.</summary>
    private const long LargeBytes = 4 << 20;

    public static async Task ForEachAsync(
        IReadOnlyList<BatchItem> batch,
        BatchOptions options,
        Func<BatchItem, BatchOptions, CancellationToken, Task> solve,
        CancellationToken cancellation)
    {
        var progress = ProgressLine.Start("files");
        var threads = new ThreadBudget(options.Threads);
        var done = 0;
        progress?.Report(new(done, batch.Count));
        foreach (var group in batch.GroupBy(IsLarge).OrderBy(group => group.Key))
        {
            var atOnce = group.Key ? 1 : Math.Min(group.Count(), options.Threads);
            var share = options with { Threads = options.Threads / atOnce, SharedThreads = threads };
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
            await Parallel.ForEachAsync(group, parallel, async (item, token) =>
            {
                item.Start();
                await solve(item, share, token);
                progress?.Report(new(Interlocked.Increment(ref done), batch.Count));
            });
        }
    }

    private static bool IsLarge(BatchItem item) =>
        new FileInfo(item.File.Path) is { Exists: true, Length: >= LargeBytes };
}
