using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Benchmarks;

/// <summary>The generated sets of cases that the figures are taken on.</summary>
internal static class Suites
{
    /// <summary>144 cases: four of each size in each of 12 families.</summary>
    public static IEnumerable<GeneratorOptions> Everyday(long seed) =>
        from family in EverydayFamilies.All
        from dishes in (int[])[60, 200, 1000]
        select new GeneratorOptions(family.Name) { Seed = seed, Cases = 4, Dishes = dishes, Max = 10_000_000_000 };

    /// <summary>135 cases: one for each size and range of values in each of 15 families.</summary>
    public static IEnumerable<GeneratorOptions> Stress(long seed) =>
        from family in (Cli.Generating.Family[])
            [ClassicFamilies.SubsetSum, ClassicFamilies.Strong, .. StressFamilies.All]
        from dishes in (int[])[100, 1000, 10_000]
        from top in (long[])[1_000_000, 1_000_000_000, 1_000_000_000_000]
        let max = StressFamilies.MaxFor(family.Name, top)
        select new GeneratorOptions(family.Name) { Seed = seed, Cases = 1, Dishes = dishes, Max = max };
}
