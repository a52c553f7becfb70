namespace AllYouCanEat.Solving.Cardinality;

/// <summary>What a selection's totals must keep to, or what is left of that once some copies are taken.</summary>
internal readonly record struct TotalLimits(long LeastHappiness, long MostHappiness, long Weight, long Cost)
{
    public static TotalLimits For(long cutoff, SortedCopies copies, LagrangianBound bound) =>
        new(bound.Target, bound.MostHappiness(cutoff), cutoff, copies.MostCost(cutoff));

    public TotalLimits After(in Copy copy) => new(
        LeastHappiness - copy.Happiness, MostHappiness - copy.Happiness, Weight - copy.Weight, Cost - copy.Cost);

    /// <summary>False if no others with the given extremes can make up the rest, once a copy is taken.</summary>
    public bool Admits(in Copy copy, in Extremes others) =>
        copy.Cost + others.LeastCost <= Cost
        && copy.Weight + others.LeastWeight <= Weight
        && copy.Happiness + others.MostHappiness >= LeastHappiness
        && copy.Happiness + others.LeastHappiness <= MostHappiness;
}
