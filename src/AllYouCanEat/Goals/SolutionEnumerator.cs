using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals;

/// <summary>The selections that meet a question's conditions and a target or a budget, in order of cost.</summary>
/// <remarks>
/// For a target, the cost is the weight. A budget is a target too: the negated weight must reach the negated budget,
/// and the cost is the negated happiness. One copy of each required dish is taken in advance.
/// </remarks>
internal sealed class SolutionEnumerator
{
    private readonly Question _question;
    private readonly bool _isBudget;
    private readonly QuestionLimits _limits;
    private readonly UsableCopies _usable;
    private readonly Totals _required;
    private readonly KBestSearch? _search;

    /// <summary>
    /// Taking none is no match for a sum. Where only that limits the count, passing over it is quicker.
    /// </summary>
    private readonly bool _skipsEmpty;

    /// <param name="question">Its goal is replaced, and its other conditions hold.</param>
    /// <param name="isBudget">Whether the amount is a budget or a target.</param>
    /// <param name="amount">The budget or the target.</param>
    /// <param name="wanted">The most selections that will be taken.</param>
    /// <param name="limits">Those of the whole question.</param>
    public SolutionEnumerator(Question question, bool isBudget, long amount, int wanted, QuestionLimits limits)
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
        _search = new KBestSearch(problem, wanted + (_skipsEmpty ? 1 : 0), bound, limits);
    }

    /// <summary>No selection that has not been taken costs less. It is infinite if there is none.</summary>
    public long Bound =>
        _search is { Bound: < CountedCase.Infinity and var bound } ? bound + _required.Weight : CountedCase.Infinity;

    /// <summary>Whether a selection that meets the bound can be taken.</summary>
    public bool HasNext => _search is { HasNext: true } && !IsSkipped(_search.Candidate!);

    /// <summary>The best selection that has been found and not taken, proven or not.</summary>
    public Solution? Candidate => _search?.Candidate is { } chosen && !IsSkipped(chosen) ? SolutionOf(chosen) : null;

    /// <inheritdoc cref="KBestSearch.TryFewItemsFirst"/>
    public void TryFewItemsFirst() => _search?.TryFewItemsFirst();

    /// <summary>Works until the next selection is proven, or the bound is above the cutoff. False at a limit.</summary>
    public bool ProveNext(long cutoff = CountedCase.Infinity - 1)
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

    /// <summary>
    /// Does some work toward the next selection, of which there is none to take yet. False at a limit.
    /// </summary>
    public bool Step()
    {
        if (_search!.HasNext)
        {
            // It is the empty selection.
            _search.Take();
            return true;
        }

        if (!_limits.CanContinue())
        {
            return false;
        }

        _search.Step();
        return true;
    }

    /// <summary>The next selection, as the optimum of those that remain.</summary>
    public Solution Take()
    {
        var solution = SolutionOf(_search!.Take());
        var numbers = solution.Chosen.Length + (solution.Copies?.Length ?? 0);
        _limits.Spend(numbers);

        // With required dishes, the search keeps the selection without them as well.
        _limits.CountKept(_required.Count == 0 ? numbers : 2 * numbers);
        return solution;
    }

    private bool IsSkipped(ChosenItems chosen) => _skipsEmpty && chosen.Indexes.Length == 0;

    private Solution SolutionOf(ChosenItems chosen)
    {
        var dishes = _question.Dishes.Span;
        var (_, indexes, copies) = _required.Count == 0 ? chosen : WithRequired(chosen);
        long happiness = 0, weight = 0;
        for (var place = 0; place < indexes.Length; place++)
        {
            happiness += (copies?[place] ?? 1) * dishes[indexes[place]].Happiness;
            weight += (copies?[place] ?? 1) * dishes[indexes[place]].Weight;
        }

        var answer = _isBudget ? happiness : weight;
        var outcome = new Outcome(SolutionStatus.Optimal, weight, happiness, answer, StopReason.None);
        return new Solution(outcome, indexes, copies, new Findings(answer));
    }

    private ChosenItems WithRequired(ChosenItems chosen)
    {
        var counts = chosen.ToCounts(_question.Dishes.Length);
        for (var i = 0; i < counts.Length; i++)
        {
            counts[i] += _usable.IsRequired(i) ? 1 : 0;
        }

        return ChosenItems.Of(chosen.Weight + _required.Weight, counts);
    }
}
