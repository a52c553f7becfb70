using AllYouCanEat.Storage.Claims;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>One attempt at one version of an input, or at one of its parts.</summary>
internal sealed record Job(StoredInput Input, JobTrigger Trigger, Attempt Attempt)
{
    public InputVersion Version => Input.Version;
}
