using System.Diagnostics;
using AllYouCanEat.Solving;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>The time and the memory of one whole question, which all of its searches share.</summary>
/// <remarks>
/// Searches take turns by counted work. The clock never changes their course: it only ends the question. So whatever is
/// proven comes out the same with any time limit.
/// </remarks>
internal sealed class QuestionLimits(CaseSolver solver, int dishes, TimeSpan timeLimit, CancellationToken cancellation)
{
    private readonly long _started = Stopwatch.GetTimestamp();

    /// <summary>
    /// The work that is done even with no time left, which answers a small or easy question whole. A very large one
    /// gets only a few passes over its dishes, so that it does not run for seconds past its limit.
    /// </summary>
    private readonly long _freeWork = (1 << 19) + Math.Min(64L * dishes, (1 << 21) + (8L * dishes));

    /// <summary>
    /// What may be kept of selections. It is not reserved, since the solver may wait for the whole budget, and a
    /// search that waits must hold none. Most of it is the result, which outlives the question.
    /// </summary>
    private long _bytesLeft = Math.Max(solver.Budget.Bytes / 4, 1 << 20);

    public CaseSolver Solver => solver;

    public CancellationToken Cancellation => cancellation;

    public long Work { get; private set; }

    /// <summary>The limit that has cut a search short. Once there is one, nothing more counts as proven.</summary>
    public StopReason Reason { get; private set; }

    public long FreeWorkLeft => Math.Max(_freeWork - Work, 0);

    public TimeSpan TimeLeft => new(Math.Max(timeLimit.Ticks - Stopwatch.GetElapsedTime(_started).Ticks, 0));

    public void Spend(long work) => Work += work;

    /// <summary>Asked only when there is more to do, since a refusal ends the question.</summary>
    public bool CanContinue()
    {
        cancellation.ThrowIfCancellationRequested();
        if (Reason == StopReason.None && FreeWorkLeft == 0 && TimeLeft == TimeSpan.Zero)
        {
            Reason = StopReason.TimeLimit;
        }

        return Reason == StopReason.None;
    }

    /// <summary>Takes note of how a search stopped. One that only reached its limit of work ends nothing.</summary>
    public void Stop(StopReason reason)
    {
        var isWorkLimit = reason == StopReason.TimeLimit && TimeLeft > TimeSpan.Zero;
        Reason = Reason == StopReason.None && !isWorkLimit ? reason : Reason;
    }

    /// <summary>Counts ints that are kept until the question ends. If they do not fit, it ends.</summary>
    public void CountKept(long numbers)
    {
        _bytesLeft -= numbers * sizeof(int);
        Stop(_bytesLeft < 0 ? StopReason.MemoryLimit : StopReason.None);
    }
}
