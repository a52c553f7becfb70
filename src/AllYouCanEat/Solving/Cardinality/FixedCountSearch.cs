using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Cardinality;

/// <summary>Finds the lightest selections of exactly K copies, for small K, by meeting in the middle.</summary>
/// <remarks>
/// In the <see cref="ItemOrder"/>, a selection is a head and a tail of up to K / 2 copies. Heads are tried depth first,
/// and each looks up the tails that complete it. A head has the first copies of its items and a tail the last, so each
/// selection is met once: where its tail begins after its head ends. Of N copies, that takes about N^(K / 2) steps if
/// the table can hold such tails, and far fewer where the totals, the reduced costs or the remainders rule heads out.
/// </remarks>
internal sealed class FixedCountSearch
{
    private const int WorkOfALookup = 6;

    private readonly int[] _indexes;
    private readonly BestSelections _found;
    private readonly Deadline _deadline;
    private readonly SortedCopies _copies;
    private readonly TailTable _table;
    private int[] _head = [];
    private LagrangianBound _bound;
    private TotalLimits _limits;
    private long _floor;
    private long _workLimit;

    public FixedCountSearch(Item[] items, ItemOrder order, BestSelections found, Workspace workspace, Deadline deadline)
    {
        (_indexes, _found, _deadline) = (order.Indexes, found, deadline);
        _copies = new SortedCopies(items, order, workspace, deadline);
        _table = new TailTable(_copies, workspace, deadline);
    }

    /// <summary>Offers the list every selection in a range of weights. False if the work ran out first.</summary>
    /// <param name="count">K, at least 1.</param>
    /// <param name="bound">For exactly K copies.</param>
    /// <param name="floor">Each lighter selection has been offered already. It is not below the bound.</param>
    /// <param name="cutoff">The end of the range, from the floor to the list's cutoff.</param>
    /// <param name="work">About what the search may spend.</param>
    public bool Run(int count, LagrangianBound bound, long floor, long cutoff, long work)
    {
        if (!_copies.Load(count, bound, cutoff))
        {
            return true;
        }

        (_bound, _floor, _limits) = (bound, floor, TotalLimits.For(cutoff, _copies, bound));
        if (!_copies.CanMeet(count, 0, _limits))
        {
            return true;
        }

        _table.Fill(count, _limits, work);
        (_head, _workLimit) = (new int[count - _table.Length], _deadline.Work + work);
        var isExhausted = _head.Length == 0 ? Complete(-1, default) : Extend(0, 0, default);
        return isExhausted || _limits.Weight < floor;
    }

    /// <summary>The first place in an ascending list whose value is at least the given one.</summary>
    private static int LowerBound(ReadOnlySpan<long> values, long least)
    {
        var low = 0;
        for (var length = values.Length; length > 0; length /= 2)
        {
            low += values[low + (length / 2)] < least ? (length + 1) / 2 : 0;
        }

        return low;
    }

    /// <summary>Adds to a head with the given totals a copy from the start on. False ends the search.</summary>
    private bool Extend(int length, int start, in Copy head)
    {
        var all = _copies.All;
        var count = _head.Length + _table.Length - length;
        var (left, end) = (_limits.After(head), all.Length - count + 1);
        var sorted = Math.Max(start, _copies.Outliers);
        if (sorted < end && _copies.CanMeet(count, sorted, left) && !ExtendBySize(length, sorted, head))
        {
            return false;
        }

        var place = start;
        for (; place < Math.Min(sorted, end) && _copies.CanMeet(count, place, _limits.After(head)); place++)
        {
            if (!Take(length, start, place, head, _copies.ExtremesOf(count - 1)[place + 1]))
            {
                return false;
            }
        }

        return Spend(WorkOfALookup * (1 + place - start));
    }

    /// <summary>
    /// The copies that are no larger than the lacking happiness go first, largest first, and then the others, smallest
    /// first. That leaves a small rest to small copies, whose totals lie closest together.
    /// </summary>
    private bool ExtendBySize(int length, int start, in Copy head)
    {
        var before = _copies.SizeBefore;
        var count = _head.Length + _table.Length - length;
        var others = _copies.ExtremesOf(count - 1);
        var (left, end) = (_limits.After(head), before.Length - count);
        var first = FirstWithAtMost(_copies.MostSize(left) - (before[^1] - before[end]), start, end);
        var middle = FirstWithAtMost(Math.Abs(left.LeastHappiness), first, end);

        // No copies from a place on are larger than the first few, and they must bridge the distance to the limits.
        var (distance, place) = (Math.Max(left.LeastHappiness, -left.MostHappiness), middle);
        for (; place < end && before[place + count] - before[place] >= distance; place++)
        {
            if (!Take(length, start, place, head, others[place + 1]))
            {
                return false;
            }
        }

        for (var larger = middle - 1; larger >= first; larger--)
        {
            if (!Take(length, start, larger, head, others[larger + 1]))
            {
                return false;
            }
        }

        return Spend((place - first) / 2);
    }

    /// <summary>Goes on with one more copy in the head, unless it is ruled out. False ends the search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(int length, int start, int place, in Copy head, in Extremes others)
    {
        var all = _copies.All;
        var copy = all[place];
        var longer = new Copy(head.Happiness + copy.Happiness, head.Weight + copy.Weight, head.Cost + copy.Cost, 0);
        if (!_limits.Admits(longer, others) || (place > start && all[place - 1].Rank == copy.Rank))
        {
            return true;
        }

        _head[length] = _indexes[copy.Rank];
        return length + 1 == _head.Length ? Complete(place, longer) : Extend(length + 1, place + 1, longer);
    }

    private int FirstWithAtMost(long size, int start, int end)
    {
        var all = _copies.All;
        for (var length = end - start; length > 0; length /= 2)
        {
            start += Math.Abs(all[start + (length / 2)].Happiness) > size ? (length + 1) / 2 : 0;
        }

        return start;
    }

    /// <summary>Tries each tail that reaches the target and is light enough. False ends the search.</summary>
    private bool Complete(int lastPlace, in Copy head)
    {
        var tails = _table.Tails;
        long work = WorkOfALookup;
        for (var at = LowerBound(_table.Happiness, _bound.Target - head.Happiness); at < tails.Length; work++)
        {
            var tail = tails[at];
            var isLight = head.Weight + tail.Weight <= _limits.Weight;
            if (isLight && _table.PlaceIn(tail, 0) > lastPlace)
            {
                Offer(head.Weight + tail.Weight, tail);
                work += 4 * WorkOfALookup;
            }

            at = isLight ? at + 1 : tail.NextLighter;
        }

        return Spend(work) && _limits.Weight >= _floor;
    }

    private void Offer(long weight, Tail tail)
    {
        Span<int> indexes = stackalloc int[_head.Length + _table.Length];
        _head.CopyTo(indexes);
        for (var position = 0; position < _table.Length; position++)
        {
            indexes[_head.Length + position] = _indexes[_copies.All[_table.PlaceIn(tail, position)].Rank];
        }

        _found.Add(ChosenItems.OfCopies(weight, indexes));
        _limits = TotalLimits.For(Math.Min(_limits.Weight, _found.Cutoff), _copies, _bound);
    }

    private bool Spend(long work)
    {
        _deadline.Spend(work);
        return _deadline.Work <= _workLimit;
    }
}
