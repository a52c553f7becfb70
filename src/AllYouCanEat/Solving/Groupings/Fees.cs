using AllYouCanEat.Solving.Branching;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Groupings;

/// <summary>
/// Dishes whose weight is one rate on their happiness, plus one of a few fees. The state is the total of the fees.
/// </summary>
internal sealed class Fees : IGrouper
{
    private const int Samples = 48;

    public bool TryGroup(Grouping grouping) => Clusters.TryGroup(grouping, FindRate(grouping.Dishes));

    /// <summary>
    /// The slope from the largest dish to another with the same fee is the rate. Of the slopes to a sample of dishes,
    /// it is the one that brings most of their fees closest together.
    /// </summary>
    private static Fee FindRate(ReadOnlySpan<OpenDish> dishes)
    {
        var largest = dishes[0];
        foreach (ref readonly var dish in dishes)
        {
            largest = dish.Happiness > largest.Happiness ? dish : largest;
        }

        Span<long> fees = stackalloc long[Math.Min(Samples, dishes.Length)];
        var (best, bestGap, stride) = (new Fee(0), long.MaxValue, dishes.Length / fees.Length);
        for (var i = 0; i < fees.Length; i++)
        {
            var (happiness, weight, _, _) = dishes[i * stride];
            var fee = new Fee((double)(largest.Weight - weight) / Math.Max(1, largest.Happiness - happiness));
            for (var j = 0; j < fees.Length; j++)
            {
                fees[j] = fee.Of(dishes[j * stride]);
            }

            (best, bestGap) = SmallGaps(fees) is var gap && gap < bestGap ? (fee, gap) : (best, bestGap);
        }

        return best;
    }

    /// <summary>The sum of the gaps between neighbours, but for the widest quarter.</summary>
    private static long SmallGaps(Span<long> values)
    {
        values.Sort();
        for (var i = 1; i < values.Length; i++)
        {
            values[i - 1] = values[i] - values[i - 1];
        }

        var gaps = values[..^1];
        gaps.Sort();
        long sum = 0;
        foreach (var gap in gaps[..(gaps.Length * 3 / 4)])
        {
            sum += gap;
        }

        return sum;
    }

    private readonly struct Fee(double rate) : IMeasure
    {
        /// <summary>In sixteenths, so that the rounding of weights does not pass for fees.</summary>
        public long Of(in OpenDish dish) => (long)Math.Round(
            Math.Clamp(16 * (dish.Weight - (rate * dish.Happiness)), -Limits.MaxValue, Limits.MaxValue));
    }
}
