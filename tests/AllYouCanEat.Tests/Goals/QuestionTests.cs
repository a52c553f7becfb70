namespace AllYouCanEat.Tests.Goals;

public class QuestionTests
{
    private const int Billion = 1_000_000_000;
    private const long Max = 1_000_000_000_000_000_000;

    private static readonly Dish[] Two = [new(1, 1), new(2, 2)];

    private static readonly Dictionary<string, Question> Refused = new()
    {
        ["The least number of items, 3, is above the most, 2."] = new(Two, Goal.Sum, 1) { MinItems = 3, MaxItems = 2 },
        ["The least number of items, -1, is negative."] = new(Two, Goal.Sum, 1) { MinItems = -1 },
        ["The most number of items, -1, is negative."] = new(Two, Goal.Sum, 1) { MaxItems = -1 },
        ["A tolerance needs a sum."] = new(Two, Goal.Budget, 1) { Tolerance = 1 },
        ["The tolerance is negative."] = new(Two, Goal.Sum, 1) { Tolerance = -1 },
        ["The tolerance is above 10^18."] = new(Two, Goal.Sum, 1) { Tolerance = Max + 1 },
        ["The number of alternatives, -1, is negative."] = new(Two, Goal.Sum, 1) { Alternatives = -1 },
        ["Expected at most 100 alternatives, but found 101."] = new(Two, Goal.Sum, 1) { Alternatives = 101 },
        ["The goal, 3, is not"] = new(Two, (Goal)3, 1),
        ["The amount is not between"] = new(Two, Goal.Target, long.MinValue),
        ["The required index 2 is not"] = new(Two, Goal.Target, 1) { Required = (int[])[0, 2] },
        ["The required index -1 is not"] = new(Two, Goal.Target, 1) { Required = (int[])[-1] },
        ["The required index 0 is not"] = new(default, Goal.Target, 1) { Required = (int[])[0] },
        ["There are 1 quantities for 2 dishes."] = new(Two, Goal.Target, 1) { Quantities = (int[])[1] },
        ["The quantity at index 1 is not"] = new(Two, Goal.Target, 1) { Quantities = (int[])[1, -1] },
        ["The dish at index 0 is below -10^18."] = new((Dish[])[new(1, long.MinValue)], Goal.Target, 1),
        ["The dish at index 0 is above 10^18."] = new((Dish[])[new(Max + 1, 1)], Goal.Target, 1),
        ["The dish at index 0 differs in happiness and weight"] = new((Dish[])[new(1, 2)], Goal.Sum, 1),
        ["The dish at index 1 takes the total weight"] = new((Dish[])[new(1, Max), new(1, -1)], Goal.Target, 1),
        ["The dish at index 0 takes the total amount"] =
            new(Amounts(-Max), Goal.Sum, 1) { Quantities = (int[])[Billion] },
    };

