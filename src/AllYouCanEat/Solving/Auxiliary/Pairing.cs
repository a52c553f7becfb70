using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Auxiliary;

/// <summary>
/// Meets the core's states with a second list, built from dishes outside the core (Horowitz and Sahni, 1974). One
/// sweep tries as many selections as the product of the two lengths. That finds the selection that meets a tight
/// bound, and if the second list holds every undecided dish it ends the search.
/// </summary>
internal sealed class Pairing(Core core, Workspace workspace, Deadline deadline)
    : AuxiliaryMethod(firstRound: 0)
{
    private readonly BufferList<CoreComplement> _drops = new(workspace);
    private readonly BufferList<CoreComplement> _adds = new(workspace);
    private readonly StateList _second = new(workspace, deadline);

    private int Outside => _drops.Count + _adds.Count;

    protected override void Run(long work)
    {
        try
        {
            PairSingly(core.Taken, _drops);
            PairSingly(core.Left, _adds);
            if (!core.IsSolved)
            {
                PairLists(work);
            }
        }
        finally
        {
            core.Publish();
        }
    }

    private void PairSingly(NonCoreDishes side, BufferList<CoreComplement> complements)
    {
        side.ListComplements(core.Dishes, core.Relaxation, core.Cutoff, complements);
        deadline.Spend(complements.Count);
        var items = complements.Items;
        for (var i = 0; i < items.Length && !core.IsSolved; i++)
        {
            core.Pair(items[i]);
        }
    }

    private void PairLists(long work)
    {
        Build(deadline.Work + (work / 2), Math.Min(core.List.Count, workspace.MaxStates / 4));
        Sweep();
        if (Outside == 0)
        {
            core.ProveExhausted();
        }
    }

    /// <summary>
    /// Draws dishes from all over, since those nearest the break tend to be alike and reach few totals, and from the
    /// side that keeps the totals centred.
    /// </summary>
    private void Build(long untilWork, int untilStates)
    {
        _second.Start(core.Origin);
        var random = new PseudoRandom((ulong)untilStates);
        var limits = new PruningLimits(core.Relaxation.StateBound, core.Cutoff, Limits.MaxValue, Limits.MaxValue + 1);
        long drift = 0;
        while (Outside > 0 && _second.Count < untilStates && deadline.Work < untilWork)
        {
            var complements = _drops.Count == 0 || (_adds.Count > 0 && drift <= 0) ? _adds : _drops;
            ref var drawn = ref complements.Items[random.Below(complements.Count)];
            var complement = drawn;
            drawn = complements.Pop();
            drift += complement.Happiness;
            _second.Extend(complement.Place, complement.Change, limits);
        }
    }

    private void Sweep()
    {
        deadline.Spend(core.List.Count + _second.Count);

        // Each of the two states counts the origin once.
        var origin = core.Origin;
        var (first, second, weight) = StateList.LightestPair(
            core.List.States, _second.States, origin.Shortfall, core.Cutoff + origin.Weight + 1);
        if (first >= 0)
        {
            var (firstTrace, secondTrace) = (core.List.States[first].Trace, _second.States[second].Trace);
            core.Record(weight - origin.Weight, [(core.List, firstTrace), (_second, secondTrace)]);
        }
    }
}
