using AllYouCanEat.Contracts;

namespace AllYouCanEat;

/// <summary>How <see cref="BatchSolver"/> reads and solves an input.</summary>
public sealed record BatchOptions
{
    /// <summary>The longest search for one case: 60 s unless set. <see cref="TimeSpan.MaxValue"/> lifts it.</summary>
    public TimeSpan CaseTimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>
    /// The longest search for all cases together: no limit unless set. Once it has passed, the rest of the input is
    /// still read, and each case is answered if that is easy and is <c>Unknown</c> if not.
    /// </summary>
    public TimeSpan TotalTimeLimit { get; init; } = TimeSpan.MaxValue;

    /// <summary>
    /// The most threads that work at once: one a processor unless set. A long search borrows those that are idle.
    /// </summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The cap on the searches' memory: <see cref="MemoryBudget.Shared"/> unless set.</summary>
    public MemoryBudget Memory { get; init; } = MemoryBudget.Shared;

    /// <summary>The form of the input. Unless set it is a judge file, or JSON if its content says so.</summary>
    public InputFormat InputFormat { get; init; }

    /// <summary>Told, from one thread at a time, whenever more cases have been answered.</summary>
    public IProgress<BatchProgress>? Progress { get; init; }

    /// <summary>For batches that run side by side: the threads of them all, of which each may borrow.</summary>
    internal ThreadBudget? SharedThreads { get; init; }
}
