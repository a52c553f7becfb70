namespace AllYouCanEat.Tests.Goals;

public class QuestionLimitTests
{
    private static readonly SolverOptions NoTime = new() { TimeLimit = TimeSpan.Zero };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(Goal.Target)]
    [InlineData(Goal.Budget)]
    [InlineData(Goal.Sum)]
    public void With_no_time_a_small_question_is_answered_whole_and_as_with_more(Goal goal)
    {
        var random = new Random(1);
        foreach (var conditions in RandomQuestions.CombinationsFor(goal))
        {
            var dishes = conditions.HasFlag(Conditions.Quantities) ? 6 : 18;
            var question = RandomQuestions.Make(random, goal, conditions, dishes, 4, 100_000);

            var hurried = Solver.Answer(question, NoTime, Token);

            new QuestionCheck(question).Expect(hurried.StopReason == StopReason.None, "a whole answer");
            Assert.Equal(Describe(Solver.Answer(question, null, Token)), Describe(hurried));
        }
    }

    [SlowTheory]
    [InlineData(Goal.Target)]
    [InlineData(Goal.Budget)]
    [InlineData(Goal.Sum)]
    public void What_a_question_claims_when_it_is_cut_short_is_true_and_the_same_each_time(Goal goal)
    {
        var random = new Random(2);
        var cutShort = 0;
        foreach (var conditions in RandomQuestions.CombinationsFor(goal).Where(_ => Slow.IsOn || random.Next(3) == 0))
        {
            var dishes = conditions.HasFlag(Conditions.Quantities) ? 22 : 30;
            var question = RandomQuestions.Make(random, goal, conditions, dishes, 2, 1_000_000_000_000, 10);
            var whole = Solver.Answer(question, null, Token);
            Solution[] all = whole.HasSelection ? [whole, .. whole.Alternatives] : [];
            List<long> answers = [.. all.Select(each => each.LowerBound)];
            answers.AddRange(whole is { IsUnique: false, Alternatives: [] } ? [whole.Weight] : []);
            answers.AddRange(new[] { whole.NearestBelow, whole.NearestAbove }.OfType<long>());

            var hurried = Solver.Answer(question, NoTime, Token);

            new QuestionCheck(question).Check(hurried, answers);
            Assert.Equal(Describe(hurried), Describe(Solver.Answer(question, NoTime, Token)));
            var proven = hurried.Status == SolutionStatus.Optimal ? 1 + hurried.Alternatives.Count : 0;
            Assert.Equal(Selections(whole).Take(proven), Selections(hurried).Take(proven));
            cutShort += hurried.StopReason == StopReason.None ? 0 : 1;
        }

        Assert.NotEqual(0, cutShort);
    }

    [Fact]
    public void With_no_time_a_large_easy_question_still_gets_its_best_selection()
    {
        var solution = Solver.Answer(Uniform(200_000, alternatives: 100), NoTime, Token);

        Assert.Equal((SolutionStatus.Optimal, StopReason.TimeLimit), (solution.Status, solution.StopReason));
        Assert.False(solution.AlternativesComplete);
    }

    [Fact]
    public void A_sum_that_is_cut_short_has_no_selection_and_is_not_called_impossible()
    {
        var (dishes, sum) = HardCase.Make();

        var solution = Solver.Answer(new Question(dishes, Goal.Sum, sum) { Alternatives = 1 }, NoTime, Token);

        Assert.Equal((SolutionStatus.Unknown, StopReason.TimeLimit), (solution.Status, solution.StopReason));
        Assert.Equal((false, false, null), (solution.HasSelection, solution.AlternativesComplete, solution.IsUnique));
        Assert.Equal((sum, sum), (solution.LowerBound, solution.UpperBound));
    }

    [Fact]
    public void A_match_that_is_found_at_once_keeps_its_proof_when_the_rest_is_cut_short()
    {
        var (others, sum) = HardCase.Make(count: 80);
        var question = new Question((Dish[])[new(sum, sum), .. others], Goal.Sum, sum) { MaxItems = 32 };

        var solution = Solver.Answer(question, NoTime, Token);

        Assert.Equal((SolutionStatus.Optimal, StopReason.TimeLimit), (solution.Status, solution.StopReason));
        Assert.Equal([0], solution.DishIndexes);
        Assert.Null(solution.IsUnique);
    }

    [Theory]
    [InlineData(Goal.Sum, null)]
    [InlineData(Goal.Target, 32L)]
    [InlineData(Goal.Budget, 60L)]
    public void An_endless_question_ends_at_its_time_limit_or_when_cancelled_and_frees_its_memory(Goal goal, long? most)
    {
        var (dishes, amount) = HardCase.Make(count: 80);
        var question = new Question(dishes, goal, amount) { MaxItems = most, Alternatives = 100 };
        var memory = new MemoryBudget(64 << 20);
        var moment = TimeSpan.FromMilliseconds(50);

        var timed = Solver.Answer(question, new() { TimeLimit = moment, Memory = memory }, Token);
        using var source = new CancellationTokenSource(moment);
        Assert.ThrowsAny<OperationCanceledException>(
            () => Solver.Answer(question, new() { TimeLimit = TimeSpan.MaxValue, Memory = memory }, source.Token));

        Assert.Equal((SolutionStatus.Unknown, StopReason.TimeLimit), (timed.Status, timed.StopReason));
        new QuestionCheck(question).CheckSelections(timed);
        Assert.Equal(0, memory.Reserved);
    }

    [Fact]
    public void Alternatives_that_the_memory_budget_cannot_hold_are_left_out_and_said_to_be()
    {
        var question = Uniform(20_000, alternatives: 100);

        var solution = Solver.Answer(question, new() { Memory = new MemoryBudget(8 << 20) }, Token);

        Assert.Equal((SolutionStatus.Optimal, StopReason.MemoryLimit), (solution.Status, solution.StopReason));
        Assert.False(solution.AlternativesComplete);
        Assert.InRange(solution.Alternatives.Sum(each => 4L * each.DishIndexes.Count), 1 << 20, 2 << 20);
    }

    [Fact]
    public void A_small_memory_budget_still_settles_a_sum_of_few()
    {
        var random = new Random(3);
        var amounts = Enumerable.Range(0, 300).Select(_ => random.NextInt64(1L << 50));
        Dish[] dishes = [.. amounts.Select(amount => new Dish(amount, amount))];
        var question = new Question(dishes, Goal.Sum, dishes[..4].Sum(dish => dish.Weight)) { MaxItems = 4 };

        var solution = Solver.Answer(question, new() { Memory = new MemoryBudget(1 << 20) }, Token);

        Assert.Equal([0, 1, 2, 3], solution.DishIndexes);
        Assert.True(solution.IsUnique);
    }

    [SlowFact]
    public void A_million_rows_have_a_hundred_alternatives()
    {
        var question = Uniform(1_000_000, alternatives: 100);

        var solution = Solver.Answer(question, new() { TimeLimit = TimeSpan.MaxValue }, Token);

        long[] weights = [solution.Weight, .. solution.Alternatives.Select(each => each.Weight)];
        Assert.Equal((101, StopReason.None), (weights.Length, solution.StopReason));
        Assert.Equal(weights.Order(), weights);
        Assert.Equal(Solver.Solve(question.Dishes.Span, question.Amount, null, Token).Weight, solution.Weight);
    }

    private static Question Uniform(int count, int alternatives)
    {
        var random = new Random(count);
        var dishes = Array.ConvertAll(new Dish[count], _ => new Dish(random.Next(1 << 20), random.Next(1 << 20)));
        var target = dishes.Sum(dish => dish.Happiness) / 2;
        return new Question(dishes, Goal.Target, target) { Alternatives = alternatives };
    }

    private static IEnumerable<string> Selections(Solution solution) =>
        solution.Alternatives.Prepend(solution).Select(QuestionCheck.Describe);

    private static string Describe(Solution solution) =>
        $"{solution.Outcome} {solution.Findings} {string.Join("; ", Selections(solution))}";
}
