using AllYouCanEat.Solving.Lagrangian;

namespace AllYouCanEat.Solving.Branching;

/// <summary>Finds one sort of structure in the dishes.</summary>
internal interface IGrouper
{
    /// <summary>Sorts the dishes into kinds. False if they have no such structure.</summary>
    bool TryGroup(Grouping grouping);
}

/// <summary>A grouper that learns from the branches that are hard to close.</summary>
internal interface IRefiner : IGrouper
{
    /// <summary>
    /// Takes a branch at its best multiplier, and the weight to beat. Gives a breakpoint that would help it, if any.
    /// </summary>
    long? FindBreakpoint(Branch branch, long weight);

    /// <summary>From now on, parts the dishes that have at least this happiness from the others.</summary>
    void SplitAt(long happiness);
}
