using AllYouCanEat.Tables.Cases;

namespace AllYouCanEat.Tables.Totals;

/// <summary>Finds the dishes that may be totals although they have no label: by their sums, or their place.</summary>
internal static class UnlabelledTotals
{
    // Among fewer rows a lone match is too often chance.
    private const int FewestRows = 3;

    private const int MaxFooterRows = 8;

    /// <summary>The rows that hold the sum of their neighbours, in order.</summary>
    public static IEnumerable<int> Find(TableRows rows)
    {
        var (found, starts) = (Below(rows), rows.Lines.BlockStarts);
        for (var block = 0; block < starts.Count; block++)
        {
            AddAbove(rows, starts[block], block + 1 < starts.Count ? starts[block + 1] : rows.Count, found);
        }

        if (starts.Count > 1)
        {
            AddAbove(rows, 0, rows.Count, found);
        }

        return found.Distinct().Order();
    }

    /// <summary>The few rows with amounts but no names that end a table of mostly named rows.</summary>
    public static IEnumerable<int> FindFooter(TableRows rows)
    {
        var start = rows.Count;
        while (start > 0 && rows.Names?[start - 1].IsEmpty == true)
        {
            start--;
        }

        var isFooter = start > 0 && rows.Count - start is > 0 and <= MaxFooterRows
            && 4 * Enumerable.Range(0, start).Count(row => rows.Names![row].IsEmpty) <= start;
        return Enumerable.Range(start, isFooter ? rows.Count - start : 0).Where(row => rows.Weight.Units[row] != 0);
    }

    /// <summary>The rows that stand below their run, which starts at a gap, after such a row, or at the top.</summary>
    private static List<int> Below(TableRows rows)
    {
        ReadOnlySpan<long> happiness = rows.Happiness.Units, weight = rows.Weight.Units;
        var (found, starts, previous) = (new List<int>(), rows.Lines.BlockStarts, -1);

        // Totals that are found count in neither sum. The sum of all is the earlier runs and the current one.
        (long Happiness, long Weight) run = default, earlier = default;
        for (int row = 0, start = 0, block = 1, gap = starts.ElementAtOrDefault(1); row < weight.Length; row++)
        {
            // Nearly every row only adds to the run.
            var (runHappiness, runWeight) = run;
            for (var last = gap > 0 ? gap : weight.Length - 1; row < last; row++)
            {
                if (weight[row] == runWeight || weight[row] == runWeight + earlier.Weight)
                {
                    break;
                }

                (runHappiness, runWeight) = (runHappiness + happiness[row], runWeight + weight[row]);
            }

            run = (runHappiness, runWeight);
            var isOfAll = weight[row] == earlier.Weight + run.Weight && row >= FewestRows
                && happiness[row] == earlier.Happiness + run.Happiness;
            var isOfRun = weight[row] == run.Weight && happiness[row] == run.Happiness && row - start >= 2;
            var isTotal = (isOfAll || isOfRun) && (weight[row] | happiness[row]) != 0;
            if (isTotal)
            {
                var followsTotal = previous >= 0 && previous == start - 1;
                var isLikely = isOfAll || row - start >= FewestRows || rows.Names?[row].IsEmpty == true;
                found.AddRange(followsTotal ? [previous, row] : isLikely ? [row] : []);
                previous = row;
            }

            if (isTotal || row == gap)
            {
                (earlier, run) = ((earlier.Happiness + run.Happiness, earlier.Weight + run.Weight), default);
                start = isTotal ? row + 1 : row;
                gap = row == gap ? starts.ElementAtOrDefault(++block) : gap;
            }

            run = isTotal ? run : (run.Happiness + happiness[row], run.Weight + weight[row]);
        }

        // A match by chance on the way must not hide a total at the end.
        return previous >= 0 && EndsInSum(happiness) && EndsInSum(weight) ? [.. found, weight.Length - 1] : found;
    }

    private static bool EndsInSum(ReadOnlySpan<long> units)
    {
        var rest = units[^1];
        foreach (var amount in units[..^1])
        {
            rest -= amount;
        }

        return rest == 0 && units.Length > FewestRows;
    }

    /// <summary>Adds the rows that stand above their runs, if they and their runs make up a whole block.</summary>
    private static void AddAbove(TableRows rows, int start, int end, List<int> found)
    {
        ReadOnlySpan<long> happiness = rows.Happiness.Units, weight = rows.Weight.Units;
        var count = found.Count;
        for (var total = start; total < end && end - start > FewestRows;)
        {
            var (row, run) = (total + 1, (Happiness: 0L, Weight: 0L));
            for (; row < end && (Math.Abs(run.Weight) < Math.Abs(weight[total]) || weight[row] == 0); row++)
            {
                run = (run.Happiness + happiness[row], run.Weight + weight[row]);
            }

            if (run != (happiness[total], weight[total]) || row - total <= 2 || weight[total] == 0)
            {
                found.RemoveRange(count, found.Count - count);
                return;
            }

            found.Add(total);
            total = row;
        }
    }
}
