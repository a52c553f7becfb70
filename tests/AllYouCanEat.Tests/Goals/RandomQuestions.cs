namespace AllYouCanEat.Tests.Goals;

/// <summary>The conditions that a question can have. Tests try every combination of them.</summary>
[Flags]
internal enum Conditions
{
    None = 0,
    Negatives = 1,
    Quantities = 2,
    MinItems = 4,
    MaxItems = 8,
    Required = 16,
    Tolerance = 32,
    Alternatives = 64,
    All = 127,
}

internal static class RandomQuestions
{
    public static IEnumerable<Conditions> CombinationsFor(Goal goal) =>
        from number in Enumerable.Range(0, (int)Conditions.All + 1)
        let conditions = (Conditions)number
        where goal == Goal.Sum || !conditions.HasFlag(Conditions.Tolerance)
        select conditions;

    /// <summary>Weights are unrelated to the happiness, near it or equal to it. Any number may be 0.</summary>
    public static Question Make(
        Random random, Goal goal, Conditions conditions, int count, int quantity, long value, int alternatives = 100)
    {
        var least = conditions.HasFlag(Conditions.Negatives) ? -value / random.Next(1, 4) : 0;
        var (kind, step) = (goal == Goal.Sum ? 1 : random.Next(3), random.Next(4) == 0 ? 3 : 1);
        var dishes = new Dish[count];
        for (var i = 0; i < count; i++)
        {
            var happiness = Draw();
            var weight = kind == 0 ? Draw() : Math.Min(happiness + random.Next(kind * kind), value);
            dishes[i] = i > 0 && random.Next(10) == 0 ? dishes[random.Next(i)] : new Dish(happiness, weight);
        }

        var hasQuantities = conditions.HasFlag(Conditions.Quantities);
        int[] quantities = [.. dishes.Select(_ => hasQuantities ? random.Next(quantity + 1) : 1)];

        // The conditions lie around one selection, so that most questions have an answer and some just miss one.
        var share = random.NextDouble();
        int[] counts = [.. quantities.Select(copies => random.NextDouble() < share ? (copies + 1) / 2 : 0)];
        var amount = dishes.Zip(counts, (dish, n) => n * (goal == Goal.Budget ? dish.Weight : dish.Happiness)).Sum();
        amount += random.Next(2) == 0 ? 0 : random.NextInt64(-1 - (value / 4), 2 + (value / 4));
        var taken = counts.Sum(n => (long)n);
        var most = Math.Max(taken + random.Next(-2, 3), 0);
        var required = Enumerable.Range(0, count).Where(i => random.Next(counts[i] > 0 ? 3 : 20) == 0);
        return new Question(dishes, goal, amount)
        {
            Quantities = hasQuantities ? quantities : default,
            MinItems = conditions.HasFlag(Conditions.MinItems) ? Math.Max(most - random.Next(3), 0) : 0,
            MaxItems = conditions.HasFlag(Conditions.MaxItems) ? most : null,
            Required = conditions.HasFlag(Conditions.Required) ? required.ToArray() : default,
            Tolerance = conditions.HasFlag(Conditions.Tolerance) ? random.NextInt64(2 + (value / 2)) : 0,
            Alternatives = !conditions.HasFlag(Conditions.Alternatives) ? 0
                : random.Next(8) == 0 ? alternatives
                : Math.Min(random.Next(1, 8), alternatives),
        };

        long Draw() => random.Next(12) == 0 ? 0 : random.NextInt64(least, value + 1) / step * step;
    }
}
