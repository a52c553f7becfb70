using System.CommandLine;
using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Benchmarks;

/// <summary>Times amounts of any size, less a fee that is a rate with a cap, a floor or tiers.</summary>
internal static class FeesCommand
{
    private static readonly (string Name, Func<long, double> Fee)[] Families =
    [
        ("low-cap", amount => Math.Min(0.008 * amount, 500)),
        ("high-cap", amount => Math.Min((0.015 * amount) + 25, 20_000)),
        ("floor", amount => Math.Max(0.025 * amount, 100)),
        ("floor-and-cap", amount => Math.Clamp(0.01 * amount, 150, 15_000)),
        ("tiers", amount => 30 + (amount * (amount < 10_000 ? 0.034 : amount < 1_000_000 ? 0.029 : 0.019))),
        ("marginal-tiers", amount =>
            (0.01 * amount) + (0.02 * Math.Min(amount, 2_000_000)) + (0.02 * Math.Min(amount, 100_000))),
    ];

    public static Command Create()
    {
        var seed = new Option<long>("--seed");
        var command = new Command("fees", "Time fees with a cap, a floor or tiers.") { seed };
        var comparison = new ComparisonOptions(command);
        command.SetAction(arguments => comparison.Run(arguments, [.. Cases(arguments.GetValue(seed))], peers: []));
        return command;
    }

    /// <summary>240 cases: eight of each size in each of six families. The target is 5% to 70% of the total.</summary>
    private static IEnumerable<Instance> Cases(long seed)
    {
        var random = new SplitMix64(seed);
        return from family in Families
               from count in (int[])[60, 200, 500, 1000, 2000]
               from number in Enumerable.Range(1, 8)
               let dishes = Enumerable.Range(0, count)
                   .Select(_ => random.AnyMagnitude(1000, 10_000_000))
                   .Select(amount => new Dish(amount - (long)Math.Round(family.Fee(amount)), amount))
                   .ToArray()
               let target = dishes.Sum(dish => dish.Happiness) * random.Between(5, 70) / 100
               select new Instance(family.Name, $"{family.Name}/{count}_{number}", dishes, [], target, null);
    }
}
