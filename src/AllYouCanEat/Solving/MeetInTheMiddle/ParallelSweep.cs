using AllYouCanEat.Contracts;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>Searches the chunks of a sweep on this thread, and on any that it can borrow along the way.</summary>
internal sealed class ParallelSweep(SumMatrix sums, SumMatrix queries, Workspace workspace, Deadline deadline)
{
    /// <summary>So that a sweep that ends soon does not first start a thread on each of many cores.</summary>
    private const int NewThreadsPerChunk = 4;

    /// <summary>Some twenty milliseconds' worth.</summary>
    private const int MaxStepsOnPool = 1 << 21;

    private readonly ChunkPlanner _planner = new(sums, queries, workspace);
    private readonly BucketSearch _search = new(sums, queries, workspace);

    /// <summary>Whether a sweep of the loaded matrices with so much work is shared out.</summary>
    public bool IsLong(long work) => _planner.IsLong(work);

    /// <summary>Sweeps from a position on, and then up to it. No borrowed thread outlives the call.</summary>
    /// <returns>The queue, which has the result so far even after a failure.</returns>
    public ChunkQueue Run(long from, SweepGoal goal)
    {
        var size = _planner.BucketSize;
        _search.Reserve(size);
        using var chunks = _planner.Plan(from, goal.MaxWork).GetEnumerator();
        var queue = new ChunkQueue(chunks, goal);
        var threads = IsLong(goal.MaxWork) && deadline.Threads is { } budget ? budget : ThreadBudget.None;
        var kind = _planner.StepsIn(goal.MaxWork) > MaxStepsOnPool ? TaskCreationOptions.LongRunning : default;
        using var borrowed = new BorrowedThreads(threads, () => Help(queue, threads, size), kind);
        while (queue.HasWork)
        {
            borrowed.StartUpTo(workspace.CanSpare(BucketSearch.BytesFor(size)) ? NewThreadsPerChunk : 0);
            SearchNext(queue, _search);
        }

        return queue;
    }

    /// <summary>A borrowed thread has all its memory before it takes a chunk, so a refusal changes no result.</summary>
    private void Help(ChunkQueue queue, ThreadBudget threads, int bucketSize)
    {
        if (workspace.TryCreateSibling(BucketSearch.BytesFor(bucketSize)) is not { } own)
        {
            return;
        }

        try
        {
            var search = new BucketSearch(sums, queries, own);
            search.Reserve(bucketSize);
            while (queue.HasWork && !threads.IsExceeded)
            {
                SearchNext(queue, search);
            }
        }
        catch (Exception error) when (error is LimitReachedException or OutOfMemoryException)
        {
            // The system has refused what the budget allowed.
        }

        own.FreeAll();
    }

    /// <summary>Whatever goes wrong goes to the queue, which stops the other threads.</summary>
    private void SearchNext(ChunkQueue queue, BucketSearch search)
    {
        try
        {
            if (queue.HandOut() is var (number, chunk, goal))
            {
                queue.Complete(number, search.Run(chunk, goal, GoesOn));
                GoesOn();
            }
        }
        catch (Exception error)
        {
            queue.Fail(error);
        }

        bool GoesOn() =>
            !queue.IsOver && (deadline.HasPassed() ? throw new LimitReachedException(StopReason.TimeLimit) : true);
    }
}
