namespace AllYouCanEat.Cli.Generating;

/// <summary>The textbook families, with a target near half the total, where the search is longest.</summary>
internal static class ClassicFamilies
{
    public static Family Uniform { get; } = Of("uniform", "H and W unrelated", (random, max) =>
        (random.Between(1, max), random.Between(1, max)));

    public static Family Strong { get; } = Of("strong", "W is H plus a tenth of the largest value", (random, max) =>
    {
        var happiness = random.Between(1, max - (max / 10));
        return (happiness, happiness + (max / 10));
    });

    public static Family SubsetSum { get; } = Of("subset-sum", "W is H", (random, max) =>
    {
        var amount = random.Between(1, max);
        return (amount, amount);
    });

    public static Family[] All { get; } = [Uniform, Strong, SubsetSum];

    private static Family Of(string name, string summary, Func<SplitMix64, long, (long, long)> dish) =>
        new(name, summary, builder => builder.Share(builder.Fill(_ => dish(builder.Random, builder.Max)), 45, 55));
}
