namespace AllYouCanEat.Storage;

/// <summary>The queues that the app reads. The Functions host chooses the names of the poison queues.</summary>
internal static class QueueNames
{
    public const string Sweep = "ayce-sweep";
    public const string SweepPoison = Sweep + "-poison";
    public const string BlobPoison = "webjobs-blobtrigger-poison";

    /// <summary>Each job's first few parts and its merge, which so never wait behind a huge job.</summary>
    public const string Parts = "ayce-parts";
    public const string PartsPoison = Parts + "-poison";

    /// <summary>All other parts.</summary>
    public const string Bulk = "ayce-bulk";
    public const string BulkPoison = Bulk + "-poison";
}
