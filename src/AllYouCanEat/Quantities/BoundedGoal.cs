namespace AllYouCanEat.Quantities;

/// <summary>A target, to be reached with the least weight, or a budget, to be spent on the most happiness.</summary>
internal readonly record struct BoundedGoal(long Amount, bool IsBudget)
{
    /// <summary>Null for a target with one copy of each dish, which needs no bundles.</summary>
    public static BoundedGoal? Of(Question question) => question is { Goal: Goal.Target, Quantities.IsEmpty: true }
        ? null
        : new BoundedGoal(question.Amount, question.Goal == Goal.Budget);

    /// <summary>The most copies of a dish that a selection with nothing to spare can hold.</summary>
    public int UsableCopies(Dish dish, int quantity)
    {
        if (dish.Happiness == 0)
        {
            return 0;
        }

        var usable = !IsBudget ? (Amount + dish.Happiness - 1) / dish.Happiness
            : dish.Weight == 0 ? quantity
            : Amount / dish.Weight;
        return (int)Math.Min(quantity, usable);
    }

    /// <summary>
    /// A dish as the minimum problem sees it. Under a budget that problem chooses what is left out: enough weight to
    /// come within the budget, for the least happiness.
    /// </summary>
    public Dish Orient(Dish dish) => IsBudget ? new Dish(dish.Weight, dish.Happiness) : dish;
}
