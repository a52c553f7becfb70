using System.Numerics;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Looks for a selection that meets a tight bound, where there are far too many to try all. Four lists take some of
/// the complements, the other dishes are set so that the target falls among the lists' sums, and those are swept where
/// they lie densest. L steps then try about L^3 selections near the target (Wagner, 2002). It proves nothing.
/// </summary>
internal sealed class Sampling(Branch branch, FourLists lists, Workspace workspace, Deadline deadline)
{
    /// <summary>Most states are near their list's limit, so a third of the gap each suits four of them.</summary>
    private const long ListGap = Complements.FullGap / 3;

    private const int MaxOutliers = 40;

    private readonly BaseSelectionBuilder _baseBuilder = new(branch, lists, workspace, deadline);
    private readonly BufferList<Complement> _candidates = new(workspace);
    private readonly BufferList<int> _listed = new(workspace);

    /// <summary>Takes the branch's complements by ascending reduced cost, and leaves the branch as it is.</summary>
    public void Run(Complements complements, long trialBound, long enough, long work)
    {
        // The complements of least reduced cost give the densest sums. But where reduced costs come from rounding, only
        // a selection that uses up the gap can meet the target exactly, so a second try takes complements from all
        // over.
        var length = (int)Math.Clamp(work / 96, 1, Math.Max(1, workspace.MaxStates / 8));
        var excess = complements.Freedom() / (1 + (2.5 * BitOperations.Log2((uint)length)));
        var tries = excess > 1 && complements.Items[^1].ReducedCost > 0 ? 2 : 1;
        for (var i = 0; i < tries && lists.Lightest > enough; i++)
        {
            var untilWork = deadline.Work + (work / tries);
            Pick(complements.Items, stride: i == 0 ? 1 : excess * excess);
            if (FillLists(new RemainingTotals(branch, complements.Items, trialBound), length, untilWork))
            {
                var selection = _baseBuilder.Build(_listed.Items);
                lists.Sweep(selection, startsDensest: true, enough, Math.Max(untilWork, deadline.Work + (work / 4)));
            }
        }
    }

    /// <summary>
    /// Where most dishes leave one remainder, the outliers come first: only they reach the other totals.
    /// </summary>
    private void Pick(ReadOnlySpan<Complement> complements, double stride)
    {
        var modulus = Modulus.Find(branch.Dishes, default(HappinessMeasure), deadline);
        deadline.Spend(complements.Length);
        _candidates.Clear();
        for (var i = 0; i < complements.Length && _candidates.Count < MaxOutliers; i++)
        {
            if (modulus.IsOutlier(Math.Abs(complements[i].Happiness)) && complements[i].ReducedCost <= ListGap)
            {
                _candidates.Add(complements[i]);
            }
        }

        for (double at = 0; at < complements.Length && complements[(int)at].ReducedCost <= ListGap; at += stride)
        {
            if (!modulus.IsOutlier(Math.Abs(complements[(int)at].Happiness)))
            {
                _candidates.Add(complements[(int)at]);
            }
        }
    }

    private bool FillLists(RemainingTotals whole, int length, long untilWork)
    {
        // A bucket grows with the outer lists, so a very long turn lengthens only the inner ones.
        var inner = (int)Math.Clamp((untilWork - deadline.Work) / 512, length, workspace.MaxStates);
        ReadOnlySpan<int> lengths = [inner, inner, length, length];
        Span<RemainingTotals> remaining = [whole, whole, whole, whole];
        lists.Start();
        _listed.Clear();
        foreach (var complement in _candidates.Items)
        {
            var shortest = 0;
            for (var i = 1; i < 4; i++)
            {
                var isShorter = (long)lists[i].Count * lengths[shortest] < (long)lists[shortest].Count * lengths[i];
                shortest = isShorter ? i : shortest;
            }

            if (lists[shortest].Count >= lengths[shortest] || deadline.Work >= untilWork)
            {
                break;
            }

            _listed.Add(complement.Index);
            var limits = remaining[shortest].Without(complement, ListGap);
            lists[shortest].Extend(complement.Index, complement.Change, limits);
            if (lists[shortest].Count == 0)
            {
                return false;
            }
        }

        return true;
    }
}
