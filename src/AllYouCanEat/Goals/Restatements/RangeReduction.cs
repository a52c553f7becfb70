using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>Rules out counts that no selection within a cutoff has. Each way says whether it gained much.</summary>
/// <param name="Ranges">What is narrowed.</param>
/// <param name="Indexes">The open items' places in the ranges.</param>
/// <param name="Open">The case of the open copies.</param>
/// <param name="Cutoff">For the open copies. It is not below their bound.</param>
internal readonly record struct RangeReduction(CountRanges Ranges, int[] Indexes, CountedCase Open, long Cutoff)
{
    private const int ManyCopies = 16;

    /// <summary>Keeps the counts whose reduced costs fit in the gap, if that closes an eighth of the copies.</summary>
    public bool ByReducedCosts(LagrangianBound bound)
    {
        var (gap, changes) = (bound.GapTo(Cutoff), Ranges.Changes);
        long closed = 0;
        for (var i = 0; i < Indexes.Length; i++)
        {
            var (cost, copies) = (bound.ReducedCost(Open.Items[i]), Open.Items[i].Copies);
            var size = Int128.Abs(cost);
            var kept = size > gap ? 0 : size == 0 || copies == 1 ? copies : (int)Int128.Min(gap / size, copies);
            var least = Ranges[Indexes[i]].Least + (cost < 0 ? copies - kept : 0);
            Ranges.Narrow(Indexes[i], least, least + kept);
            closed += copies - kept;
        }

        if (8 * closed >= Open.CountCopies())
        {
            return true;
        }

        Ranges.UndoTo(changes);
        return false;
    }

    /// <summary>
    /// The item whose count the relaxation rounded has no reduced cost. Its counts far below that one, and those far
    /// above, are each ruled out if their own relaxation is above the cutoff.
    /// </summary>
    public bool ByProbing(CountedRelaxation relaxation, QuestionLimits limits)
    {
        var split = relaxation.Split;
        var (count, copies) = (relaxation.Counts[split], Open.Items[split].Copies);
        if (copies < ManyCopies)
        {
            return false;
        }

        var (least, most) = (Math.Max(count - (copies / 8), 0), Math.Min(count + (copies / 8), copies));
        least = least > 0 && IsRuledOut(split, 0, least - 1, limits) ? least : 0;
        most = most < copies && IsRuledOut(split, most + 1, copies, limits) ? most : copies;
        if (most - least > copies - (copies / 4))
        {
            return false;
        }

        var taken = Ranges[Indexes[split]].Least;
        Ranges.Narrow(Indexes[split], taken + least, taken + most);
        return true;
    }

    private bool IsRuledOut(int index, int least, int most, QuestionLimits limits)
    {
        Item[] items = [.. Open.Items];
        var taken = default(Totals).Plus(items[index], least);
        items[index] = items[index] with { Copies = most - least };
        return CountedRelaxation.Solve(Open.After(taken, items), limits) is not { } relaxation
            || taken.Weight + relaxation.Bound.Weight > Cutoff;
    }
}
