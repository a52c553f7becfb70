using AllYouCanEat.Goals;
using AllYouCanEat.Goals.Alternatives;
using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving;
using AllYouCanEat.Solving.Cardinality;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Goals;

/// <summary>
/// Each method for a limited count by itself, since on small questions the quickest leaves the others idle.
/// </summary>
public class CountedMethodTests
{
    private const long Max = 1_000_000_000_000_000_000;
    private const int Wanted = 6;

    /// <summary>The most dishes, the most copies of each, and the largest amount. Near 10^18 no shift fits.</summary>
    public static TheoryData<int, int, long> Sizes { get; } =
    [
        (10, 1, 5), (14, 1, 1000), (14, 1, 1_000_000_000_000), (12, 1, Max / 12), (6, 3, 50), (3, 30, 40),
        (4, 8, Max / 32), (2, 400, 1000),
    ];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void The_restatement_finds_the_best_and_its_bounds_are_true_wherever_it_stops(
        int dishes, int quantity, long value)
    {
        foreach (var (problem, check, weights) in Cases(dishes, quantity, value))
        {
            var optimum = weights is [var first, ..] ? first : CountedCase.Infinity;

            var best = CountedSolver.Solve(problem, NoLimits(), new SearchLimit(Max));
            var hurried = CountedSolver.Solve(problem, NoLimits(), new SearchLimit(Work: 300));
            var atCutoff = CountedSolver.Solve(problem, NoLimits(), new(Max, Math.Min(optimum, Max)));
            var belowCutoff = CountedSolver.Solve(problem, NoLimits(), new(Max, Math.Min(optimum - 1, Max)));

            check.Expect((best.Weight, best.Bound, atCutoff.Weight) == (optimum, optimum, optimum), $"{optimum}");
            check.Expect(hurried.Bound <= optimum && optimum <= hurried.Weight, $"bounds around {optimum}");
            check.Expect(belowCutoff.Bound == optimum, $"a bound of {optimum}");
            foreach (var found in new[] { best, hurried, atCutoff, belowCutoff }.Where(each => each.Counts is not null))
            {
                ExpectAllowed(problem, check, [ChosenItems.Of(found.Weight, found.Counts!)]);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void The_partition_gives_the_next_best_in_order(int dishes, int quantity, long value)
    {
        foreach (var (problem, check, weights) in Cases(dishes, quantity, value).Where(each => each.Weights.Count > 0))
        {
            var limits = NoLimits();
            var result = CountedSolver.Solve(problem, limits, new SearchLimit(Max));
            var best = ChosenItems.Of(result.Weight, result.Counts!);
            var partition = new LawlerPartition(problem, CountedRelaxation.Solve(problem, limits)!.Bound);
            var queue = new SubproblemQueue(partition, partition.RootWith(best), Wanted, firstWork: 100, limits);

            List<ChosenItems> found = [best];
            while (found.Count < Wanted && queue.Bound < CountedCase.Infinity)
            {
                found.AddRange(queue.Step() is { } next ? [next] : []);
            }

            check.Expect(found.Select(each => each.Weight).SequenceEqual(weights), string.Join(", ", weights));
            ExpectAllowed(problem, check, found);
        }
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    [InlineData(24, 1, 100_000)]
    public void The_search_for_few_items_finds_the_best_selections(int dishes, int quantity, long value)
    {
        var cases = Cases(dishes, quantity, value, mostItems: dishes > 20 ? 4 : 32);

        var searched = cases.Count(each => TrySearchFewItems(each.Problem, each.Check, each.Weights));

        Assert.InRange(searched, 100, int.MaxValue);
    }

    [SlowTheory]
    [InlineData(4096, new long[] { 0 }, 12)]
    [InlineData(100, new long[] { 99, 95, 50, 0 }, 1000)]
    [InlineData(1_000_000, new long[] { 1, 7 }, 9)]
    public void Remainders_rule_out_no_selection_that_is_wanted(long modulus, long[] endings, int outlierEvery)
    {
        var random = new Random(outlierEvery);
        var tables = 0;
        for (var i = 0; i < (Slow.IsOn ? 240 : 30); i++)
        {
            var amounts = Enumerable.Range(0, 40).Select(index =>
                (modulus * random.Next(i % 3 == 0 ? -20 : 0, 60))
                + (index % outlierEvery == 0 ? random.NextInt64(modulus) : endings[random.Next(endings.Length)]));
            Item[] items =
                [.. amounts.Select(h => new Item(h, h + (i % 2 * random.Next(3)), 1 + (random.Next(8) / 7)))];
            var problem = new CountedCase(items, random.NextInt64(150 * modulus), random.Next(4), 4);
            var dishes = Array.ConvertAll(items, item => new Dish(item.Happiness, item.Weight));
            var check = new QuestionCheck(new Question(dishes, Goal.Target, problem.Target)
            {
                Quantities = Array.ConvertAll(items, item => item.Copies),
                MinItems = problem.Least,
                MaxItems = problem.Most,
            });

            Assert.True(TrySearchFewItems(problem, check, [.. check.Enumerate().Take(Wanted)]));
            tables += ItemOrder.Of(items, 4).Remainders is null ? 0 : 1;
        }

        Assert.InRange(tables, 20, int.MaxValue);
    }

    [Fact]
    public void With_no_time_the_search_for_few_items_stops_before_it_has_listed_many_copies()
    {
        Item[] items = [.. Enumerable.Range(1, 10_000).Select(amount => new Item(amount, amount, 32))];
        var bound = CountedRelaxation.Solve(new CountedCase(items, 100_000, 32, 32), NoLimits())!.Bound;
        var (budget, deadline) = (new MemoryBudget(1 << 30), new Deadline());
        var workspace = new Workspace(budget, null);
        var search = new FixedCountSearch(items, ItemOrder.Of(items, 32), new(Wanted), workspace, deadline);
        deadline.Start(TimeSpan.Zero, freeWork: 0, TestContext.Current.CancellationToken);

        var limit = Assert.Throws<LimitReachedException>(() => search.Run(32, bound, bound.Weight, Max, Max));
        var reserved = budget.Reserved;
        workspace.FreeAll();

        Assert.Equal(StopReason.TimeLimit, limit.Reason);
        Assert.InRange(reserved, 1, 4 << 20);
    }

    /// <summary>False if the search does not take such a case.</summary>
    private static bool TrySearchFewItems(CountedCase problem, QuestionCheck check, List<long> weights)
    {
        var best = new BestSelections(Wanted);
        if (FewItemsSearch.For(problem, best, NoLimits()) is not { } search)
        {
            return false;
        }

        while (search.Bound < CountedCase.Infinity)
        {
            search.Step(known: -Max);
        }

        List<ChosenItems> found = [.. Enumerable.Range(0, best.Count).Select(rank => best[rank])];
        check.Expect(found.Select(each => each.Weight).SequenceEqual(weights), string.Join(", ", weights));
        ExpectAllowed(problem, check, found);
        return true;
    }

    private static QuestionLimits NoLimits() =>
        new(new CaseSolver(MemoryBudget.Shared), 0, TimeSpan.MaxValue, TestContext.Current.CancellationToken);

    private static IEnumerable<(CountedCase Problem, QuestionCheck Check, List<long> Weights)> Cases(
        int dishes, int quantity, long value, long mostItems = long.MaxValue)
    {
        var random = new Random(dishes + quantity);
        for (var i = 0; i < (Slow.IsOn ? 1200 : 150); i++)
        {
            var conditions = (Conditions)random.Next(16) & (Conditions.Negatives | Conditions.MinItems);
            conditions |= i % 4 == 0 ? Conditions.MinItems : Conditions.MaxItems;
            conditions |= quantity > 1 ? Conditions.Quantities : Conditions.None;
            var count = random.Next(2, dishes + 1);
            var drawn = RandomQuestions.Make(random, Goal.Target, conditions, count, quantity, value);
            var most = Math.Min(drawn.MaxItems ?? long.MaxValue, mostItems);
            var question = new Question(drawn.Dishes, Goal.Target, drawn.Amount / (mostItems < 10 ? 3 : 1))
            {
                Quantities = drawn.Quantities,
                MinItems = Math.Min(drawn.MinItems, most),
                MaxItems = most,
            };
            var items = question.Dishes.ToArray().Select((dish, index) =>
                new Item(dish.Happiness, dish.Weight, quantity > 1 ? question.Quantities.Span[index] : 1));
            var check = new QuestionCheck(question);
            var problem = new CountedCase([.. items], question.Amount, question.MinItems, most);
            yield return (problem, check, [.. check.Enumerate().Take(Wanted)]);
        }
    }

    private static void ExpectAllowed(CountedCase problem, QuestionCheck check, List<ChosenItems> found)
    {
        Solution[] all = [.. found.Select(SolutionOf)];
        if (all is [var first, .. var others])
        {
            check.CheckSelections(first.With(first.Outcome, new Findings(), others));
        }

        Solution SolutionOf(ChosenItems chosen)
        {
            var happiness = problem.TotalsOf(chosen.ToCounts(problem.Items.Length)).Happiness;
            var outcome = new Outcome(default, chosen.Weight, happiness, 0, default);
            return new Solution(outcome, chosen.Indexes, chosen.Copies);
        }
    }
}
