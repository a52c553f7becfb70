namespace AllYouCanEat;

/// <summary>
/// The limit that left a case <see cref="SolutionStatus.Unknown"/>, or part of a question unanswered.
/// </summary>
public enum StopReason
{
    /// <summary>No limit was reached.</summary>
    None,

    /// <summary>The time ran out.</summary>
    TimeLimit,

    /// <summary>The <see cref="MemoryBudget"/> is too small to hold the case.</summary>
    MemoryLimit,
}
