using System.Diagnostics;
using Google.OrTools.Sat;

namespace AllYouCanEat.Testing;

/// <summary>A question as a model for OR-Tools' CP-SAT, which is given one worker.</summary>
internal sealed class CpSatQuestion
{
    private readonly CpModel _model = new();
    private readonly IntVar[] _counts;
    private readonly LinearExpr _answer;

    public CpSatQuestion(Question question)
    {
        var (dishes, required) = (question.Dishes.ToArray(), question.Required.ToArray());
        var quantities = question.Quantities.IsEmpty ? dishes.Select(_ => 1) : question.Quantities.ToArray();
        _counts = [.. quantities.Select(copies => _model.NewIntVar(0, copies, ""))];
        Array.ForEach(required, index => _model.Add(_counts[index] >= 1));
        var happiness = LinearExpr.WeightedSum(_counts, dishes.Select(dish => dish.Happiness));
        var weight = LinearExpr.WeightedSum(_counts, dishes.Select(dish => dish.Weight));
        _model.Add(LinearExpr.Sum(_counts) >= Math.Max(question.MinItems, question.Goal == Goal.Sum ? 1 : 0));
        _model.Add(LinearExpr.Sum(_counts) <= (question.MaxItems ?? long.MaxValue));
        _answer = question.Goal == Goal.Budget ? happiness : weight;
        if (question.Goal == Goal.Target)
        {
            _model.Add(happiness >= question.Amount);
            _model.Minimize(weight);
        }
        else if (question.Goal == Goal.Budget)
        {
            _model.Add(weight <= question.Amount);
            _model.Maximize(happiness);
        }
        else
        {
            // Of two totals that are as near, the lower costs one less.
            var cost = _model.NewIntVar(0, 2 * question.Tolerance, "");
            _model.Add(cost >= 2 * (weight - question.Amount));
            _model.Add(cost >= (2 * (question.Amount - weight)) - 1);
            _model.Minimize(cost);
        }
    }

    /// <summary>The answers of the best selections, up to the wanted number. Null if the time runs out.</summary>
    public List<long>? Rank(int wanted, double seconds)
    {
        var started = Stopwatch.GetTimestamp();
        var answers = new List<long>();
        while (answers.Count < wanted)
        {
            var left = Math.Max(seconds - Stopwatch.GetElapsedTime(started).TotalSeconds, 0);
            using var solver = new CpSolver
            {
                StringParameters = FormattableString.Invariant($"num_workers:1 max_time_in_seconds:{left:F3}"),
            };
            var status = solver.Solve(_model);
            if (status != CpSolverStatus.Optimal)
            {
                return status == CpSolverStatus.ModelInvalid ? throw new InvalidOperationException(_model.Validate())
                    : status == CpSolverStatus.Infeasible ? answers
                    : null;
            }

            answers.Add(solver.Value(_answer));
            _model.AddBoolOr([.. _counts.Select(count => Differs(count, solver.Value(count)))]);
        }

        return answers;
    }

    private BoolVar Differs(IntVar count, long value)
    {
        var differs = _model.NewBoolVar("");
        _model.Add(count != value).OnlyEnforceIf(differs);
        return differs;
    }
}
