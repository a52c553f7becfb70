namespace AllYouCanEat.Cli.Generating;

/// <summary>One case in the making: a family draws its dishes through this, and returns its target.</summary>
internal sealed class CaseBuilder(GeneratorOptions options, int number, SplitMix64 random)
{
    public SplitMix64 Random => random;

    public long Max => options.Max;

    public long MaxTarget => options.MaxTarget;

    public Dish[] Dishes { get; } = new Dish[options.Dishes];

    /// <summary>The largest happiness with which all the dishes together stay short of the largest target.</summary>
    public long MaxShare => Math.Min(Max, (MaxTarget - 1) / Dishes.Length);

    /// <summary>Goes round 0..count-1 with the cases of a file, from a start that depends on the seed.</summary>
    public long TurnAmong(int count) => ((options.Seed % count) + count + number) % count;

    /// <summary>Draws each dish from its index, held to 1..<see cref="Max"/>, and gives the total happiness.</summary>
    public long Fill(Func<int, (long Happiness, long Weight)> draw)
    {
        var total = 0L;
        for (var i = 0; i < Dishes.Length; i++)
        {
            var (happiness, weight) = draw(i);
            Dishes[i] = new Dish(Math.Clamp(happiness, 1, Max), Math.Clamp(weight, 1, Max));
            total += Dishes[i].Happiness;
        }

        return total;
    }

    /// <summary>A target between two percentages of the total, or near the largest if that would pass it.</summary>
    public long Share(long total, int low, int high)
    {
        var target = random.Between(Math.Max(total.Percent(low), 1), total.Percent(high));
        return target <= MaxTarget ? target : random.Between(MaxTarget / 2, MaxTarget);
    }
}
