using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Cardinality;

/// <summary>The order in which a search takes the items: any outliers, and then the others by falling size.</summary>
/// <remarks>
/// An item's size is its absolute happiness. An outlier leaves a rare remainder where most items are round amounts or
/// have usual endings. Once the outliers are chosen, the <see cref="RemainderTable"/> shows whether the rest can work.
/// </remarks>
/// <param name="Indexes">Of the items that have copies. A place in this list is a rank.</param>
/// <param name="Outliers">How many come first.</param>
/// <param name="Remainders">Null if no modulus stands out.</param>
internal sealed record ItemOrder(int[] Indexes, int Outliers, RemainderTable? Remainders)
{
    /// <summary>So few items are searched sooner than a modulus is found.</summary>
    private const int FewItems = 26;

    private const int MostSamples = 1024;
    private const int MostModulus = 1 << 13;

    /// <summary>For selections of at most so many copies. Any modulus is exact, and a fitting one saves time.</summary>
    public static ItemOrder Of(Item[] items, int mostCopies)
    {
        int[] order = [.. Enumerable.Range(0, items.Length).Where(index => items[index].Copies > 0)];
        Array.Sort(Array.ConvertAll(order, index => -Math.Abs(items[index].Happiness)), order);
        var modulus = order.Length > FewItems ? FindModulus(items, order) : 1;
        if (modulus == 1)
        {
            return new ItemOrder(order, 0, null);
        }

        var members = new int[modulus];
        Array.ForEach(order, index => members[RemainderOf(index)]++);
        var outliers = Array.FindAll(order, IsOutlier) is var rare && rare.Length <= order.Length / 4 ? rare : [];
        int[] ranked = outliers.Length == 0 ? order : [.. outliers, .. order.Where(index => !IsOutlier(index))];
        return new ItemOrder(ranked, outliers.Length, RemainderTable.TryMake(items, ranked, modulus, mostCopies));

        int RemainderOf(int index) => RemainderTable.RemainderOf(items[index].Happiness, modulus);

        bool IsOutlier(int index) => members[RemainderOf(index)] <= order.Length / 20;
    }

    /// <summary>
    /// The solver's choice of modulus, times any small factors by which the remainders are uneven too.
    /// </summary>
    private static int FindModulus(Item[] items, int[] order)
    {
        var stride = 1 + (order.Length / MostSamples);
        long[] values = [.. order.Where((_, rank) => rank % stride == 0).Select(i => items[i].Happiness).Distinct()];
        var deadline = new Deadline();
        deadline.Start(TimeSpan.MaxValue, 0, CancellationToken.None);
        var dishes = Array.ConvertAll(values, value => new OpenDish(value, 0, 0, 1));
        var found = Modulus.Find(dishes, default(HappinessMeasure), deadline).Value;
        var modulus = (int)Math.Min(found, MostModulus);
        while (found % modulus != 0)
        {
            modulus--;
        }

        foreach (var factor in (int[])[2, 3, 5])
        {
            while (modulus > 1
                && modulus * factor <= MostModulus
                && 5 * factor * AlikePairs(modulus * factor) > 6 * AlikePairs(modulus))
            {
                modulus *= factor;
            }
        }

        return modulus;

        long AlikePairs(int modulus) => values
            .CountBy(value => RemainderTable.RemainderOf(value, modulus))
            .Sum(alike => alike.Value * (alike.Value - 1L));
    }
}
