namespace AllYouCanEat;

/// <summary>
/// A case's result without its dishes. The numbers are zero when it is impossible. Jobs store it as JSON, so no name
/// in it may change.
/// </summary>
/// <param name="Status">What is proven about the best selection.</param>
/// <param name="Weight">The chosen dishes' total.</param>
/// <param name="Happiness">The chosen dishes' total.</param>
/// <param name="LowerBound">The optimum is no lower.</param>
/// <param name="Reason">The limit that left any of the question unanswered, even beside a proven optimum.</param>
internal readonly record struct Outcome(
    SolutionStatus Status, long Weight, long Happiness, long LowerBound, StopReason Reason);
