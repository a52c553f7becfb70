using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Bounds;

/// <summary>
/// The selections of at least Count dishes if the discount is positive, or of at most Count if it is negative.
/// Each weighs at least Discount * Count plus its weights less the discount. The discount is the Lagrange multiplier of
/// the limit. The default is every selection.
/// </summary>
internal readonly record struct CardinalityLimit(long Discount, int Count);

/// <summary>Dantzig's bound on the discounted weights of a count limit. Only the first two members are exact.</summary>
/// <param name="Limit">The selections that it bounds.</param>
/// <param name="LowerBound">None of them weighs less.</param>
/// <param name="Height">The bound before rounding, less the cutoff.</param>
/// <param name="Slope">How fast the bound grows with the discount.</param>
/// <param name="InverseEfficiency">The discounted weight per unit of happiness of the break dish.</param>
internal readonly record struct CardinalityBound(
    CardinalityLimit Limit, long LowerBound, double Height, double Slope, double InverseEfficiency)
{
    /// <summary>
    /// How far the dishes are from the break dish's efficiency, in gaps. The larger, the more a search can prune.
    /// </summary>
    public double Sharpness(ReadOnlySpan<OpenDish> dishes)
    {
        double sum = 0;
        foreach (ref readonly var dish in dishes)
        {
            sum += Math.Abs(dish.Discounted(Limit.Discount).Weight - (dish.Happiness * InverseEfficiency));
        }

        return sum / (1 - Height);
    }
}
