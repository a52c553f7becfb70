using AllYouCanEat.Contracts;

namespace AllYouCanEat;

/// <summary>The limits of one call to <see cref="Solver"/>.</summary>
public sealed class SolverOptions
{
    /// <summary>How long the search may run: 60 seconds unless set.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public TimeSpan TimeLimit
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero, nameof(TimeLimit));
            field = value;
        }
    } = TimeSpan.FromSeconds(60);

    /// <summary>The memory that the search draws on: <see cref="MemoryBudget.Shared"/> unless set.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public MemoryBudget Memory
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Memory));
    } = MemoryBudget.Shared;

    /// <summary>
    /// The most threads that work on the call at once, the caller's among them: one unless set. Only a long search
    /// uses more than one, and only cores that the solver's other calls leave idle. The result does not depend on it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is less than one.</exception>
    public int Threads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(Threads));
            field = value;
        }
    } = 1;

    internal ThreadBudget CreateThreadBudget() => Threads == 1 ? ThreadBudget.None : new ThreadBudget(Threads);
}
