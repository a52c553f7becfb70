using AllYouCanEat.Goals.Alternatives;
using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals;

/// <summary>The selections that meet a question's conditions and a target or a budget, in order of cost.</summary>
/// <remarks>
/// For a target, the cost is the weight. A budget is a target too: the negated weight must reach the negated budget,
/// and the cost is the negated happiness. One copy of each required dish is taken in advance.
/// </remarks>
internal sealed class RankedQuestion
{
    private readonly Question _question;
    private readonly bool _isBudget;
    private readonly QuestionLimits _limits;
    private readonly UsableCopies _usable;
    private readonly Totals _required;
    private readonly Ranking? _ranking;

    /// <summary>
    /// Taking none is no match for a sum. Where only that limits the count, passing over it is quicker.
    /// </summary>
    private readonly bool _skipsEmpty;

    private int[]? _next;
    private long _nextCost;

    /// <param name="question">Its goal is replaced, and its other conditions hold.</param>
    /// <param name="isBudget">Whether the amount is a budget or a target.</param>
    /// <param name="amount">The budget or the target.</param>
    /// <param name="wanted">The most selections that will be taken.</param>
    /// <param name="limits">Those of the whole question.</param>
    public RankedQuestion(Question question, bool isBudget, long amount, int wanted, QuestionLimits limits)
    {
        (_question, _isBudget, _limits, _usable) = (question, isBudget, limits, new UsableCopies(question));
        var dishes = question.Dishes.Span;
        var items = new Item[dishes.Length];
        for (var i = 0; i < items.Length; i++)
        {
            var ((happiness, weight), copies) = (dishes[i], _usable.Of(i));
            var item = isBudget ? new Item(-weight, -happiness, copies) : new Item(happiness, weight, copies);
            if (_usable.IsRequired(i))
            {
                if (copies == 0)
                {
                    return;
                }

                _required = _required.Plus(item, 1);
                item = item with { Copies = copies - 1 };
            }

            items[i] = item.Copies > 0 ? item : default;
        }

        var whole = new CountedCase(
            items, isBudget ? -amount : amount, question.MinItems, question.MaxItems ?? long.MaxValue);
        var problem = whole.After(_required, items);
        var isSum = question.Goal == Goal.Sum;
        if (isSum && _required.Count == 0)
        {
            _skipsEmpty = !problem.LimitsCount;
            problem = _skipsEmpty ? problem : problem with { Least = Math.Max(problem.Least, 1) };
        }

        var bound = isSum ? problem.Target : -Limits.MaxValue;
        _ranking = new Ranking(problem, wanted + (_skipsEmpty ? 1 : 0), bound, limits);
    }

    /// <summary>No selection that has not been taken costs less. It is infinite if there is none.</summary>
    public long Bound => _next is not null ? _nextCost
        : _ranking is { Bound: < CountedCase.Infinity and var bound } ? bound + _required.Weight
        : CountedCase.Infinity;

    /// <summary>Whether a selection that meets the bound can be taken.</summary>
    public bool HasNext => _next is not null;

    /// <summary>The best selection found, proven or not, if none has been taken.</summary>
    public Solution? Candidate =>
        (_next ?? _ranking?.Candidate) is { } counts && !IsSkipped(counts) ? SolutionOf(counts) : null;

    /// <summary>Works until the next selection is proven, or the bound is above the cutoff. False at a limit.</summary>
    public bool Settle(long cutoff = CountedCase.Infinity - 1)
    {
        while (!HasNext && Bound <= cutoff)
        {
            if (!Step())
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Does some work toward the next selection. False at a limit.</summary>
    public bool Step()
    {
        if (_ranking!.HasNext)
        {
            _nextCost = Bound;
            _next = _ranking.Take() is var counts && IsSkipped(counts) ? null : counts;
        }
        else if (_limits.CanGoOn())
        {
            _ranking.Step();
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>The next selection, as the optimum of those that remain.</summary>
    public Solution Take()
    {
        var solution = SolutionOf(_next!);
        _next = null;
        _limits.TryKeep(solution.Chosen.Length + (solution.Copies?.Length ?? 0));
        return solution;
    }

    private bool IsSkipped(int[] counts) => _skipsEmpty && !counts.AsSpan().ContainsAnyExcept(0);

    private Solution SolutionOf(int[] counts)
    {
        var dishes = _question.Dishes.Span;
        _limits.Spend(counts.Length / 4);
        List<int> indexes = [], copies = [];
        long happiness = 0, weight = 0;
        for (var i = 0; i < counts.Length; i++)
        {
            if (counts[i] + (_usable.IsRequired(i) ? 1 : 0) is > 0 and var count)
            {
                indexes.Add(i);
                copies.Add(count);
                happiness += count * dishes[i].Happiness;
                weight += count * dishes[i].Weight;
            }
        }

        var answer = _isBudget ? happiness : weight;
        return new Solution(
            new Outcome(SolutionStatus.Optimal, weight, happiness, answer, StopReason.None),
            [.. indexes],
            copies.Exists(count => count > 1) ? [.. copies] : null,
            new Findings(answer));
    }
}
