using AllYouCanEat.Solving.Lagrangian;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Decides when one side of an exhaustive search stops growing its inner list, and goes on as the sums of two lists.
/// A list drops dominated and costly states, which sums do not. But while it drops none, sums are the cheaper: they
/// take no memory, and any number of threads can sweep them. Either choice is exact.
/// </summary>
/// <param name="takesCheapest">Whether the side takes its complements from the front, or else from the back.</param>
internal struct InnerListRule(bool takesCheapest)
{
    /// <summary>A list that still doubles at this length is long enough. So is a shorter one that would.</summary>
    private const int LongList = 900_000;

    /// <summary>A list shorter than this costs little, and says too little about how it would grow.</summary>
    private const int ShortList = 1 << 14;

    /// <summary>With more rows than this, each gives a bucket only a few sums, and the sweep slows down.</summary>
    private const int UsualRows = 1 << 9;

    private long _reducedCosts;

    /// <summary>Call it after each complement that the list takes.</summary>
    /// <param name="taken">That complement.</param>
    /// <param name="before">The list's length without it.</param>
    /// <param name="count">The list's length with it.</param>
    /// <param name="rest">The complements that neither side has taken, by ascending reduced cost.</param>
    /// <param name="work">The work that the search has left.</param>
    public bool IsLongEnough(in Complement taken, int before, int count, ReadOnlySpan<Complement> rest, long work)
    {
        _reducedCosts += taken.ReducedCost;
        var sums = Math.Min(work, Math.ScaleB(count, rest.Length / 2));
        if (rest.Length <= 4 || count < Math.Clamp(sums / UsualRows, ShortList, LongList))
        {
            return false;
        }

        // The share of states that are dominated grows about as the list does.
        var dropped = (2L * before) - count;
        return dropped * Math.Max(1, LongList / count) < before / 8 && (count >= LongList || StaysInGap(count, rest));
    }

    /// <summary>Whether nearly all of a long list would fit the gap. A typical state has half of the costs.</summary>
    private readonly bool StaysInGap(long count, ReadOnlySpan<Complement> rest)
    {
        var reducedCosts = _reducedCosts;
        for (var i = 0; count < LongList && i < rest.Length / 2; i++, count *= 2)
        {
            reducedCosts += rest[takesCheapest ? i : rest.Length - 1 - i].ReducedCost;
        }

        return reducedCosts <= Complements.FullGap * 3 / 2;
    }
}
