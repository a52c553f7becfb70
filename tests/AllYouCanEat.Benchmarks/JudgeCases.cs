using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Benchmarks;

/// <summary>The families of <c>ayce generate</c> whose target is 45% to 55% of the total happiness.</summary>
public enum Family
{
    Uniform,
    Strong,
    SubsetSum,
}

/// <summary>The cases of <c>ayce generate --family NAME --cases 100000000 --dishes N</c>.</summary>
internal static class JudgeCases
{
    public const int JudgeDishCount = JudgeLimits.Dishes;

    public static IEnumerable<(Dish[] Dishes, long Target)> Generate(Family family, int dishCount = JudgeDishCount) =>
        new GeneratorOptions(ClassicFamilies.All[(int)family].Name) { Cases = Limits.MaxCases, Dishes = dishCount }
            .Make();
}
