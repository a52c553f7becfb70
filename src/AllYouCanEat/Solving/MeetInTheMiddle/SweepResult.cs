namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>What a sweep, or a chunk of one, has found.</summary>
/// <param name="Weight">The lightest total of an indexed sum and a query, or else the weight to beat.</param>
/// <param name="Position">A position from that sum's to that query's, or null if no total beat the weight.</param>
/// <param name="Work">The work that it counts as.</param>
/// <param name="IsCutShort">Whether it gave up for lack of work.</param>
internal record struct SweepResult(long Weight, long? Position = null, long Work = 0, bool IsCutShort = false);
