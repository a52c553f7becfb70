namespace AllYouCanEat.Contracts;

/// <summary>
/// Counts the threads at work against a limit, and lends the idle ones to long searches. A thread with work of its own
/// never waits: it is counted even past the limit, and a borrowed thread that sees this stops.
/// </summary>
/// <param name="limit">The most threads that may work at once.</param>
/// <param name="parent">A wider budget that the same threads count against, if any.</param>
internal sealed class ThreadBudget(int limit, ThreadBudget? parent)
{
    private static readonly ThreadBudget Process = new(Environment.ProcessorCount, null);

    [ThreadStatic]
    private static bool t_isCounted;

    private readonly ThreadBudget? _parent = parent;
    private int _limit = limit;
    private int _idle = limit;
    private int _loans;

    /// <summary>A budget that also keeps to the cores that the rest of the process leaves idle.</summary>
    public ThreadBudget(int limit)
        : this(limit, Process)
    {
    }

    /// <summary>Lends nothing. Its threads still count against the process's cores.</summary>
    public static ThreadBudget None { get; } = new(0);

    /// <summary>Whether <see cref="TryBorrow"/> would succeed just now.</summary>
    public bool HasIdle => Volatile.Read(ref _idle) > 0 && _parent is null or { HasIdle: true };

    /// <summary>How many times a thread has been lent.</summary>
    public int Loans => Volatile.Read(ref _loans);

    /// <summary>Whether more threads are at work than this budget or a wider one allows.</summary>
    public bool IsExceeded => Volatile.Read(ref _idle) < 0 || _parent is { IsExceeded: true };

    /// <summary>For a host that reports more processors than the process has cores.</summary>
    public static void SetProcessCores(int cores) =>
        Process.AddIdle(cores - Interlocked.Exchange(ref Process._limit, cores));

    /// <summary>Counts this thread until it disposes of the result. A thread is never counted twice.</summary>
    public Lease Enter()
    {
        if (t_isCounted)
        {
            return default;
        }

        t_isCounted = true;
        AddIdle(-1);
        return new Lease(this);
    }

    /// <summary>Counts one more thread, if one is idle. <see cref="Return"/> must follow.</summary>
    public bool TryBorrow()
    {
        for (int idle; (idle = Volatile.Read(ref _idle)) > 0;)
        {
            if (Interlocked.CompareExchange(ref _idle, idle - 1, idle) == idle)
            {
                if (_parent?.TryBorrow() != false)
                {
                    Interlocked.Increment(ref _loans);
                    return true;
                }

                Interlocked.Increment(ref _idle);
                break;
            }
        }

        return false;
    }

    public void Return() => AddIdle(1);

    private void AddIdle(int count)
    {
        Interlocked.Add(ref _idle, count);
        _parent?.AddIdle(count);
    }

    /// <summary>To be disposed of on the thread that entered.</summary>
    public readonly struct Lease(ThreadBudget? budget) : IDisposable
    {
        public void Dispose()
        {
            if (budget is not null)
            {
                t_isCounted = false;
                budget.Return();
            }
        }
    }
}
