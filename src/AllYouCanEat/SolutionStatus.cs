namespace AllYouCanEat;

/// <summary>What is proven about a case.</summary>
public enum SolutionStatus
{
    /// <summary>The chosen dishes meet the goal and its conditions, and no better selection does.</summary>
    Optimal,

    /// <summary>No selection meets the goal and its conditions.</summary>
    Impossible,

    /// <summary>A limit stopped the search. Any chosen dishes meet the goal, but better ones may too.</summary>
    Unknown,
}
