using System.Runtime.CompilerServices;

namespace AllYouCanEat.Solving.Bitmasks;

/// <summary>Tries all 2^n subsets, a vector at a time. Up to a dozen dishes, nothing cleverer is faster.</summary>
[SkipLocalsInit]
internal static class Enumeration
{
    public const int MaxDishes = 12;

    /// <summary>The subsets of this many dishes lie across the lanes of the inner loop.</summary>
    private const int InnerDishes = 5;

    /// <summary>The lightest subset that reaches the target. There must be one.</summary>
    public static uint Lightest<TOps, TVector>(ReadOnlySpan<Dish> dishes, long target)
        where TOps : IVectorOps<TVector>
        where TVector : unmanaged
    {
        // Empty dishes fill up the inner ones. Their bits raise a cost, so they are never chosen.
        Span<Dish> inner = [default, default, default, default, default];
        var outer = dishes[Math.Min(dishes.Length, InnerDishes)..];
        dishes[..^outer.Length].CopyTo(inner);

        Span<long> innerHappiness = stackalloc long[1 << InnerDishes];
        Span<long> innerCosts = stackalloc long[1 << InnerDishes];
        Span<long> outerHappiness = stackalloc long[1 << (MaxDishes - InnerDishes)];
        Span<long> outerCosts = stackalloc long[1 << (MaxDishes - InnerDishes)];
        Subsets.Happiness<TOps, TVector>(inner, innerHappiness);
        Subsets.Costs<TOps, TVector>(inner, 0, 0, innerCosts);
        Subsets.Happiness<TOps, TVector>(outer, outerHappiness);
        Subsets.Costs<TOps, TVector>(outer, InnerDishes, 0, outerCosts);

        Span<TVector> happiness = VectorOps.Of<TVector>(innerHappiness), costs = VectorOps.Of<TVector>(innerCosts);
        TVector unreached = TOps.All(Subsets.Unreached), best = unreached;
        for (var subset = 0; subset < 1 << outer.Length; subset++)
        {
            TVector missing = TOps.All(target - outerHappiness[subset]), lightest = unreached;
            for (var i = 0; i < happiness.Length; i++)
            {
                lightest = TOps.Min(lightest, TOps.IfLess(happiness[i], missing, unreached, costs[i]));
            }

            best = TOps.Min(best, TOps.Add(lightest, TOps.All(outerCosts[subset])));
        }

        for (var distance = TOps.Count / 2; distance > 0; distance /= 2)
        {
            best = TOps.Min(best, TOps.Swap(best, distance));
        }

        return Subsets.MaskOf(TOps.Get(best, 0));
    }
}
