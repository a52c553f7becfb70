namespace AllYouCanEat.Goals;

/// <summary>The answer to a question whose best selection is not proven.</summary>
internal static class UnknownSolution
{
    /// <summary>The best selection, if there is one, has an answer from the lower to the upper bound.</summary>
    public static Solution Of(Question question, Solution? found, long lowerBound, long upperBound, StopReason reason)
    {
        var (weight, happiness) = (found?.Weight ?? 0, found?.Happiness ?? 0);
        var outcome = new Outcome(SolutionStatus.Unknown, weight, happiness, lowerBound, reason);
        var findings = new Findings(upperBound, found is not null, AlternativesComplete: question.Alternatives == 0);
        return found?.With(outcome, findings) ?? new Solution(outcome, [], findings: findings);
    }
}
