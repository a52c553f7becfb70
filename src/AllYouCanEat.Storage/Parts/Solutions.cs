namespace AllYouCanEat.Storage.Parts;

/// <summary>Chooses between the results of two searches of one case.</summary>
internal static class Solutions
{
    /// <summary>
    /// The one that got further, or the later if neither did. If that is unfinished, its reason is what stopped the
    /// later search, which was the case's last chance.
    /// </summary>
    public static Solution Better(Solution earlier, Solution later) =>
        Progress(earlier).CompareTo(Progress(later)) > 0 ? earlier.StoppedBy(later.StopReason) : later;

    /// <summary>The same with another reason, unless it is finished and needs none.</summary>
    public static Solution StoppedBy(this Solution solution, StopReason reason) =>
        solution.StopReason == StopReason.None
            ? solution
            : solution.With(solution.Outcome with { Reason = reason }, solution.Findings, [.. solution.Alternatives]);

    private static (bool IsFinished, bool IsProven, bool HasSelection, long Closeness, int Findings) Progress(
        Solution solution) => (
        solution.StopReason == StopReason.None,
        solution.Status != SolutionStatus.Unknown,
        solution.HasSelection,
        solution.Status == SolutionStatus.Unknown && solution.HasSelection
            ? solution.LowerBound - solution.UpperBound
            : 0,
        solution.Alternatives.Count
            + (solution.IsUnique is null ? 0 : 1)
            + (solution.NearestBelow is null ? 0 : 1)
            + (solution.NearestAbove is null ? 0 : 1));
}
