using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Cardinality;

/// <summary>The last few copies of a selection, in the order of <see cref="SortedCopies"/>.</summary>
/// <param name="Weight">Their total.</param>
/// <param name="Places">Their places, packed with the first in the lowest bits.</param>
/// <param name="NextLighter">The next tail in the table that weighs less, or the table's length.</param>
internal readonly record struct Tail(long Weight, ulong Places, int NextLighter);

/// <summary>Every tail of one length that can end a selection within the limits, in order of happiness.</summary>
/// <remarks>A tail has the last copies of each of its items, so no two tails have the same counts.</remarks>
internal sealed class TailTable(SortedCopies copies, Workspace workspace, Deadline deadline)
{
    /// <summary>What it takes to list and sort one tail.</summary>
    private const int WorkOfATail = 16;

    private readonly BufferList<long> _happiness = new(workspace);
    private readonly BufferList<Tail> _tails = new(workspace);
    private int _count;
    private int _bitsOfAPlace;
    private long _mostTails;
    private long _workLimit;

    /// <summary>The number of copies in each tail.</summary>
    public int Length { get; private set; }

    public ReadOnlySpan<long> Happiness => _happiness.Items;

    public ReadOnlySpan<Tail> Tails => _tails.Items;

    public int PlaceIn(Tail tail, int position) =>
        (int)(tail.Places >> (position * _bitsOfAPlace)) & ((1 << _bitsOfAPlace) - 1);

    /// <summary>
    /// Lists the longest tails that the work and the workspace allow, from one copy to half of the count.
    /// </summary>
    public void Fill(int count, TotalLimits limits, long work)
    {
        (_count, _bitsOfAPlace) = (count, int.Log2(copies.All.Length) + 1);
        var longest = Math.Min(count / 2, 64 / _bitsOfAPlace);
        var mostTails = Math.Min(work / WorkOfATail, Math.Min(workspace.MaxStates, 1 << 20));
        var length = 1;
        while (length < longest && TryList(length + 1, limits, mostTails, work / 4))
        {
            length++;
        }

        if (Length != length || length == 1)
        {
            TryList(length, limits, long.MaxValue, CountedCase.Infinity);
        }

        deadline.Spend(length == 1 ? 0 : (long)WorkOfATail * _tails.Count);
        _happiness.Items.Sort(_tails.Items);
        LinkToLighter(_tails.Items);
    }

    private static void LinkToLighter(Span<Tail> tails)
    {
        for (var i = tails.Length - 1; i >= 0; i--)
        {
            var next = i + 1;
            while (next < tails.Length && tails[next].Weight >= tails[i].Weight)
            {
                next = tails[next].NextLighter;
            }

            tails[i] = tails[i] with { NextLighter = next };
        }
    }

    private bool TryList(int length, TotalLimits limits, long mostTails, long work)
    {
        (Length, _mostTails, _workLimit) = (length, mostTails, deadline.Work + work);
        _happiness.Clear();
        _tails.Clear();
        return Extend(copies.All.Length, _count - 1, limits, default, 0);
    }

    /// <summary>Adds a copy from before the end, which leaves so many others to come before it.</summary>
    private bool Extend(int end, int others, TotalLimits limits, Tail tail, long happiness)
    {
        var all = copies.All;
        var before = copies.SizeBefore;
        var extremes = others == 0 ? default : copies.ExtremesOf(others)[0];
        var mostSize = copies.Outliers == 0 ? copies.MostSize(limits) : Limits.MaxValue;
        var place = end - 1;

        // With no outliers, the others are at least as large as those just before this copy.
        for (; place >= others && before[place + 1] - before[place - others] <= mostSize; place--)
        {
            ref readonly var copy = ref all[place];
            if (!limits.Admits(copy, extremes) || (place + 1 < end && all[place + 1].Rank == copy.Rank))
            {
                continue;
            }

            var longer = new Tail(tail.Weight + copy.Weight, (tail.Places << _bitsOfAPlace) | (uint)place, 0);
            if (others == _count - Length)
            {
                _happiness.Add(happiness + copy.Happiness);
                _tails.Add(longer);
            }
            else if (!Extend(place, others - 1, limits.After(copy), longer, happiness + copy.Happiness))
            {
                return false;
            }
        }

        deadline.Spend(1 + ((end - place) / 2));
        return _tails.Count <= _mostTails && deadline.Work <= _workLimit;
    }
}
