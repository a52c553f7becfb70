using System.Runtime.InteropServices;

namespace AllYouCanEat;

/// <summary>One case for <see cref="Solver.Answer"/>: dishes, a goal, and any further conditions.</summary>
/// <param name="dishes">At most 1,000,000, with one copy's amounts. They may be negative.</param>
/// <param name="goal">What is asked.</param>
/// <param name="amount">The target, the budget or the sum, from -10^18 to 10^18.</param>
public sealed class Question(ReadOnlyMemory<Dish> dishes, Goal goal, long amount)
{
    /// <summary>One copy of each dish.</summary>
    public ReadOnlyMemory<Dish> Dishes => dishes;

    /// <summary>What is asked.</summary>
    public Goal Goal => goal;

    /// <summary>The target, the budget or the sum.</summary>
    public long Amount => amount;

    /// <summary>The copies of each dish, 0 to 10^9, or empty for one of each.</summary>
    public ReadOnlyMemory<int> Quantities { get; init; }

    /// <summary>The indexes, from 0, of the dishes that must be taken at least once.</summary>
    public ReadOnlyMemory<int> Required { get; init; }

    /// <summary>How far a total may be from a sum. The nearest is taken, and the lower of two as near.</summary>
    public long Tolerance { get; init; }

    /// <summary>The least number of copies to take. A sum takes at least one.</summary>
    public long MinItems { get; init; }

    /// <summary>The most copies to take, or null for any number.</summary>
    public long? MaxItems { get; init; }

    /// <summary>How many next best selections to find as well: 0 to 100.</summary>
    public int Alternatives { get; init; }

    internal bool HasNegativeDishes =>
        MemoryMarshal.Cast<Dish, long>(dishes.Span).ContainsAnyExceptInRange(0, long.MaxValue);
}
