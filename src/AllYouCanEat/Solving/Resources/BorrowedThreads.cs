using AllYouCanEat.Contracts;

namespace AllYouCanEat.Solving.Resources;

/// <summary>
/// The threads that one step of a search has borrowed. Each gives itself back when it ends. Only the search's own
/// thread calls this, and it must be able to do all the work alone.
/// </summary>
/// <param name="threads">Where they are borrowed.</param>
/// <param name="work">What each does. It must not throw, and should end soon once the budget is exceeded.</param>
internal sealed class BorrowedThreads(ThreadBudget threads, Action work) : IDisposable
{
    private readonly List<Thread> _started = [];

    /// <summary>Starts more, for as long as one is idle.</summary>
    public void StartUpTo(int count)
    {
        _started.RemoveAll(thread => !thread.IsAlive);
        for (; count > 0 && threads.TryBorrow(); count--)
        {
            var thread = new Thread(Run) { IsBackground = true, Name = nameof(AllYouCanEat) };
            try
            {
                thread.Start();
            }
            catch (Exception error) when (error is OutOfMemoryException or ThreadStartException)
            {
                threads.Return();
                return;
            }

            _started.Add(thread);
        }
    }

    /// <summary>Waits for them all to end.</summary>
    public void Dispose() => _started.ForEach(thread => thread.Join());

    private void Run()
    {
        work();
        threads.Return();
    }
}
