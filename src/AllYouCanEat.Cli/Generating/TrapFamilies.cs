namespace AllYouCanEat.Cli.Generating;

/// <summary>Families that each break one kind of wrong solution, whatever the seed, at the judge's sizes.</summary>
internal static class TrapFamilies
{
    public static Family[] All { get; } =
    [
        new("mixed", "uniform, greedy, overflow, exact and impossible in turn", Mixed),
        new("greedy", "taking dishes by ratio, by happiness or by weight is wrong", Greedy),
        new("overflow", "the answer passes 32 bits", Overflow),
        new("overflow-happiness", "the total happiness is negative in 32 bits", OverflowHappiness),
        new("exact", "the best dishes meet the target exactly", MetExactly),
        new("all-dishes", "the target is the total happiness", AllDishes),
        new("impossible", "the target is one more than the total happiness", Impossible),
    ];

    private static long Mixed(CaseBuilder builder) => builder.TurnAmong(5) switch
    {
        1 => ClassicFamilies.Uniform.Make(builder),
        2 => Greedy(builder),
        3 => Overflow(builder),
        4 => MetExactly(builder),
        _ => Impossible(builder),
    };

    // Two halves of the target are the optimum. A lure is happier and has a better ratio, but needs a second dish,
    // with which it weighs 3% more at least. The crumb is the lightest dish, and completes nothing.
    private static long Greedy(CaseBuilder builder)
    {
        var random = builder.Random;
        var target = random.Between((builder.Max + 1) / 2, builder.Max);
        var (half, rate) = (random.Between(target.Percent(45), target.Percent(55)), random.Between(50, 100));
        builder.Fill(i => i switch
        {
            0 => Rated(half, 100),
            1 => Rated(target - half, 100),
            3 => Rated(random.Between(target.Percent(1), target.Percent(5)), 200),
            _ => Rated(random.Between(target.Percent(62), target.Percent(90)), random.Between(95, 98)),
        });
        random.Shuffle(builder.Dishes);
        return target;

        (long, long) Rated(long happiness, long percent) => (happiness, happiness.Times(rate * percent, 100 * 100));
    }

    // Of 18 dishes, 8 at least are needed, and each weighs 0.8 * 10^9 or more.
    private static long Overflow(CaseBuilder builder)
    {
        var (random, share, max) = (builder.Random, builder.MaxShare, builder.Max);
        var total = builder.Fill(_ => (random.Between(share / 2, share), random.Between(max.Percent(80), max)));
        return builder.Share(total, 70, 90);
    }

    // 18 such dishes add up to between 3.5 and 4 times 2^32.
    private static long OverflowHappiness(CaseBuilder builder)
    {
        var (random, max) = (builder.Random, builder.Max);
        var total = builder.Fill(_ => (random.Between(max.Percent(84), max.Percent(95)), random.Between(1, max)));
        return builder.Share(total, 45, 55);
    }

    // The planted dishes have W <= H and the others W > H, so any other way to the target is heavier.
    private static long MetExactly(CaseBuilder builder)
    {
        var random = builder.Random;
        var planted = (int)random.Between(1, builder.Dishes.Length - 1);
        builder.Fill(i =>
        {
            var happiness = random.Between(1, builder.MaxShare - 1);
            var weight = i < planted
                ? random.Between(1, happiness)
                : random.Between(happiness + 1, Math.Min(2 * happiness, builder.Max));
            return (happiness, weight);
        });
        var target = builder.Dishes.Take(planted).Sum(dish => dish.Happiness);
        random.Shuffle(builder.Dishes);
        return target;
    }

    private static long AllDishes(CaseBuilder builder) =>
        builder.Fill(_ => (builder.Random.Between(1, builder.MaxShare), builder.Random.Between(1, builder.Max)));

    private static long Impossible(CaseBuilder builder) => AllDishes(builder) + 1;
}
