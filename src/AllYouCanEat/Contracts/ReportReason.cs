namespace AllYouCanEat.Contracts;

/// <summary>The words for why a case is unknown.</summary>
internal static class ReportReason
{
    /// <summary>The case kept killing its workers. Only the service gives it, so it is no public member.</summary>
    public const StopReason WorkerDied = (StopReason)100;

    public static string Of(StopReason reason) => reason switch
    {
        StopReason.MemoryLimit => "memory-limit",
        WorkerDied => "worker-died",
        _ => "time-limit",
    };
}
