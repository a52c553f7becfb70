namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>A range of positions that one thread sweeps.</summary>
/// <param name="Start">Its first position.</param>
/// <param name="End">The position after its last.</param>
/// <param name="BucketWidth">The width to try for its first bucket.</param>
internal readonly record struct Chunk(long Start, long End, double BucketWidth);
