namespace AllYouCanEat.Storage;

/// <summary>How long a job may take, and how its hard work is cut up.</summary>
/// <param name="Solving">The limits on one case, the threads and the memory.</param>
/// <param name="Deadline">How long after a job's start its searches stop.</param>
/// <param name="Search">How long they may take together, over all instances.</param>
/// <param name="FunctionTimeout">When the host ends an invocation.</param>
internal sealed record JobLimits(BatchOptions Solving, TimeSpan Deadline, TimeSpan Search, TimeSpan FunctionTimeout)
{
    /// <summary>The searching that a job does by itself before it hands cases on.</summary>
    public TimeSpan Allowance { get; init; } = TimeSpan.FromSeconds(3);

    /// <summary>As much of that as needs no free core, so a nearly easy file waits for no long search.</summary>
    public TimeSpan AllowanceWithoutCore { get; init; } = TimeSpan.FromMilliseconds(250);

    /// <summary>The most parts that a job starts with. Even.</summary>
    public int MaxParts { get; init; } = 256;

    /// <summary>
    /// After this long a part starts no further case, and hands the rest on. It grows with a very large
    /// <see cref="Search"/>, to keep the ledger short.
    /// </summary>
    public TimeSpan Slice { get; init; } = TimeSpans.Min(
        TimeSpans.Max(TimeSpan.FromSeconds(15), Search / 1000), FunctionTimeout / 12);

    /// <summary>How long a part waits for a core before it goes back to the queue.</summary>
    public TimeSpan MaxCoreWait { get; init; } = TimeSpans.Min(FunctionTimeout / 8, TimeSpan.FromMinutes(5));

    /// <summary>
    /// How soon after a worker's death its work is in a queue again. By two thirds of this, its leases have run out.
    /// </summary>
    public TimeSpan RecoveryDelay { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>With a slice and a wait for a core, this leaves an eighth of the timeout for storage.</summary>
    public TimeSpan Case => TimeSpans.Min(Solving.CaseTimeLimit, FunctionTimeout / 3 * 2);
}
