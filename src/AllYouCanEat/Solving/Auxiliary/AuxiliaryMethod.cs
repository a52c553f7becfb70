using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Auxiliary;

/// <summary>
/// A method that runs between rounds of the core search, to find a lighter selection or prove a higher bound. One
/// that does neither rests until the core has done several times its work, so useless auxiliary methods cost a case
/// little.
/// </summary>
internal abstract class AuxiliaryMethod(int firstRound)
{
    private const int Rest = 8;

    private long _due;

    /// <summary>Runs if it is due, with effort in proportion to the work that the core search has done.</summary>
    public void RunIfDue(int round, long coreWork, Incumbent incumbent, Deadline deadline)
    {
        if (round == firstRound || (round > firstRound && coreWork >= _due))
        {
            var (gap, work) = (incumbent.Gap, deadline.Work);
            Run(coreWork);
            _due = incumbent.HasNarrowed(gap) ? 0 : coreWork + (Rest * (deadline.Work - work));
        }
    }

    protected abstract void Run(long work);
}
