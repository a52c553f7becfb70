namespace AllYouCanEat.Solving.Cardinality;

/// <summary>
/// For each number of copies and each remainder of their happiness, the last rank from which that many copies leave it.
/// </summary>
/// <remarks>
/// It is Gomory's group relaxation (1965) with a count, filled in one pass from the last rank to the first.
/// </remarks>
internal sealed class RemainderTable(int modulus, int[] lastRanks)
{
    private const int Unreached = -1;

    /// <summary>A table that takes more steps has so many remainders that it would rule out little.</summary>
    private const long MostSteps = 1 << 22;

    public static int RemainderOf(long value, int modulus) => (int)(((value % modulus) + modulus) % modulus);

    /// <summary>For up to so many copies of the ranked items. Null if it would take too long.</summary>
    public static RemainderTable? TryMake(Item[] items, int[] ranked, int modulus, int mostCopies)
    {
        var lastRanks = new int[(mostCopies + 1) * modulus];
        Array.Fill(lastRanks, Unreached);
        var reached = Array.ConvertAll(new int[mostCopies + 1], _ => new List<int>());
        reached[0].Add(0);
        var added = new int[modulus];
        long steps = 0;
        for (var rank = ranked.Length - 1; rank >= 0 && steps <= MostSteps; rank--)
        {
            // No selection has more copies with one remainder than it has in all, so further ones reach nothing new.
            var remainder = RemainderOf(items[ranked[rank]].Happiness, modulus);
            for (var copy = 0; copy < items[ranked[rank]].Copies && added[remainder]++ < mostCopies; copy++)
            {
                for (var count = mostCopies; count > 0; count--)
                {
                    steps += reached[count].Count < modulus ? AddCopy(count, remainder, rank) : 0;
                }
            }
        }

        return steps <= MostSteps ? new RemainderTable(modulus, lastRanks) : null;

        int AddCopy(int count, int remainder, int rank)
        {
            foreach (var before in reached[count - 1])
            {
                var total = before + remainder - (before + remainder >= modulus ? modulus : 0);
                if (lastRanks[(count * modulus) + total] == Unreached)
                {
                    lastRanks[(count * modulus) + total] = rank;
                    reached[count].Add(total);
                }
            }

            return reached[count - 1].Count;
        }
    }

    /// <summary>
    /// False if no such number of copies, from a rank on, has the remainder of any allowed happiness.
    /// </summary>
    public bool CanMeet(int count, int rank, in TotalLimits limits)
    {
        var row = lastRanks.AsSpan(count * modulus, modulus);
        var first = RemainderOf(limits.LeastHappiness, modulus);
        var length = (int)Math.Clamp(limits.MostHappiness - limits.LeastHappiness + 1, 0, modulus);
        var wrapped = Math.Max(first + length - modulus, 0);
        return row.Slice(first, length - wrapped).ContainsAnyInRange(rank, int.MaxValue)
            || row[..wrapped].ContainsAnyInRange(rank, int.MaxValue);
    }
}
