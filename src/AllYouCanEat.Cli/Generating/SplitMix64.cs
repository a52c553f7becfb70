using System.Numerics;

namespace AllYouCanEat.Cli.Generating;

/// <summary>
/// Random integers from SplitMix64 (Steele, Lea and Flood, 2014). <see cref="Random"/> may change between runtimes,
/// and floating point between processors, so neither has a part in a generated file.
/// </summary>
internal sealed class SplitMix64
{
    private ulong _state;

    /// <summary>Starts a sequence that depends on every one of the keys.</summary>
    public SplitMix64(params ReadOnlySpan<long> keys)
    {
        foreach (var key in keys)
        {
            _state = Next() ^ (ulong)key;
        }
    }

    /// <summary>Each number of the range, ends included, is as likely as any other. An empty range gives low.</summary>
    public long Between(long low, long high)
    {
        // The high half of a product picks the number, and the few low halves that would favour some are drawn again.
        var count = (ulong)Math.Max(high - low, 0) + 1;
        while (true)
        {
            var picked = Math.BigMul(Next(), count, out var rest);
            if (rest >= count || rest >= (0 - count) % count)
            {
                return low + (long)picked;
            }
        }
    }

    /// <summary>A number x of the range with odds of 1/x, so that each order of magnitude is as likely.</summary>
    public long AnyMagnitude(long low, long high)
    {
        while (high >= 2 * low)
        {
            var start = low << (int)Between(0, BitOperations.Log2((ulong)(high / low)));
            var number = Between(start, (2 * start) - 1);
            if (number <= high && Between(1, number) <= start)
            {
                return number;
            }
        }

        return Between(low, high);
    }

    public long OneOf(params ReadOnlySpan<long> choices) => choices[(int)Between(0, choices.Length - 1)];

    public void Shuffle(Span<Dish> dishes)
    {
        for (var i = dishes.Length - 1; i > 0; i--)
        {
            var other = (int)Between(0, i);
            (dishes[i], dishes[other]) = (dishes[other], dishes[i]);
        }
    }

    private ulong Next()
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
