namespace AllYouCanEat.Storage;

/// <summary>What asked for a job.</summary>
internal enum JobTrigger
{
    /// <summary>The blob trigger, polling or through Event Grid.</summary>
    Upload,

    /// <summary>The sweep's queue: the input had no current report, or its worker has stopped or died.</summary>
    Sweep,

    /// <summary>A poison queue: the host has used up its retries.</summary>
    Poison,

    /// <summary>A job that has been split: for one of its parts or, once those are done, for its merge.</summary>
    Parts,
}
