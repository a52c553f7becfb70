namespace AllYouCanEat.Solving.Cardinality;

/// <summary>A selection of a <see cref="CountedCase"/>'s items.</summary>
/// <param name="Weight">Its total.</param>
/// <param name="Indexes">The items that it has, ascending.</param>
/// <param name="Copies">How many it has of each of them, or null where each is 1.</param>
internal sealed record ChosenItems(long Weight, int[] Indexes, int[]? Copies)
{
    /// <summary>From a count for each item of the case.</summary>
    public static ChosenItems Of(long weight, int[] counts)
    {
        var indexes = new int[counts.Length - counts.AsSpan().Count(0)];
        for (int i = 0, next = 0; i < counts.Length; i++)
        {
            if (counts[i] > 0)
            {
                indexes[next++] = i;
            }
        }

        var hasCopies = counts.AsSpan().ContainsAnyExcept(0, 1);
        return new ChosenItems(weight, indexes, hasCopies ? Array.ConvertAll(indexes, i => counts[i]) : null);
    }

    /// <summary>From an item's index for each copy. It sorts them.</summary>
    public static ChosenItems OfCopies(long weight, Span<int> indexes)
    {
        indexes.Sort();
        Span<int> copies = stackalloc int[indexes.Length];
        var count = 0;
        foreach (var index in indexes)
        {
            count += count > 0 && indexes[count - 1] == index ? 0 : 1;
            indexes[count - 1] = index;
            copies[count - 1]++;
        }

        return new ChosenItems(weight, [.. indexes[..count]], count < indexes.Length ? [.. copies[..count]] : null);
    }

    /// <summary>A count for each of the case's items.</summary>
    public int[] ToCounts(int items)
    {
        var counts = new int[items];
        for (var place = 0; place < Indexes.Length; place++)
        {
            counts[Indexes[place]] = Copies?[place] ?? 1;
        }

        return counts;
    }

    public bool IsSameAs(ChosenItems other) =>
        Weight == other.Weight
        && Indexes.AsSpan().SequenceEqual(other.Indexes)
        && Copies.AsSpan().SequenceEqual(other.Copies);
}
