using AllYouCanEat.Contracts;

namespace AllYouCanEat.Solving.Resources;

/// <summary>
/// The threads that one step of a search has borrowed. Each gives itself back when it ends. The search's own thread
/// must be able to do all the work alone, as it never waits for one that has not started.
/// </summary>
/// <param name="threads">Where they are borrowed.</param>
/// <param name="work">What each does. It must not throw, and should end soon once the budget is exceeded.</param>
/// <param name="options">
/// Work that takes milliseconds goes to the thread pool, which starts it sooner. Longer work needs its own threads.
/// </param>
internal sealed class BorrowedThreads(ThreadBudget threads, Action work, TaskCreationOptions options) : IDisposable
{
    private readonly CountdownEvent _unreturned = new(1);
    private int _unstarted;

    /// <summary>Starts more, for as long as one is idle.</summary>
    public void StartUpTo(int count)
    {
        for (; count > 0 && threads.TryBorrow(); count--)
        {
            _unreturned.AddCount();
            Interlocked.Increment(ref _unstarted);
            try
            {
                _ = Task.Factory.StartNew(Run, CancellationToken.None, options, TaskScheduler.Default);
            }
            catch (TaskSchedulerException)
            {
                // The system has no thread to give.
                return;
            }
        }
    }

    /// <summary>Gives back those that have not started, and waits for the others to end.</summary>
    public void Dispose()
    {
        while (Interlocked.Decrement(ref _unstarted) >= 0)
        {
            GiveBack();
        }

        _unreturned.Signal();
        _unreturned.Wait();
        _unreturned.Dispose();
    }

    private void Run()
    {
        if (Interlocked.Decrement(ref _unstarted) < 0)
        {
            return;
        }

        try
        {
            work();
        }
        finally
        {
            GiveBack();
        }
    }

    private void GiveBack()
    {
        threads.Return();
        _unreturned.Signal();
    }
}
