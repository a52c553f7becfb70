using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Reduction;

/// <summary>A modulus by which far more values leave the same remainder than chance would have it.</summary>
/// <param name="Value">1 if there is none.</param>
/// <param name="Usual">A remainder that many values leave.</param>
/// <param name="Score">The modulus, times the square of the share of pairs that it makes alike.</param>
internal readonly record struct Modulus(long Value, long Usual, double Score)
{
    private const int Samples = 256;

    /// <summary>Copies of a few values have only a few differences, which some modulus divides by chance.</summary>
    private const int MinDifferences = 8;

    /// <summary>
    /// The differences among three values with one remainder have the modulus for a divisor, and mostly no greater one.
    /// So the divisors that come up often in a sample are the candidates.
    /// </summary>
    public static Modulus Find<TMeasure>(ReadOnlySpan<OpenDish> dishes, TMeasure measure, Deadline deadline)
        where TMeasure : struct, IMeasure
    {
        deadline.Spend(16 * Samples);
        Span<(long Value, long Difference)> pairs = stackalloc (long, long)[Samples];
        Span<long> candidates = stackalloc long[Samples];
        var random = default(PseudoRandom);
        for (var i = 0; i < Samples; i++)
        {
            var value = measure.Of(dishes[random.Below(dishes.Length)]);
            pairs[i] = (value, Math.Abs(measure.Of(dishes[random.Below(dishes.Length)]) - value));
            var other = Math.Abs(measure.Of(dishes[random.Below(dishes.Length)]) - value);
            candidates[i] = Divisibility.Gcd(other, pairs[i].Difference);
        }

        candidates.Sort();
        var best = new Modulus(1, 0, Score: 1.5);
        for (var i = 2; i < Samples; i++)
        {
            var candidate = candidates[i];
            if (candidate > 1 && candidate == candidates[i - 2] && (i == Samples - 1 || candidate != candidates[i + 1])
                && Rate(candidate, pairs) is var next && next.Score > best.Score)
            {
                best = next;
            }
        }

        return best;
    }

    public bool IsOutlier(long value) => value % Value != Usual;

    /// <summary>Equal values are alike by any modulus, and so say nothing.</summary>
    private static Modulus Rate(long modulus, ReadOnlySpan<(long Value, long Difference)> pairs)
    {
        var (alike, count, usual, hashes) = (0, 1, 0L, 0UL);
        foreach (var (value, difference) in pairs)
        {
            count += difference != 0 ? 1 : 0;
            if (difference != 0 && difference % modulus == 0)
            {
                (alike, usual) = (alike + 1, value % modulus);
                hashes |= 1UL << (int)((ulong)difference * 0x9E3779B97F4A7C15 >> 58);
            }
        }

        var share = (double)alike / count;
        var isTelling = share > 1.0 / 6 && ulong.PopCount(hashes) >= MinDifferences;
        return new Modulus(modulus, usual, isTelling ? share * share * modulus : 0);
    }
}
