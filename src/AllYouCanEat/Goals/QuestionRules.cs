using AllYouCanEat.Quantities;

namespace AllYouCanEat.Goals;

/// <summary>What a question must keep to. Every reader checks a question here before it is solved.</summary>
internal static class QuestionRules
{
    /// <summary>A sentence that says which of its conditions cannot hold, if any.</summary>
    public static string? FindContradiction(Question question) => question switch
    {
        { MaxItems: { } most } when question.MinItems > most =>
            $"The least number of items, {question.MinItems}, is above the most, {most}.",
        { Tolerance: not 0, Goal: not Goal.Sum } => "A tolerance needs a sum.",
        { Alternatives: > Limits.MaxAlternatives } =>
            $"Expected at most {Limits.MaxAlternatives} alternatives, but found {question.Alternatives}.",
        _ => null,
    };

    /// <summary>The first dish that takes a total past its limit, if any. The caller checks each number.</summary>
    public static LimitViolation? FindViolation(Question question)
    {
        var dishes = question.Dishes.Span;
        if (question.Goal == Goal.Budget || !question.Quantities.IsEmpty)
        {
            var goal = new BoundedGoal(question.Amount, question.Goal == Goal.Budget);
            return BoundedSolver.FindViolation(dishes, question.Quantities.Span, goal);
        }

        long happinessRoom = Limits.MaxValue, weightRoom = Limits.MaxValue;
        for (var i = 0; i < dishes.Length; i++)
        {
            if (((happinessRoom -= Math.Abs(dishes[i].Happiness)) | (weightRoom -= Math.Abs(dishes[i].Weight))) < 0)
            {
                return new LimitViolation(i, $"takes the total {(weightRoom < 0 ? "weight" : "happiness")} above 10^18");
            }
        }

        return null;
    }
}
