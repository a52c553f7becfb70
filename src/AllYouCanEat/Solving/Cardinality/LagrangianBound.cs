namespace AllYouCanEat.Solving.Cardinality;

/// <summary>
/// A lower bound on the weight of a <see cref="CountedCase"/>, and what each change of a count adds to it.
/// </summary>
/// <remarks>
/// Let p / q be the multiplier of happiness, and r = q * weight - p * happiness for each item. A selection x that
/// reaches the target T has q * W(x) >= p * T + sum(r * x). Let t be the threshold, and K the most copies if t is
/// negative and otherwise the least. Then t * count(x) >= t * K, so q * W(x) >= p * T + t * K + sum((r - t) * x). That
/// is least for the base selection, which has every copy whose reduced cost r - t is negative. Each copy by which x
/// differs from the base adds its absolute reduced cost. Both p and q are at most 10^18, so each term here is below
/// 10^37.
/// </remarks>
/// <param name="Target">T, which may be raised to the next total that can occur.</param>
/// <param name="Numerator">p, which is not negative.</param>
/// <param name="Denominator">q, which is positive. Values that are called scaled are multiplied by it.</param>
/// <param name="Threshold">t.</param>
/// <param name="Scaled">The bound.</param>
/// <param name="WeightStep">A positive divisor of every weight.</param>
internal readonly record struct LagrangianBound(
    long Target, long Numerator, long Denominator, Int128 Threshold, Int128 Scaled, long WeightStep)
{
    /// <summary>
    /// Above every scaled weight. Cutting a bound off here keeps it true, and its sums from overflowing.
    /// </summary>
    public static readonly Int128 ScaledInfinity = Int128.One << 124;

    public long Weight => Unscale(Scaled);

    public Int128 ReducedCost(Item item) =>
        Math.BigMul(Denominator, item.Weight) - Math.BigMul(Numerator, item.Happiness) - Threshold;

    /// <summary>A scaled bound, raised by what it costs to keep an item's count from least to most.</summary>
    public Int128 Raise(Int128 scaled, Item item, int least, int most)
    {
        var cost = ReducedCost(item);
        var copies = cost < 0 ? item.Copies - most : least;
        cost = Int128.Abs(cost);
        var isInfinite = copies > 1 && cost >> 90 != 0 && cost > ScaledInfinity / copies;
        return isInfinite ? ScaledInfinity : Int128.Min(scaled + (cost * copies), ScaledInfinity);
    }

    /// <summary>How far a selection that weighs at most the cutoff can be above the bound, scaled.</summary>
    public Int128 GapTo(long cutoff) => Math.BigMul(Denominator, cutoff) - Scaled;

    /// <summary>
    /// Of a selection that weighs at most the cutoff. Each unit beyond the target adds p to the bound.
    /// </summary>
    public long MostHappiness(long cutoff) => Numerator == 0
        ? Limits.MaxValue
        : (long)Int128.Clamp(Target + (GapTo(cutoff) / Numerator), -Limits.MaxValue, Limits.MaxValue);

    /// <summary>The least weight that can occur and is not below the given one.</summary>
    public long RoundUp(long weight) => Unscale(Math.BigMul(Denominator, weight));

    /// <summary>The least weight that can occur and is not below a scaled bound.</summary>
    public long Unscale(Int128 scaled)
    {
        var (steps, rest) = Int128.DivRem(scaled, Math.BigMul(Denominator, WeightStep));
        var weight = (steps + (rest > 0 ? 1 : 0)) * WeightStep;
        return weight > Limits.MaxValue ? CountedCase.Infinity : (long)Int128.Max(weight, -Limits.MaxValue);
    }
}
