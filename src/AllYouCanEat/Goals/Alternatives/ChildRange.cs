namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// The children of one subproblem that first differ from its best selection at a place from Start up to End. They wait
/// as one, under the least of their bounds, since a million of them may never be needed.
/// </summary>
internal sealed record ChildRange(Subproblem Parent, int Start, int End, PartialSelection Before, long Bound);
