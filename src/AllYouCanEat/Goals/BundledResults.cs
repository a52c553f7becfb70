using AllYouCanEat.Quantities;

namespace AllYouCanEat.Goals;

/// <summary>
/// The first format of parts holds a case with a budget or quantities as its bundles, so its stored results choose
/// among those.
/// </summary>
internal static class BundledResults
{
    /// <summary>The question's solution, from one that <paramref name="resultOf"/> gives for a 0/1 case.</summary>
    public static Solution Restore(Question question, Func<ReadOnlySpan<Dish>, long, Solution> resultOf)
    {
        var dishes = question.Dishes.Span;
        if (BoundedGoal.Of(question) is not { } goal)
        {
            return resultOf(dishes, question.Amount);
        }

        var bundled = BundledCase.TryMake(dishes, question.Quantities.Span, goal, out _)!;
        var result = resultOf(bundled.Dishes, bundled.Target);
        return bundled.Restore(dishes, result.Outcome, result.Chosen);
    }
}
