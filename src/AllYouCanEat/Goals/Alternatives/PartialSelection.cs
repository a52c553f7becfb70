using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>What is known of the selections that have given counts of the first items, and any of the others.</summary>
/// <param name="Taken">The copies that all of them have.</param>
/// <param name="Open">The most happiness, the least weight and the most copies that the open copies can add.</param>
/// <param name="ScaledBound">The Lagrangian bound, with the reduced costs of the given counts.</param>
internal readonly record struct PartialSelection(Totals Taken, Totals Open, Int128 ScaledBound)
{
    public static PartialSelection Empty(ReadOnlySpan<Item> items, LagrangianBound bound)
    {
        var open = default(Totals);
        foreach (var item in items)
        {
            open = open.Plus(AtBest(item), item.Copies);
        }

        return new PartialSelection(default, open, bound.Scaled);
    }

    /// <summary>The same, with the count of one more item kept from least to most.</summary>
    public PartialSelection With(Item item, int least, int most, in LagrangianBound bound) => new(
        Taken.Plus(item, least),
        Open.Plus(AtBest(item), most - least - item.Copies),
        bound.Raise(ScaledBound, item, least, most));

    /// <summary>None of the selections that meet the case's conditions weighs less, scaled.</summary>
    public Int128 BoundIn(in CountedCase problem, in LagrangianBound bound) =>
        Taken.Happiness + Open.Happiness < problem.Target
        || Taken.Count > problem.Most
        || Taken.Count + Open.Count < problem.Least
            ? LagrangianBound.ScaledInfinity
            : Int128.Max(ScaledBound, Math.BigMul(bound.Denominator, Taken.Weight + Open.Weight));

    private static Item AtBest(Item item) => new(Math.Max(item.Happiness, 0), Math.Min(item.Weight, 0), item.Copies);
}
