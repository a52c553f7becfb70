using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Sets the dishes of a branch that are in none of the four lists, at the least reduced cost, so that the target is
/// what a typical state from each list makes it. The counts stay as they are.
/// </summary>
internal sealed class BaseSelectionBuilder(Branch branch, FourLists lists, Workspace workspace, Deadline deadline)
{
    private const int StatesPerList = 32;

    private readonly Branch _rest = new(branch, workspace, deadline);
    private readonly MultiplierSearch _multipliers = new();
    private readonly ZeroCostMoves _moves = new(workspace, deadline);
    private readonly BufferList<int> _complemented = new(workspace);
    private readonly BufferList<int> _listed = new(workspace);

    /// <summary>For each listed dish, the share of states that complement it, and the size of its bundle.</summary>
    private readonly BufferList<(double Share, int Copies)> _usage = new(workspace);

    /// <summary>Takes the indexes of the complements that are in the lists.</summary>
    public BaseSelection Build(ReadOnlySpan<int> listed)
    {
        _complemented.Clear();
        for (var i = 0; i < 4 * StatesPerList; i++)
        {
            var (list, fraction) = (lists[i % 4], ((i / 4) + 0.5) / StatesPerList);
            list.TraceStore.Recover(list.States[(int)(fraction * list.Count)].Trace, _complemented);
        }

        deadline.Spend((2L * branch.Dishes.Length) + ((long)listed.Length * _complemented.Count / 64));
        ListDishes(listed);
        _rest.Clear();
        foreach (var group in branch.Groups)
        {
            _rest.Target -= (long)Math.Clamp(SetAside(group), -Limits.MaxValue, Limits.MaxValue);
        }

        _rest.Target = Math.Clamp(_rest.Target, 0, Limits.MaxValue);
        _multipliers.Run(_rest, Limits.MaxValue);
        return new BaseSelection(_rest, _moves.TowardTarget(_rest), branch.Target);
    }

    private void ListDishes(ReadOnlySpan<int> bundles)
    {
        _listed.Clear();
        _usage.Clear();
        foreach (var bundle in bundles)
        {
            var usage = ((double)_complemented.Items.Count(bundle) / StatesPerList, branch.Bundles.SizeOf(bundle));
            for (var index = bundle; index >= 0; index = branch.Bundles.Next(index))
            {
                _listed.Add(index);
                _usage.Add(usage);
            }
        }

        _listed.Items.Sort(_usage.Items);
    }

    /// <summary>
    /// Adds the group's other dishes to the rest. Gives the happiness that its listed ones typically add.
    /// </summary>
    private double SetAside(Group group)
    {
        var count = group.Chosen;
        double addedDishes = 0, addedHappiness = 0, variance = 0, covariance = 0;
        for (var place = group.Start; place < group.End; place++)
        {
            var (dish, isChosen) = (branch.Dishes[place], place < group.Border);
            var found = _listed.Items.BinarySearch(dish.Index);
            if (found < 0)
            {
                _rest.Add(dish);
                continue;
            }

            if (isChosen)
            {
                _rest.Take(dish);
                count--;
            }

            var (share, copies) = _usage.Items[found];
            addedDishes += isChosen ? -share : share;
            addedHappiness += (isChosen ? -share : share) * dish.Happiness;
            variance += copies * share * (1 - share);
            covariance += copies * share * (1 - share) * dish.Happiness;
        }

        _rest.EndGroup(group.IsCounted ? count : null);

        // In a counted group only the states that add no dishes on the whole matter, which a regression allows for.
        return addedHappiness - (group.IsCounted && variance > 0 ? addedDishes * covariance / variance : 0);
    }
}
