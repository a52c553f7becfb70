namespace AllYouCanEat.Solving.Bounded;

/// <summary>A dish with a quantity: an item type of the bounded knapsack problem. All three are positive.</summary>
/// <param name="Happiness">That of one copy.</param>
/// <param name="Weight">That of one copy.</param>
/// <param name="Quantity">How many copies there are.</param>
internal readonly record struct DishType(long Happiness, long Weight, long Quantity)
{
    public Dish Copy => new(Happiness, Weight);

    /// <summary>How many copies make up the given totals, or 0 if no whole number does.</summary>
    public long CopiesIn(long happiness, long weight) =>
        Math.BigMul(weight, Happiness) == Math.BigMul(happiness, Weight)
        && Math.DivRem(happiness, Happiness) is (var copies, 0) && copies * Weight == weight ? copies : 0;
}
