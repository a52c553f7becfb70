namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// A sum of two states, as a point of the sweep. The position of an indexed sum is its shortfall, and that of a query
/// is the most shortfall that it can make up for. So the two reach the target if the indexed sum is not further on.
/// </summary>
internal readonly record struct PairSum(long Position, long Weight);
