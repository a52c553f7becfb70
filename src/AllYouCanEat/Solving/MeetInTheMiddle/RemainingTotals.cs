using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Lagrangian;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// How far the complements outside one list can bring its states toward the target and under the trial bound.
/// </summary>
internal struct RemainingTotals
{
    private long _mostShortfall;
    private long _tooHeavy;

    public RemainingTotals(Branch branch, ReadOnlySpan<Complement> complements, long trialBound)
    {
        (_mostShortfall, _tooHeavy) = (branch.Chosen.Happiness - branch.Target, trialBound + 1 - branch.Chosen.Weight);
        foreach (ref readonly var complement in complements)
        {
            _mostShortfall += Math.Max(0, complement.Happiness);
            _tooHeavy -= Math.Min(0, complement.Weight);
        }
    }

    /// <summary>Notes that a complement joins the list, whose states may have reduced costs up to the gap.</summary>
    public PruningLimits Without(in Complement complement, long gap)
    {
        _mostShortfall -= Math.Max(0, complement.Happiness);
        _tooHeavy += Math.Min(0, complement.Weight);
        return new PruningLimits(default, gap, _mostShortfall, _tooHeavy);
    }
}
