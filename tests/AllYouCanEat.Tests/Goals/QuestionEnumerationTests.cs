namespace AllYouCanEat.Tests.Goals;

public class QuestionEnumerationTests
{
    private const long Max = 1_000_000_000_000_000_000;

    public static MatrixTheoryData<Goal, string> Shapes { get; } = new(Enum.GetValues<Goal>(), [.. Sizes.Keys]);

    /// <summary>
    /// The most dishes without quantities and with them, the most copies, the largest amount, and the cases.
    /// </summary>
    private static Dictionary<string, (int, int, int, long, int)> Sizes => new()
    {
        ["many ties"] = (8, 5, 3, 4, 12),
        ["small amounts"] = (13, 5, 4, 60, 8),
        ["few ties"] = (13, 6, 3, 1_000_000_000_000, 4),
        ["many copies"] = (3, 3, 25, 40, 4),
        ["totals near the limit"] = (10, 4, 3, Max / 13, 6),
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_combination_of_conditions_agrees_with_enumeration(Goal goal, string shape)
    {
        var (single, stocked, quantity, value, cases) = Sizes[shape];
        var random = new Random(single + (int)goal);
        foreach (var conditions in RandomQuestions.CombinationsFor(goal))
        {
            for (var i = 0; i < cases * (Slow.IsOn ? 8 : 1); i++)
            {
                var count = random.Next((conditions.HasFlag(Conditions.Quantities) ? stocked : single) + 1);
                var question = RandomQuestions.Make(random, goal, conditions, count, quantity, value);
                var check = new QuestionCheck(question);

                var solution = Solver.Answer(question, null, TestContext.Current.CancellationToken);

                check.Expect(solution.StopReason == StopReason.None, "a whole answer");
                check.Check(solution, check.Enumerate());
            }
        }
    }

    [Theory]
    [InlineData(Goal.Target)]
    [InlineData(Goal.Budget)]
    [InlineData(Goal.Sum)]
    public void A_dish_with_a_billion_copies_agrees_with_enumeration(Goal goal)
    {
        var random = new Random((int)goal);
        var combinations = RandomQuestions.CombinationsFor(goal).Where(each => each.HasFlag(Conditions.Quantities));
        foreach (var conditions in combinations)
        {
            for (var i = 0; i < (Slow.IsOn ? 30 : 3); i++)
            {
                var value = ((long[])[5, 1000, 999_999_000])[i % 3];
                var drawn = RandomQuestions.Make(random, goal, conditions, random.Next(1, 6), 3, value, 12);
                var question = WithABillionOfTheLast(drawn, taken: random.Next(3) * random.Next(500_000_000));
                var check = new QuestionCheck(question);

                var solution = Solver.Answer(question, null, TestContext.Current.CancellationToken);

                check.Expect(solution.StopReason == StopReason.None, "a whole answer");
                check.Check(solution, check.Enumerate());
            }
        }
    }

    /// <summary>The goal and the counts move by so many copies of it.</summary>
    private static Question WithABillionOfTheLast(Question question, long taken)
    {
        var last = question.Dishes.Span[^1];
        var amount = question.Amount + (taken * (question.Goal == Goal.Budget ? last.Weight : last.Happiness));
        return new Question(question.Dishes, question.Goal, amount)
        {
            Quantities = (int[])[.. question.Quantities.Span[..^1], 1_000_000_000],
            MinItems = question.MinItems == 0 ? 0 : question.MinItems + taken,
            MaxItems = question.MaxItems + taken,
            Required = question.Required,
            Tolerance = question.Tolerance,
            Alternatives = question.Alternatives,
        };
    }
}
