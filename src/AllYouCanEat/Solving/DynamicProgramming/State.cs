using AllYouCanEat.Solving.Bounds;

namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>A selection with some dishes complemented, or the change that complementing them makes.</summary>
/// <param name="Shortfall">The happiness that it lacks, or a surplus if negative.</param>
/// <param name="Weight">Its true weight.</param>
/// <param name="BoundTerm">The sum that its bound starts from. The owner of the list chooses what is summed.</param>
/// <param name="Trace">Its complements, for the <see cref="TraceStore"/>.</param>
internal record struct State(long Shortfall, long Weight, long BoundTerm, ulong Trace);

/// <summary>What the dishes that are not yet in a list can still do for its states.</summary>
/// <param name="StateBound">The bound that their best efficiencies give.</param>
/// <param name="Cutoff">The most that the bound of a state may be.</param>
/// <param name="MostShortfall">All the happiness that can be added.</param>
/// <param name="TooHeavy">A weight that stays above the cutoff even if all is dropped that can be.</param>
internal readonly record struct PruningLimits(StateBound StateBound, long Cutoff, long MostShortfall, long TooHeavy);
