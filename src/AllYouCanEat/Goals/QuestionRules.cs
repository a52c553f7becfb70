using AllYouCanEat.Quantities;

namespace AllYouCanEat.Goals;

/// <summary>What a question must keep to. Every reader checks a question here before it is solved.</summary>
internal static class QuestionRules
{
    /// <summary>A sentence that says which of its conditions cannot hold, if any.</summary>
    public static string? FindContradiction(Question question) => question switch
    {
        { MinItems: < 0 } => $"The least number of items, {question.MinItems}, is negative.",
        { MaxItems: < 0 } => $"The most number of items, {question.MaxItems}, is negative.",
        { MaxItems: { } most } when question.MinItems > most =>
            $"The least number of items, {question.MinItems}, is above the most, {most}.",
        { Tolerance: not 0, Goal: not Goal.Sum } => "A tolerance needs a sum.",
        { Tolerance: < 0 } => "The tolerance is negative.",
        { Tolerance: > Limits.MaxValue } => "The tolerance is above 10^18.",
        { Alternatives: < 0 } => $"The number of alternatives, {question.Alternatives}, is negative.",
        { Alternatives: > Limits.MaxAlternatives } =>
            $"Expected at most {Limits.MaxAlternatives} alternatives, but found {question.Alternatives}.",
        _ => null,
    };

    /// <summary>
    /// The first dish that takes a total of absolute values past its limit, or that has two amounts in a sum. The
    /// caller checks each number, and that there is no contradiction.
    /// </summary>
    public static LimitViolation? FindViolation(Question question)
    {
        var dishes = question.Dishes.Span;
        if (BoundedGoal.Of(question) is { } goal && IsPlain(question))
        {
            return BoundedSolver.FindViolation(dishes, question.Quantities.Span, goal);
        }

        var usable = new UsableCopies(question);
        Int128 happiness = 0, weight = 0;
        for (var i = 0; i < dishes.Length; i++)
        {
            if (question.Goal == Goal.Sum && dishes[i].Happiness != dishes[i].Weight)
            {
                return new LimitViolation(i, "differs in happiness and weight, but a sum needs one amount");
            }

            var copies = usable.Of(i);
            happiness += Math.BigMul(copies, Math.Abs(dishes[i].Happiness));
            weight += Math.BigMul(copies, Math.Abs(dishes[i].Weight));
            if (happiness > Limits.MaxValue || weight > Limits.MaxValue)
            {
                var total = question.Goal == Goal.Sum ? "amount" : weight > Limits.MaxValue ? "weight" : "happiness";
                return new LimitViolation(i, $"takes the total {total} above 10^18");
            }
        }

        return null;
    }

    /// <summary>
    /// Whether it is only a target or a budget, with no negative number: what the solver takes as it is.
    /// </summary>
    public static bool IsPlain(Question question) =>
        question is { Goal: not Goal.Sum, Amount: >= 0, MinItems: 0, MaxItems: null, Alternatives: 0 }
        && question.Required.IsEmpty
        && !question.HasNegativeDishes;
}
