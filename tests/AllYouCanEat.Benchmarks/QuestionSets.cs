using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Benchmarks;

internal sealed record NamedQuestion(string Family, string Name, Question Question);

/// <summary>The generated sets of questions that the figures are taken on.</summary>
internal static class QuestionSets
{
    private const long MaxAmount = 10_000_000_000;

    public static Dictionary<string, Func<int, IEnumerable<NamedQuestion>>> ByName { get; } = new()
    {
        ["few"] = seed => Few(EverydayFamilies.All, MaxAmount, seed),
        ["few-stress"] = seed => Few(StressFamilies.All, 1_000_000_000, seed),
        ["sums"] = Sums,
        ["best"] = TenBest,
    };

    /// <summary>A target of 30 to 70% of what the most dishes can reach, for each size and limit.</summary>
    private static IEnumerable<NamedQuestion> Few(Cli.Generating.Family[] families, long max, int seed)
    {
        var random = new Random(seed);
        return
            from family in families
            from count in (int[])[60, 200, 1000]
            from most in (int[])[3, 6, 9, 20]
            let dishes = DishesOf(family.Name, count, max, (100 * seed) + most)
            let reach = dishes.Select(dish => dish.Happiness).OrderDescending().Take(most).Sum()
            let target = (reach * random.Next(30, 71) / 100) + random.Next(100)
            select new NamedQuestion(
                family.Name, $"{most} of {count}", new Question(dishes, Goal.Target, target) { MaxItems = most });
    }

    /// <summary>
    /// The total of 3 to 8 of 1,000 invoices, a tenth of them credit notes. It is asked as it is, a cent off, and a
    /// cent off among amounts that are multiples of 5, where it cannot match. Each is asked with a most number and
    /// without.
    /// </summary>
    private static IEnumerable<NamedQuestion> Sums(int seed)
    {
        var random = new Random(seed);
        (string Name, int Step, int Error)[] kinds = [("paid", 1, 0), ("a cent off", 1, 1), ("no match", 5, 1)];
        return
            from kind in kinds
            from isLimited in (bool[])[false, true]
            from paid in Enumerable.Range(3, 6)
            from copy in Enumerable.Range(1, 4)
            let amounts = DishesOf("invoices", 1000, MaxAmount, random.Next())
                .Select((dish, i) => dish.Weight / kind.Step * kind.Step * (i % 10 == 0 ? -1 : 1)).ToArray()
            let sum = amounts.OrderBy(_ => random.Next()).Take(paid).Sum() + kind.Error
            select new NamedQuestion(
                kind.Name + (isLimited ? ", with a most number" : ""),
                $"{paid} invoices, case {copy}",
                new Question(Array.ConvertAll(amounts, amount => new Dish(amount, amount)), Goal.Sum, sum)
                {
                    MaxItems = isLimited ? paid : null,
                });
    }

    private static IEnumerable<NamedQuestion> TenBest(int seed) =>
        from options in Suites.Everyday(seed)
        where options.Dishes <= 200
        from each in options.Make().Index()
        select new NamedQuestion(
            options.Family,
            $"{options.Dishes} dishes, case {each.Index + 1}",
            new Question(each.Item.Dishes, Goal.Target, each.Item.Target) { Alternatives = 9 });

    private static Dish[] DishesOf(string family, int count, long max, int seed) =>
        new GeneratorOptions(family) { Seed = seed, Cases = 1, Dishes = count, Max = max }.Make().Single().Dishes;
}
