namespace AllYouCanEat.Solving.Cardinality;

/// <summary>What some copies add up to.</summary>
internal readonly record struct Totals(long Happiness, long Weight, long Count)
{
    public Totals Plus(Item item, long copies) =>
        new(Happiness + (copies * item.Happiness), Weight + (copies * item.Weight), Count + copies);
}
