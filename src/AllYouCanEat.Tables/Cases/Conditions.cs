using AllYouCanEat.Contracts;
using AllYouCanEat.Goals;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Cases;

/// <summary>What the options ask of every case, beside its goal.</summary>
internal sealed record Conditions(Amount? Tolerance, long MinItems, long? MaxItems, int Alternatives)
{
    /// <exception cref="InputException">An option has a bad value, or two contradict each other.</exception>
    public static Conditions Of(TableOptions options, DecimalMark mark)
    {
        var conditions = new Conditions(
            options.Tolerance is { } text ? TableGoal.ReadOption("tolerance", text, mark, "tolerance") : null,
            OptionValues.WholeNumber("min-items", options.MinItems, Limits.MaxValue) ?? 0,
            OptionValues.WholeNumber("max-items", options.MaxItems, Limits.MaxValue),
            (int)(OptionValues.WholeNumber("alternatives", options.Alternatives, Limits.MaxAlternatives) ?? 0));
        if (conditions.Tolerance is { Units: < 0 } negative)
        {
            throw TableError.OfInput($"Expected a tolerance of 0 or more, but found {negative}.", "tolerance");
        }

        return QuestionRules.FindContradiction(conditions.Ask(default, Goal.Sum, 0, 0, default, default)) is { } problem
            ? throw TableError.OfInput(problem, "max-items")
            : conditions;
    }

    /// <param name="scale">The decimals of the amounts, to which the tolerance is rounded down.</param>
    public Question Ask(
        ReadOnlyMemory<Dish> dishes,
        Goal goal,
        long amount,
        int scale,
        ReadOnlyMemory<int> quantities,
        ReadOnlyMemory<int> required) => new(dishes, goal, amount)
        {
            Quantities = quantities,
            Required = required,
            Tolerance = (long)Int128.Min(Tolerance?.Floor(scale) ?? 0, Limits.MaxValue),
            MinItems = MinItems,
            MaxItems = MaxItems,
            Alternatives = Alternatives,
        };
}
