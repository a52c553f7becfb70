using System.Runtime.CompilerServices;

namespace AllYouCanEat.Goals;

/// <summary>Holds the arguments of <see cref="Solver"/> to <see cref="Limits"/>.</summary>
internal static class Arguments
{
    public static void CheckAmount(long amount, [CallerArgumentExpression(nameof(amount))] string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(amount, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(amount, Limits.MaxValue, name);
    }

    public static void CheckTotals(ReadOnlySpan<Dish> dishes)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(dishes.Length, Limits.MaxDishes, nameof(dishes));
        long happinessRoom = Limits.MaxValue, weightRoom = Limits.MaxValue;
        for (var i = 0; i < dishes.Length; i++)
        {
            var (happiness, weight) = dishes[i];
            happinessRoom -= happiness;
            weightRoom -= weight;
            if ((happiness | weight | happinessRoom | weightRoom) < 0)
            {
                throw Refuse(dishes, new(i, (happiness | weight) < 0 ? "is negative" : "takes a total above 10^18"));
            }
        }
    }

    public static void Check(Question question)
    {
        ArgumentNullException.ThrowIfNull(question);
        var dishes = question.Dishes.Span;
        CheckEach(dishes, question.Quantities.Span, least: -Limits.MaxValue);
        var required = question.Required.Span;
        var outside = dishes.IsEmpty ? required.Length - 1 : required.IndexOfAnyExceptInRange(0, dishes.Length - 1);
        var fault = question switch
        {
            { Goal: < Goal.Target or > Goal.Sum } => $"The goal, {question.Goal}, is not a target, a budget or a sum.",
            { Amount: < -Limits.MaxValue or > Limits.MaxValue } => "The amount is not between -10^18 and 10^18.",
            _ when outside >= 0 => $"The required index {required[outside]} is not that of a dish.",
            _ => QuestionRules.FindContradiction(question),
        };
        if (fault is not null)
        {
            throw new ArgumentException(fault, nameof(question));
        }

        if (QuestionRules.FindViolation(question) is { } violation)
        {
            throw Refuse(dishes, violation);
        }
    }

    /// <summary>Checks each number, and leaves the totals to <see cref="QuestionRules"/>.</summary>
    public static void CheckEach(ReadOnlySpan<Dish> dishes, ReadOnlySpan<int> quantities, long least = 0)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(dishes.Length, Limits.MaxDishes, nameof(dishes));
        if (!quantities.IsEmpty && quantities.Length != dishes.Length)
        {
            throw new ArgumentException(
                $"There are {quantities.Length} quantities for {dishes.Length} dishes.", nameof(quantities));
        }

        if (quantities.IndexOfAnyExceptInRange(0, Limits.MaxQuantity) is >= 0 and var at)
        {
            throw new ArgumentOutOfRangeException(
                nameof(quantities), quantities[at], $"The quantity at index {at} is not between 0 and 10^9.");
        }

        for (var i = 0; i < dishes.Length; i++)
        {
            var (happiness, weight) = dishes[i];
            if (Math.Min(happiness, weight) < least)
            {
                throw Refuse(dishes, new(i, least == 0 ? "is negative" : "is below -10^18"));
            }

            if (Math.Max(happiness, weight) > Limits.MaxValue)
            {
                throw Refuse(dishes, new(i, "is above 10^18"));
            }
        }
    }

    public static ArgumentOutOfRangeException Refuse(ReadOnlySpan<Dish> dishes, LimitViolation violation) =>
        new(nameof(dishes), dishes[violation.Index], $"The dish at index {violation.Index} {violation.Fault}.");
}
