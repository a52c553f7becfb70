using AllYouCanEat.Contracts;
using AllYouCanEat.Goals;

namespace AllYouCanEat.Reading.Json;

/// <summary>Makes a question of a case that is more than a judge's, in units of its finest decimal.</summary>
internal static class JsonQuestion
{
    /// <summary>Closes the block's open case as a question. A fault comes with the field that it is in.</summary>
    public static (string? Field, string Message)? Close(JsonCaseFields fields, CaseBlock block)
    {
        var dishes = block.TakeOpenDishes();
        var within = fields.Tolerance ?? default;
        var scale = Math.Max(Math.Max(fields.GoalAmount.Scale, within.Scale), fields.Scales?.Max() ?? 0);
        if (fields.Tolerance is not null && fields.Goal != Goal.Sum)
        {
            return ("tolerance", "Expected a sum beside the tolerance, but found none.");
        }

        if (fields.GoalAmount.UnitsAt(scale) is not { } goal || within.UnitsAt(scale) is not { } tolerance)
        {
            return (null, $"Expected a goal and a tolerance of at most 10^18 units of {new Amount(1, scale)}.");
        }

        var question = new Question(dishes, fields.Goal, goal)
        {
            Quantities = fields.Quantities?.PadTo(dishes.Length, 1).ToArray(),
            Required = fields.Required?.ToArray(),
            Tolerance = tolerance,
            MinItems = fields.MinItems,
            MaxItems = fields.MaxItems,
            Alternatives = fields.Alternatives,
        };
        if (fields.Goal == Goal.Sum
            && Array.FindIndex(dishes, dish => dish.Happiness != dish.Weight) is >= 0 and var odd)
        {
            return ($"dishes[{odd}]", "Expected an \"amount\" to add up, but found a happiness and another weight.");
        }

        if (QuestionRules.FindContradiction(question) is { } contradiction)
        {
            return (null, contradiction);
        }

        if ((Rescale(dishes, fields.Scales, scale) ?? QuestionRules.FindViolation(question)) is var (index, fault))
        {
            var message = $"Expected a case within the limits, but found dish {index + 1}, which {fault}.";
            return ($"dishes[{index}]", message);
        }

        block.AddCase(new CaseDetails
        {
            Question = question,
            GoalAmount = fields.GoalAmount,
            HappinessScale = scale,
            WeightScale = scale,
            Name = fields.Name,
            NameOf = fields.Names is { } names ? names.PadTo(dishes.Length).TextOf : null,
            NameBytes = 2 * ((fields.Names?.Bytes ?? 0) + (fields.Name?.Length ?? 0)),
        });
        return null;
    }

    private static LimitViolation? Rescale(Dish[] dishes, List<int>? scales, int scale)
    {
        for (var i = 0; scale > 0 && i < dishes.Length; i++)
        {
            var own = i < scales?.Count ? scales[i] : 0;
            if (new Amount(dishes[i].Happiness, own).UnitsAt(scale) is not { } happiness
                || new Amount(dishes[i].Weight, own).UnitsAt(scale) is not { } weight)
            {
                return new LimitViolation(i, $"is above 10^18 units of {new Amount(1, scale)}");
            }

            dishes[i] = new Dish(happiness, weight);
        }

        return null;
    }
}
