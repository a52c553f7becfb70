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
        if (question.Goal == Goal.Target && question.Quantities.IsEmpty)
        {
            return new Solution(solver.Solve(dishes, question.Amount, timeLimit, cancellation), solver.Chosen.ToArray());
        }

        var goal = new BoundedGoal(question.Amount, question.Goal == Goal.Budget);
        return BoundedSolver.Solve(solver, dishes, question.Quantities.Span, goal, timeLimit, cancellation);
    }
}
