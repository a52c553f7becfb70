using AllYouCanEat.Testing;

namespace AllYouCanEat.Benchmarks;

/// <summary>A possible case to time.</summary>
/// <param name="Family">The row of the table that it counts in.</param>
/// <param name="Name">Its file, if it has one.</param>
/// <param name="Dishes">One copy of each dish.</param>
/// <param name="Quantities">A number for each dish, or empty for one of each.</param>
/// <param name="Target">The happiness to reach.</param>
/// <param name="Optimum">The least weight, if it is known.</param>
internal sealed record Instance(string Family, string Name, Dish[] Dishes, int[] Quantities, long Target, long? Optimum)
{
    public static Instance Of(PublishedCase published) =>
        new(published.Family, published.File, published.Dishes, [], published.Target, published.Optimum);
}
