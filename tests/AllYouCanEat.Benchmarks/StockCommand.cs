using System.CommandLine;
using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Benchmarks;

/// <summary>Times the stock set: the everyday families with quantities.</summary>
internal static class StockCommand
{
    public static Command Create()
    {
        var seed = new Option<int>("--seed");
        var command = new Command("stock", "Time everyday dishes with quantities.") { seed };
        var comparison = new ComparisonOptions(command);
        command.SetAction(arguments => comparison.Run(arguments, [.. Cases(arguments.GetValue(seed))], peers: []));
        return command;
    }

    /// <summary>120 cases: two of each size in each of 12 families. The target is 5% to 70% of all happiness.</summary>
    private static IEnumerable<Instance> Cases(int seed)
    {
        var random = new Random(seed);
        (int Dishes, int Most)[] sizes = [(5, 1_000_000), (12, 1_000_000), (40, 10_000), (200, 1000), (1000, 10)];
        foreach (var (family, size) in EverydayFamilies.All.SelectMany(_ => sizes, (each, size) => (each.Name, size)))
        {
            var options = new GeneratorOptions(family)
            {
                Seed = seed,
                Cases = 2,
                Dishes = size.Dishes,
                Max = 10_000_000_000,
            };
            foreach (var (index, (dishes, _)) in options.Make().Index())
            {
                var quantities = Array.ConvertAll(dishes, _ => random.Next(1, size.Most + 1));
                var total = dishes.Zip(quantities, (dish, quantity) => dish.Happiness * quantity).Sum();
                var target = (total / 100 * random.Next(5, 71)) + random.Next(100);
                var name = $"{family}/{size.Dishes}_{index + 1}";
                yield return new Instance(family, name, dishes, quantities, target, null);
            }
        }
    }
}
