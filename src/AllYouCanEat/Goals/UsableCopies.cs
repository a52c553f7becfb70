namespace AllYouCanEat.Goals;

/// <summary>
/// How many copies of each dish can be part of any answer to a question. Only those count toward its totals.
/// </summary>
internal readonly struct UsableCopies
{
    private readonly Question _question;
    private readonly bool[]? _isRequired;
    private readonly bool _hasNegatives;

    public UsableCopies(Question question)
    {
        (_question, _hasNegatives) = (question, question.HasNegativeDishes);
        _isRequired = question.Required.IsEmpty ? null : new bool[question.Dishes.Length];
        foreach (var index in question.Required.Span)
        {
            _isRequired![index] = true;
        }
    }

    public bool IsRequired(int index) => _isRequired?[index] == true;

    public int Of(int index)
    {
        var copies = Math.Min(
            _question.Quantities.IsEmpty ? 1 : _question.Quantities.Span[index], _question.MaxItems ?? long.MaxValue);
        var isLimited = !_hasNegatives && (copies > 1 || _question.Goal == Goal.Budget);
        return (int)(isLimited ? Math.Min(copies, MostForGoal(_question.Dishes.Span[index])) : copies);
    }

    /// <summary>
    /// With no negative amounts, a budget allows only the copies that fit. For the other goals, let n copies be enough
    /// by themselves for the least number of items, and to reach the target or pass the sum's tolerance. From a
    /// selection with more than n, a copy can be dropped, and what is left meets every condition and is no worse. So it
    /// is not the only best one, nor the only nearest above a sum. With more than n + K, that gives K + 1 others that
    /// are no worse.
    /// </summary>
    private long MostForGoal(Dish dish)
    {
        var (goal, amount) = (_question.Goal, Math.Max(_question.Amount, 0));
        if (goal == Goal.Budget)
        {
            return dish.Weight == 0 ? long.MaxValue : amount / dish.Weight;
        }

        var enough = dish.Happiness == 0 ? (goal == Goal.Sum ? Limits.MaxQuantity : 0)
            : goal == Goal.Sum ? ((amount + _question.Tolerance) / dish.Happiness) + 1
            : (amount + dish.Happiness - 1) / dish.Happiness;
        var least = Math.Clamp(_question.MinItems, 1, Limits.MaxQuantity);
        return Math.Max(enough, least) + (goal == Goal.Sum ? 0 : _question.Alternatives);
    }
}
