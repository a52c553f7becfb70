using System.Globalization;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Inputs with cases that need a search, though one of milliseconds, among easy ones.</summary>
internal static class SearchedCases
{
    /// <summary>The first dishes of a <see cref="HardCase"/>: too many to be easy, and few enough to list.</summary>
    public static (Dish[] Dishes, long Target) Make(int seed) => WithDishes(28, seed);

    public static (Dish[] Dishes, long Target) WithDishes(int count, int seed)
    {
        var dishes = HardCase.Make(seed).Dishes[..count];
        return (dishes, dishes.Sum(dish => dish.Happiness) / 2);
    }

    public static long WeightOf(int seed) => Solver.Solve(Make(seed).Dishes, Make(seed).Target).Weight;

    /// <summary>So many that need a search, each after an easy one.</summary>
    public static IEnumerable<(Dish[] Dishes, long Target)> Mixed(int count) => Enumerable.Range(0, count)
        .SelectMany(seed => new[] { ([new Dish(1, seed)], seed % 3), Make(seed) });

    public static string Judge(int count) => Judge([.. Mixed(count)]);

    /// <summary>Cases that no search ends.</summary>
    public static string Endless(int count) =>
        Judge([.. Enumerable.Range(0, count).Select(seed => HardCase.Make(seed))]);

    public static string Judge(params (Dish[] Dishes, long Target)[] cases) =>
        $"{cases.Length}\n{string.Concat(cases.Select(Lines))}";

    public static string Lines((Dish[] Dishes, long Target) one) => string.Create(
        CultureInfo.InvariantCulture,
        $"{one.Dishes.Length} {one.Target}\n{string.Concat(one.Dishes.Select(d => $"{d.Happiness} {d.Weight}\n"))}");
}
