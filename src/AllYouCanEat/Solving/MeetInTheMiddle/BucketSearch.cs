using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// One thread's search of a chunk, a bucket at a time. A bucket is a range of positions so narrow that its sums fit in
/// the cache. They are indexed, and each query of the bucket then finds the lightest sum that is not further on.
/// </summary>
/// <remarks>
/// The buckets, the order of the queries and the work follow from the chunk alone. So the weight to beat decides only
/// whether the chunk's lightest total is reported, and a thread may start with one that is out of date.
/// </remarks>
internal sealed class BucketSearch(SumMatrix sums, SumMatrix queries, Workspace workspace)
{
    private readonly DominanceIndex _index = new(workspace);
    private readonly RowCursors _sums = new(sums, workspace);
    private readonly RowCursors _queries = new(queries, workspace);
    private int _size;
    private SweepResult _result;

    /// <summary>Where the cursors stand, so that a thread that takes the very next chunk need not seek.</summary>
    private long? _position;

    /// <summary>The least weight of the sums before the cursors.</summary>
    private long _lightest;

    /// <summary>No less than <see cref="Reserve"/> takes, even if each buffer is rounded up to double.</summary>
    public static long BytesFor(int bucketSize) => 330L * (bucketSize + 8);

    /// <summary>
    /// Starts a sweep, and takes all the memory for buckets of about so many sums. That must be no fewer than the rows
    /// of either matrix, so that the sums at a single position always fit.
    /// </summary>
    public void Reserve(int bucketSize)
    {
        (_size, _position) = (bucketSize, null);
        _index.Reserve(bucketSize * 3 / 2);
        _sums.Reserve(bucketSize * 3 / 2);
        _queries.Reserve(bucketSize * 3 / 2);
    }

    /// <summary>Asks now and then whether to go on, and ends at once if not.</summary>
    public SweepResult Run(Chunk chunk, SweepGoal goal, Func<bool> goesOn)
    {
        _result = new SweepResult(goal.Below);
        var (position, width) = (chunk.Start, chunk.BucketWidth);
        Seek(position);
        for (long lastCheck = 0; position < chunk.End && !goal.IsMetBy(_result);)
        {
            var (left, tried) = (chunk.End - position, (long)Math.Clamp(width, 1, Limits.MaxValue));
            tried = left <= tried + (tried / 4) ? left : tried;
            if (TrySearch(position, tried))
            {
                var (sumCount, queryCount) = (_sums.Gathered.Length, _queries.Gathered.Length);
                width = tried * Math.Min(4, (double)_size / (1 + Math.Max(sumCount, queryCount)));
                position = sumCount == 0 || queryCount == 0 ? SkipGap(position + tried, chunk.End) : position + tried;
            }
            else
            {
                width = tried / 4.0;
            }

            var isCheckDue = _result.Work - lastCheck >= Deadline.WorkBetweenChecks;
            if (_result.Work >= goal.MaxWork || (isCheckDue && !goesOn()))
            {
                return _result with { IsCutShort = position < chunk.End };
            }

            lastCheck = isCheckDue ? _result.Work : lastCheck;
        }

        return _result;
    }

    private void Seek(long position)
    {
        if (position != _position)
        {
            _sums.Seek(position);
            _queries.Seek(position);
            (_position, _lightest) = (position, _sums.Previous.Weight);
        }
    }

    /// <summary>Searches a bucket and moves past it, unless it holds too many sums or queries.</summary>
    private bool TrySearch(long start, long width)
    {
        // The index is built last, as gathering would push it out of the cache. A query counts as half a sum's work.
        _result.Work += sums.RowCount + (queries.RowCount / 2);
        if (!_queries.TryGather(start, width) || !_sums.TryGather(start, width))
        {
            _result.Work += _size;
            return false;
        }

        _index.Build(_sums.Gathered, width, _lightest);
        if (_index.FindLightest(_queries.Gathered, _result.Weight) is { } best)
        {
            (_result.Weight, _result.Position) = (best.Weight, start + best.Position);
        }

        _result.Work += _sums.Gathered.Length + (_queries.Gathered.Length / 2);
        (_position, _lightest) = (start + width, _index.Lightest);
        _sums.Advance();
        _queries.Advance();
        return true;
    }

    /// <summary>
    /// Moves on to the next sum or the next query, whichever is further, and gives its position. Sums on the way meet
    /// no query there. Queries on the way all meet the same sum, so only the lightest matters, and that is at a cursor.
    /// </summary>
    private long SkipGap(long position, long end)
    {
        var query = _queries.Next;
        if (_lightest + query.Weight < _result.Weight)
        {
            (_result.Weight, _result.Position) = (_lightest + query.Weight, position);
        }

        position = Math.Max(_sums.Next.Position, query.Position);
        if (position < end)
        {
            _result.Work += sums.RowCount + queries.RowCount;
            Seek(position);
        }

        return position;
    }
}
