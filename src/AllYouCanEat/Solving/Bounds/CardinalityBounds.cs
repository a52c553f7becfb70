using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounds;

/// <summary>
/// Bounds on the selections with more dishes than Dantzig's bound takes, and on those with fewer (Martello and Toth,
/// 1997). They are far stronger where weight follows happiness so closely that a fraction of a dish is worth much.
/// </summary>
internal readonly struct CardinalityBounds
{
    private const int MaxTangents = 40;

    private readonly Problem _problem;
    private readonly long _cutoff;
    private readonly Deadline _deadline;

    public CardinalityBounds(Problem problem, long cutoff, Deadline deadline)
    {
        (_problem, _cutoff, _deadline) = (problem, cutoff, deadline);
        Plain = At(default);
    }

    /// <summary>The bound with no discount. Its slope is minus the fractional number of dishes.</summary>
    public CardinalityBound Plain { get; }

    public CardinalityBound WithMore() => Maximise((int)-Plain.Slope + 1, sign: 1);

    public CardinalityBound WithFewer() => Maximise((int)-Plain.Slope, sign: -1);

    /// <summary>
    /// The bound is concave in the discount, and tangents from both sides close in on its peak. Any discount gives
    /// a valid bound, so floating point may choose it.
    /// </summary>
    private CardinalityBound Maximise(int count, int sign)
    {
        // Keeps every discounted total within 2 * 10^18.
        var largest = Limits.MaxValue / (_problem.DishCount + 1);
        var rising = Plain with { Limit = new CardinalityLimit(0, count), Slope = Plain.Slope + count };
        CardinalityBound? falling = null;
        var best = rising;
        var discount = sign * Math.Min(largest, _problem.Dishes[Math.Min(count, _problem.Dishes.Length - 1)].Weight);
        for (var i = 0; i < MaxTangents && best.LowerBound <= _cutoff; i++)
        {
            var tangent = At(new CardinalityLimit(discount, count));
            best = tangent.Height > best.Height ? tangent : best;
            (rising, falling) = sign * tangent.Slope > 0 ? (tangent, falling) : (rising, tangent);
            if (falling is not { } other)
            {
                discount = Math.Clamp(4 * discount, -largest, largest);
                continue;
            }

            var run = other.Limit.Discount - rising.Limit.Discount;
            var step = (other.Height - rising.Height - (other.Slope * run)) / (rising.Slope - other.Slope);
            var peak = rising.Height + (rising.Slope * step);
            var negligible = Math.Min((best.Height - Plain.Height) / 10_000, Math.Max(0, -peak) / 100);
            if (!(sign * step > 0.5 && sign * (run - step) > 0.5 && peak - best.Height > negligible))
            {
                break;
            }

            // Where the bound bends sharply, tangents alone would creep toward the peak.
            discount = rising.Limit.Discount + (i % 3 == 2 ? run / 2 : (long)Math.Round(step));
        }

        // Where the break dish weighs nothing, the lightest dishes are the answer. One unit less discount sorts them
        // first.
        return best.InverseEfficiency > 0 || best.LowerBound > _cutoff
            ? best
            : At(best.Limit with { Discount = best.Limit.Discount - 1 }) with { LowerBound = best.LowerBound };
    }

    private CardinalityBound At(CardinalityLimit limit)
    {
        var dishes = _problem.Dishes;
        _deadline.Spend(dishes.Length);
        var greedy = Greedy.Fill(dishes, _problem, new ByDiscountedEfficiency(limit.Discount));
        var (length, count, shortfall, weight, breakDish) = greedy;
        breakDish = breakDish.Discounted(limit.Discount);
        if (breakDish.Weight < 0)
        {
            // The dishes that the discount makes free reach the target, so take them all.
            foreach (var dish in dishes[length..])
            {
                if (dish.Discounted(limit.Discount).Weight < 0)
                {
                    weight += dish.Weight;
                    count += dish.Count;
                }
            }

            (shortfall, breakDish) = (0, breakDish with { Weight = 0 });
        }

        weight += _problem.TakenWeight + (limit.Discount * (limit.Count - count));
        var fraction = (double)shortfall / breakDish.Happiness;
        return new CardinalityBound(
            limit,
            new Relaxation(weight, shortfall, breakDish).LowerBound,
            Height: weight - _cutoff + (fraction * breakDish.Weight),
            Slope: limit.Count - count - (fraction * breakDish.Count),
            breakDish.InverseEfficiency);
    }

    private readonly struct ByDiscountedEfficiency(long discount) : IDishOrder
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Precedes(in OpenDish first, in OpenDish second) =>
            first.Discounted(discount).IsMoreEfficientThan(second.Discounted(discount));
    }
}
