using AllYouCanEat.Goals.Restatements;

namespace AllYouCanEat.Goals;

/// <summary>Finds the selections that add up to a sum, nearest first.</summary>
/// <remarks>
/// Happiness and weight are equal. So with the sum as a target, selections come in order of their distance above it.
/// With one less as a budget, they come in order of their distance below. The two lists are merged.
/// </remarks>
internal sealed class SumSolver
{
    /// <summary>With fewer dishes than this, no match is long.</summary>
    private const int ManyDishes = 12;

    private readonly Question _question;
    private readonly QuestionLimits _limits;
    private readonly SolutionEnumerator _above;
    private readonly SolutionEnumerator _below;

    public SumSolver(Question question, QuestionLimits limits)
    {
        // A second selection tells whether the first is the only one.
        var wanted = 1 + Math.Max(question.Alternatives, 1);
        (_question, _limits) = (question, limits);
        _above = new SolutionEnumerator(question, isBudget: false, question.Amount, wanted, limits);
        _below = new SolutionEnumerator(question, isBudget: true, question.Amount - 1, wanted, limits);
    }

    public Solution Solve()
    {
        if (_question.Dishes.Length >= ManyDishes)
        {
            _above.TryFewItemsFirst();
        }

        if (!ProveNearest(out var side))
        {
            return Unknown();
        }

        if (side is null)
        {
            return NoMatch();
        }

        var cost = side.Bound;
        var match = side.Take();
        bool? isUnique = side.ProveNext(cost) ? side.Bound > cost : null;
        var alternatives = new List<Solution>();
        var isComplete = true;
        while (alternatives.Count < _question.Alternatives
            && (isComplete = ProveNearest(out side))
            && side is not null)
        {
            alternatives.Add(side.Take());
        }

        var reason = isComplete && isUnique is not null ? StopReason.None : _limits.Reason;
        var findings = new Findings(AlternativesComplete: isComplete, IsUnique: isUnique);
        return match.With(match.Outcome with { Reason = reason }, findings, [.. alternatives]);
    }

    /// <summary>
    /// Gives the side whose next selection is the nearest match, or null if none is left. False at a limit.
    /// </summary>
    private bool ProveNearest(out SolutionEnumerator? side)
    {
        while (true)
        {
            var (below, above) = (_below.Bound + _question.Amount, _above.Bound - _question.Amount);
            side = Math.Min(below, above) > _question.Tolerance ? null : below <= above ? _below : _above;
            if (side is null || side.HasNext)
            {
                return true;
            }

            if (!side.Step())
            {
                return false;
            }
        }
    }

    private Solution NoMatch()
    {
        var isComplete = _above.ProveNext() & _below.ProveNext();
        return new Solution(
            new Outcome(SolutionStatus.Impossible, 0, 0, 0, isComplete ? StopReason.None : _limits.Reason),
            [],
            findings: new Findings(
                NearestBelow: _below.HasNext ? -_below.Bound : null,
                NearestAbove: _above.HasNext ? _above.Bound : null));
    }

    /// <summary>The best match is no farther from the sum than one that was found, or than the tolerance.</summary>
    private Solution Unknown()
    {
        var sum = _question.Amount;
        var match = new[] { _below.Candidate, _above.Candidate }
            .Where(found => found is not null && Math.Abs(found.Weight - sum) <= _question.Tolerance)
            .MinBy(found => Math.Abs(found!.Weight - sum));
        var distance = match is null ? _question.Tolerance : Math.Abs(match.Weight - sum);
        return UnknownSolution.Of(_question, match, sum - distance, sum + distance, _limits.Reason);
    }
}
