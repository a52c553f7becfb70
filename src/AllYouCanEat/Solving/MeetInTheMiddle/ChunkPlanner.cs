using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>Cuts a sweep into chunks of about equal work. It goes by the lists alone, never by the threads.</summary>
internal sealed class ChunkPlanner(SumMatrix sums, SumMatrix queries, Workspace workspace)
{
    /// <summary>So many sums, with their index, fit in the second-level cache.</summary>
    private const int CachedSums = 1 << 14;

    /// <summary>A third of a millisecond's worth, which repays the waking of a thread.</summary>
    private const int ShortChunk = 1 << 15;

    /// <summary>A borrowed thread ends its chunk before it is given back, so this is some ten milliseconds.</summary>
    private const int LongChunk = 1 << 20;

    /// <summary>The sums that a bucket should hold: at least two for each row, if the budget allows.</summary>
    public int BucketSize
    {
        get
        {
            var rows = Math.Max(sums.RowCount, queries.RowCount);
            var cached = Math.Min(CachedSums, 2 * Math.Max(sums.ColumnCount, queries.ColumnCount));
            return Math.Max(rows, Math.Min(workspace.MaxStates, Math.Max(2 * rows, cached)));
        }
    }

    /// <summary>About how many sums a sweep with so much work passes, and as many queries.</summary>
    public long StepsIn(long work) => Math.Min(work / 2, Math.Max(sums.Count, queries.Count));

    /// <summary>Whether a sweep with so much work is worth cutting up.</summary>
    public bool IsLong(long work) => StepsIn(work) >= 3 * ChunkSize(work);

    /// <summary>
    /// The chunks from a position to the last query, and then those before it. A query that comes before the first sum
    /// has no partner, and the first chunk's search takes in the sums that come before the first query.
    /// </summary>
    public IEnumerable<Chunk> Plan(long from, long work)
    {
        var (first, end) = (Math.Max(sums.FirstPosition, queries.FirstPosition), queries.LastPosition + 1);
        var middle = Math.Min(Math.Max(from, first), end);
        var width = sums.Spacing * BucketSize;
        foreach (var (rangeStart, rangeEnd) in new[] { (middle, end), (first, middle) })
        {
            for (var start = rangeStart; start < rangeEnd;)
            {
                var chunk = IsLong(work) ? Cut(start, rangeEnd, width, ChunkSize(work)) : new(start, rangeEnd, width);
                (start, width) = (chunk.End, chunk.BucketWidth);
                yield return chunk;
            }
        }
    }

    /// <summary>
    /// The sums, or the queries if they are more, that a chunk should hold. Seeking its start can cost most of a
    /// bucket, so it has at least two, and eight if that still leaves enough chunks to share.
    /// </summary>
    private long ChunkSize(long work) => Math.Max(
        Math.Clamp(StepsIn(work) / 12, 2L * BucketSize, 8L * BucketSize),
        Math.Min(Math.Clamp(StepsIn(work) / 64, ShortChunk, LongChunk), 4L * workspace.MaxStates));

    /// <summary>Doubles or halves a guess until the chunk holds about as many sums as are wanted.</summary>
    private Chunk Cut(long start, long end, double bucketWidth, long wanted)
    {
        var (sumsBefore, queriesBefore) = (sums.EstimateBefore(start), queries.EstimateBefore(start));
        var (tooNarrow, tooWide) = (0L, end - start + 1);
        var width = (long)Math.Min(bucketWidth * wanted / BucketSize, Limits.MaxValue);
        while (true)
        {
            width = Math.Clamp(width, tooNarrow + 1, tooWide - 1);
            var sumCount = sums.EstimateBefore(start + width) - sumsBefore;
            var queryCount = queries.EstimateBefore(start + width) - queriesBefore;

            // Where either kind is missing, the search skips the other.
            var count = sumCount == 0 || queryCount == 0 ? 0 : Math.Max(sumCount, queryCount);
            (tooNarrow, tooWide) = count > wanted ? (tooNarrow, width) : (width, tooWide);
            if (Math.Abs(count - wanted) <= wanted / 2 || tooWide - tooNarrow == 1)
            {
                return new Chunk(start, start + width, (double)width * BucketSize / Math.Max(count, BucketSize));
            }

            width = Math.Min(2 * width, tooNarrow + ((tooWide - tooNarrow) / 2));
        }
    }
}
