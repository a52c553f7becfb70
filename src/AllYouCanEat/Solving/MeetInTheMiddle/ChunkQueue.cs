using System.Runtime.ExceptionServices;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Hands out the chunks of one sweep, and takes their results in the same order, whichever thread ends first. Chunks
/// after the one that ends the sweep count for nothing. So the result and the work are those of a single thread.
/// </summary>
internal sealed class ChunkQueue(IEnumerator<Chunk> chunks, SweepGoal goal)
{
    private readonly Lock _lock = new();
    private readonly Dictionary<long, SweepResult> _waiting = [];
    private SweepResult _result = new(goal.Below);
    private long _handedOut;
    private long _taken;
    private volatile bool _hasNext = chunks.MoveNext();
    private volatile bool _isOver;

    /// <summary>Of the chunks taken so far. Read it once every thread has ended.</summary>
    public SweepResult Result => _result;

    /// <summary>The limit, cancellation or fault that ended the sweep, if any.</summary>
    public ExceptionDispatchInfo? Failure { get; private set; }

    /// <summary>Whether no more results are wanted.</summary>
    public bool IsOver => _isOver;

    /// <summary>Whether a chunk is waiting for a thread.</summary>
    public bool HasWork => _hasNext && !_isOver;

    /// <summary>The next chunk, with its number for <see cref="Complete"/> and the goal as it now stands.</summary>
    public (long Number, Chunk Chunk, SweepGoal Goal)? HandOut()
    {
        lock (_lock)
        {
            if (!HasWork)
            {
                return null;
            }

            var chunk = chunks.Current;
            _hasNext = chunks.MoveNext();
            return (_handedOut++, chunk, goal with { Below = _result.Weight });
        }
    }

    public void Complete(long number, SweepResult result)
    {
        lock (_lock)
        {
            _waiting.Add(number, result);
            while (!_isOver && _waiting.Remove(_taken, out var next))
            {
                _taken++;
                _result = (next.Weight < _result.Weight ? next : _result) with { Work = _result.Work + next.Work };
                var hasMore = next.IsCutShort || _hasNext || _taken < _handedOut;
                _result.IsCutShort = hasMore && !goal.IsMetBy(_result);
                _isOver = !_result.IsCutShort || _result.Work >= goal.MaxWork;
            }
        }
    }

    public void Fail(Exception error)
    {
        lock (_lock)
        {
            Failure ??= ExceptionDispatchInfo.Capture(error);
            _isOver = true;
        }
    }
}
