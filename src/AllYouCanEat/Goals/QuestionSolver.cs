using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Quantities;
using AllYouCanEat.Solving;

namespace AllYouCanEat.Goals;

/// <summary>Answers a question by restating it onto the one solver.</summary>
internal static class QuestionSolver
{
    /// <summary>The question keeps to the <see cref="QuestionRules"/>. The limit covers all of it.</summary>
    public static Solution Solve(
        CaseSolver solver, Question question, TimeSpan timeLimit, CancellationToken cancellation)
    {
        var dishes = question.Dishes.Span;
        if (!QuestionRules.IsPlain(question))
        {
            var limits = new QuestionLimits(solver, dishes.Length, timeLimit, cancellation);
            return question.Goal == Goal.Sum ? new SumSolver(question, limits).Solve() : Optimize(question, limits);
        }

        if (BoundedGoal.Of(question) is not { } goal)
        {
            return new Solution(solver.Solve(dishes, question.Amount, timeLimit, cancellation), [.. solver.Chosen]);
        }

        return BoundedSolver.Solve(solver, dishes, question.Quantities.Span, goal, timeLimit, cancellation);
    }

    private static Solution Optimize(Question question, QuestionLimits limits)
    {
        var isBudget = question.Goal == Goal.Budget;
        var solutions = new SolutionEnumerator(question, isBudget, question.Amount, 1 + question.Alternatives, limits);
        if (!solutions.ProveNext())
        {
            var found = solutions.Candidate;
            var bound = Math.Max(solutions.Bound, -Limits.MaxValue);
            return isBudget
                ? UnknownSolution.Of(question, found, found?.Happiness ?? -Limits.MaxValue, -bound, limits.Reason)
                : UnknownSolution.Of(question, found, bound, found?.Weight ?? Limits.MaxValue, limits.Reason);
        }

        if (!solutions.HasNext)
        {
            return new Solution(new Outcome(SolutionStatus.Impossible, 0, 0, 0, StopReason.None), []);
        }

        var best = solutions.Take();
        var alternatives = new List<Solution>();
        var isComplete = true;
        while (alternatives.Count < question.Alternatives && (isComplete = solutions.ProveNext()) && solutions.HasNext)
        {
            alternatives.Add(solutions.Take());
        }

        return best.With(
            best.Outcome with { Reason = isComplete ? StopReason.None : limits.Reason },
            new Findings(best.UpperBound, AlternativesComplete: isComplete),
            [.. alternatives]);
    }
}
