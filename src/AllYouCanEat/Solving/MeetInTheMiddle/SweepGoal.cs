namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>What a sweep looks for, and for how long.</summary>
/// <param name="Below">The weight to beat.</param>
/// <param name="Enough">A weight that ends the sweep once it is found.</param>
/// <param name="MaxWork">The work at which to give up.</param>
internal readonly record struct SweepGoal(long Below, long Enough, long MaxWork)
{
    public bool IsMetBy(in SweepResult result) => result.Position is not null && result.Weight <= Enough;
}
