using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Tries every selection whose reduced costs fit in the gap, by meeting in the middle. One side takes the complements
/// with the least reduced cost, and the other the many of which only a few fit together. Complements that no list has
/// memory for are tried depth first, so the search ends in any budget, given time.
/// </summary>
internal sealed class ExhaustiveSearch(FourLists lists, Workspace workspace, Deadline deadline)
{
    /// <summary>So few dishes are finished by four lists in 2^33 steps, whatever their values.</summary>
    private const int FewDishes = 66;

    /// <summary>Beside a long list, this gives more sums than there is time for.</summary>
    private const int MaxOuter = 1 << 14;

    private readonly BufferList<Complement> _path = new(workspace);
    private readonly BufferList<int> _positions = new(workspace);

    /// <summary>
    /// Whether the quicker ways have had their chance, once a turn has this much work, so that it is time to try all
    /// selections in one search. That takes at most 2^(N/2) steps, and the turns so far are a small share of them.
    /// </summary>
    public static bool IsTimeToFinish(int dishCount, long work) =>
        dishCount <= FewDishes && work >= 1L << Math.Clamp((dishCount / 2) - 5, 19, dishCount > 62 ? 24 : 23);

    /// <summary>Takes the complements by ascending reduced cost. False if the work passes the mark first.</summary>
    public bool Run(Branch branch, ReadOnlySpan<Complement> complements, long trialBound, long enough, long untilWork)
    {
        var whole = new RemainingTotals(branch, complements, trialBound);
        Span<RemainingTotals> remaining = [whole, whole, whole, whole];
        Span<int> growing = [0, 1];
        Span<InnerListRule> rules = [new(takesCheapest: true), new(takesCheapest: false)];
        lists.Start();
        while (!complements.IsEmpty && (growing[0] < 4 || growing[1] < 4))
        {
            var side = growing[1] >= 4 || (growing[0] < 4 && SumsOf(0) < SumsOf(1)) ? 0 : 1;
            var (index, complement) = (growing[side], side == 0 ? complements[0] : complements[^1]);
            var (list, before) = (lists[index], lists[index].Count);
            complements = side == 0 ? complements[1..] : complements[..^1];
            list.Extend(complement.Index, complement.Change, remaining[index].Without(complement, Complements.FullGap));
            if (list.Count == 0 || deadline.Work >= untilWork)
            {
                return list.Count == 0;
            }

            var isFull = index < 2
                ? rules[side].IsLongEnough(complement, before, list.Count, complements, untilWork - deadline.Work)
                : list.Count >= MaxOuter;
            growing[side] += isFull || list.Count >= workspace.MaxStates ? 2 : 0;
        }

        return SweepEachSubset(branch, complements, enough, untilWork);
    }

    private long SumsOf(int side) => (long)lists[side].Count * lists[side + 2].Count;

    private bool SweepEachSubset(Branch branch, ReadOnlySpan<Complement> complements, long enough, long untilWork)
    {
        _path.Clear();
        _positions.Clear();
        var (next, gap) = (0, Complements.FullGap);
        while (lists.Sweep(new(branch, _path.Items, branch.Target), startsDensest: false, enough, untilWork))
        {
            while (next == complements.Length || complements[next].ReducedCost > gap)
            {
                if (_path.Count == 0)
                {
                    return true;
                }

                (next, gap) = (_positions.Pop() + 1, gap + _path.Pop().ReducedCost);
            }

            if (lists.Lightest <= enough || deadline.Work >= untilWork)
            {
                return lists.Lightest <= enough;
            }

            _positions.Add(next);
            _path.Add(complements[next]);
            gap -= complements[next++].ReducedCost;
            deadline.Spend(_path.Count);
        }

        return false;
    }
}
