namespace AllYouCanEat.Solving.Cardinality;

/// <summary>
/// The form that every question is given: the least weight whose happiness is at least the target, with a least and a
/// most number of copies.
/// </summary>
/// <param name="Items">Over all copies, the absolute happiness and weight each add up to at most 10^18.</param>
/// <param name="Target">Within 3 * 10^18 of zero.</param>
/// <param name="Least">Not negative.</param>
/// <param name="Most">Below <paramref name="Least"/> if no selection is allowed.</param>
internal readonly record struct CountedCase(Item[] Items, long Target, long Least, long Most)
{
    /// <summary>
    /// Stands for the weight of no selection. It is far above every weight, and safe to add a few to.
    /// </summary>
    public const long Infinity = 5 * Limits.MaxValue;

    public bool LimitsCount => Least > 0 || Most < CountCopies();

    public long CountCopies()
    {
        long copies = 0;
        foreach (var item in Items)
        {
            copies += item.Copies;
        }

        return copies;
    }

    public bool AllowsCount(long count) => Least <= count && count <= Most;

    public Totals TotalsOf(ReadOnlySpan<int> counts)
    {
        var totals = default(Totals);
        for (var i = 0; i < counts.Length; i++)
        {
            totals = totals.Plus(Items[i], counts[i]);
        }

        return totals;
    }

    /// <summary>What is left to choose among other items, once some copies are taken.</summary>
    public CountedCase After(Totals taken, Item[] items) =>
        new(items, Target - taken.Happiness, Math.Max(Least - taken.Count, 0), Most - taken.Count);
}
