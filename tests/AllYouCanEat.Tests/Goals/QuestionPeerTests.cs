namespace AllYouCanEat.Tests.Goals;

public class QuestionPeerTests
{
    [Theory]
    [InlineData(Goal.Target, 40, 200)]
    [InlineData(Goal.Budget, 40, 200)]
    [InlineData(Goal.Sum, 25, 60)]
    public void Questions_too_large_to_enumerate_agree_with_CP_SAT(Goal goal, int dishes, long value)
    {
        var random = new Random((int)goal);
        var combinations = RandomQuestions.CombinationsFor(goal).Where(_ => Slow.IsOn || random.Next(8) == 0);
        foreach (var conditions in combinations)
        {
            var question = RandomQuestions.Make(random, goal, conditions, dishes, 9, value, alternatives: 3);
            var check = new QuestionCheck(question);
            var wanted = 1 + Math.Max(question.Alternatives, goal == Goal.Sum ? 1 : 0);

            var solution = Solver.Answer(question, null, TestContext.Current.CancellationToken);

            var answers = new CpSatQuestion(question).Rank(wanted, seconds: 600)!;
            check.Expect(solution.StopReason == StopReason.None, "a whole answer");
            check.Check(solution, answers.Count == 0 && goal == Goal.Sum ? Nearest(question) : answers);
        }
    }

    /// <summary>The best totals with the sum as a target and as a budget, for selections that are not empty.</summary>
    private static List<long> Nearest(Question sum) =>
    [
        .. from goal in (Goal[])[Goal.Target, Goal.Budget]
           let question = new Question(sum.Dishes, goal, sum.Amount)
           {
               Quantities = sum.Quantities,
               Required = sum.Required,
               MinItems = Math.Max(sum.MinItems, 1),
               MaxItems = sum.MaxItems,
           }
           from total in new CpSatQuestion(question).Rank(1, seconds: 600)!
           select total,
    ];
}
