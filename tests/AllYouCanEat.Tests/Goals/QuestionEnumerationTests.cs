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
}