    public static TheoryData<string> Messages { get; } = [.. Refused.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_bad_question_is_refused_with_its_fault(string message) =>
        Assert.StartsWith(message, Assert.ThrowsAny<ArgumentException>(() => Answer(Refused[message])).Message);

    [Fact]
    public void Taking_none_is_no_match_but_rows_that_cancel_or_are_zero_are()
    {
        var none = Answer(new Question(Amounts(40, 7), Goal.Sum, 0));

        Assert.Equal((SolutionStatus.Impossible, null, 7), (none.Status, none.NearestBelow, none.NearestAbove));
        Assert.Equal([0, 1, 3], Answer(new Question(Amounts(40, -15, 7, -25), Goal.Sum, 0)).DishIndexes);
        Assert.Equal([1], Answer(new Question(Amounts(40, 0), Goal.Sum, 0)).DishIndexes);
    }

    [Fact]
    public void The_lower_of_two_totals_that_are_as_near_comes_first_and_is_unique()
    {
        var solution = Answer(new Question(Amounts(12, 8, 13), Goal.Sum, 10) { Tolerance = 2, Alternatives = 5 });

        Assert.Equal((8, true), (solution.Weight, solution.IsUnique));
        Assert.Equal(12, Assert.Single(solution.Alternatives).Weight);
    }

    [Theory]
    [InlineData(60, 4)]
    [InlineData(1000, 8)]
    public void Of_many_matches_a_short_one_is_given(int invoices, int mostRows)
    {
        var random = new Random(invoices);
        long[] amounts =
            [.. Enumerable.Range(0, invoices).Select(i => (long)Math.Exp(9 + (7 * random.NextDouble())) * Sign(i))];

        var solution = Answer(new Question(Amounts(amounts), Goal.Sum, amounts[1..4].Sum()));

        Assert.False(solution.IsUnique);
        Assert.InRange(solution.DishIndexes.Count, 1, mostRows);

        static int Sign(int index) => index % 10 == 0 ? -1 : 1;
    }

    [Fact]
    public void A_plain_question_has_the_dishes_that_the_other_methods_give()
    {
        var (random, token) = (new Random(1), TestContext.Current.CancellationToken);
        for (var i = 0; i < 200; i++)
        {
            var goal = i % 2 == 0 ? Goal.Target : Goal.Budget;
            var drawn = RandomQuestions.Make(random, goal, Conditions.Quantities & (Conditions)i, 30, 5, 6);
            var question = new Question(drawn.Dishes, goal, Math.Abs(drawn.Amount)) { Quantities = drawn.Quantities };
            var (dishes, quantities) = (question.Dishes.ToArray(), question.Quantities.ToArray());

            var expected = goal == Goal.Budget ? Solver.Maximize(dishes, question.Amount, quantities, null, token)
                : quantities.Length > 0 ? Solver.Minimize(dishes, question.Amount, quantities, null, token)
                : Solver.Solve(dishes, question.Amount, null, token);

            Assert.Equal(QuestionCheck.Describe(expected), QuestionCheck.Describe(Answer(question)));
        }
    }

    [Theory]
    [InlineData(Goal.Target)]
    [InlineData(Goal.Budget)]
    [InlineData(Goal.Sum)]
    public void Numbers_at_the_ends_of_their_ranges_do_not_overflow(Goal goal)
    {
        long[][] lists = [[Max], [-Max], [Max / 2, -Max / 2], [Max - 3, 1, -2], [3 - Max, 1, 0, 2]];
        var questions =
            from amounts in lists
            from amount in (long[])[-Max, 1 - Max, 0, Max - 1, Max]
            from count in ((long Least, long? Most)[])[(0, null), (0, 1), (2, long.MaxValue), (long.MaxValue, null)]
            from required in (int[][])[[], [0, 0]]
            select new Question(Amounts(amounts), goal, amount)
            {
                MinItems = count.Least,
                MaxItems = count.Most,
                Required = required,
                Tolerance = goal == Goal.Sum && amount % 2 == 0 ? Max : 0,
                Alternatives = 100,
            };
        foreach (var question in questions)
        {
            var check = new QuestionCheck(question);
            check.Check(Answer(question), check.Enumerate());
        }
    }

    [Fact]
    public void Only_the_copies_that_an_answer_can_use_count_toward_the_totals()
    {
        int[] plenty = [Billion, Billion];
        var (large, signed) = (Amounts(Max / 100, Max / 200), Amounts(Max / 100, -Max / 200));

        Assert.False(Answer(new Question(large, Goal.Sum, Max / 10) { Quantities = plenty }).IsUnique);
        Assert.Equal([2, 1], Answer(new(signed, Goal.Sum, 3 * Max / 200) { Quantities = plenty, MaxItems = 3 }).Counts);
    }

    [Fact]
    public void A_count_in_the_billions_is_kept_to()
    {
        // The second dish is the better buy, but only so many copies leave room for enough of the first.
        var question = new Question((Dish[])[new(9, 10), new(2, 1), new(1, 5)], Goal.Target, 6_000_000_001)
        {
            Quantities = (int[])[Billion, Billion, Billion],
            MaxItems = Billion,
            Alternatives = 1,
        };

        var solution = Answer(question);

        Assert.Equal([571_428_572, 428_571_427], solution.Counts);
        Assert.Equal([571_428_572, 428_571_428], solution.Alternatives[0].Counts);
    }

    private static Dish[] Amounts(params long[] amounts) => Array.ConvertAll(amounts, each => new Dish(each, each));

    private static Solution Answer(Question question) =>
        Solver.Answer(question, null, TestContext.Current.CancellationToken);
}
