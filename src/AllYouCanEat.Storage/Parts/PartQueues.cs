namespace AllYouCanEat.Storage.Parts;

/// <summary>Sends parts to the queue that each belongs in.</summary>
internal static class PartQueues
{
    /// <summary>So many of each job's parts pass the bulk of all other jobs.</summary>
    private const int FirstParts = 8;

    public static Task QueuePartsAsync(
        this JobStore store, InputVersion version, Ledger ledger, IEnumerable<Part> parts, CancellationToken token)
    {
        var first = ledger.State.Plan.Parts.Take(FirstParts).ToHashSet();
        return Parallel.ForEachAsync(parts, BlobRequests.InParallel(token), async (part, cancellation) =>
        {
            var queue = first.Contains(part) ? store.PartsQueue : store.BulkQueue;
            await store.SendAsync(queue, version, new PartId(ledger.Split.Id, part.Start), cancellation);
        });
    }
}
