using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// Where many dishes have no reduced cost, the chosen selection may be anywhere among them and far from the target.
/// This brings it close at no cost, by the largest moves that do not overshoot: complements, or trades in a counted
/// group.
/// </summary>
internal sealed class ZeroCostMoves(Workspace workspace, Deadline deadline)
{
    private readonly BufferList<Complement> _moves = new(workspace);
    private readonly BufferList<Complement> _toward = new(workspace);
    private readonly BufferList<Complement> _away = new(workspace);

    public ReadOnlySpan<Complement> TowardTarget(Branch branch)
    {
        deadline.Spend(4 * branch.Dishes.Length);
        _moves.Clear();
        var sign = branch.Chosen.Happiness < branch.Target ? 1 : -1;
        var distance = Math.Abs(branch.Target - branch.Chosen.Happiness);
        foreach (var group in branch.Groups)
        {
            ListFreeComplements(branch, group, sign);
            Span<Complement> toward = _toward.Items, away = _away.Items;
            for (int i = toward.Length - 1, j = 0; i >= 0 && (!group.IsCounted || j < away.Length); i--)
            {
                // In a trade the smallest dish that does not overshoot goes the other way.
                while (group.IsCounted && j < away.Length - 1
                    && sign * (toward[i].Happiness + away[j].Happiness) > distance)
                {
                    j++;
                }

                var step = sign * (toward[i].Happiness + (group.IsCounted ? away[j].Happiness : 0));
                if (step > 0 && step <= distance)
                {
                    distance -= step;
                    _moves.Add(toward[i]);
                    if (group.IsCounted)
                    {
                        _moves.Add(away[j++]);
                    }
                }
            }
        }

        return _moves.Items;
    }

    private static int BySize(Complement a, Complement b) =>
        (Math.Abs(a.Happiness), a.Index).CompareTo((Math.Abs(b.Happiness), b.Index));

    private void ListFreeComplements(Branch branch, Group group, int direction)
    {
        _toward.Clear();
        _away.Clear();
        var threshold = group.Threshold(branch.Dishes, branch.Multiplier);
        for (var place = group.Start; place < group.End && !group.IsSettled; place++)
        {
            var (dish, sign) = (branch.Dishes[place], place < group.Border ? -1 : 1);
            if (branch.Multiplier.Cost(dish) == threshold)
            {
                var complement = new Complement(dish.Index, sign * dish.Happiness, sign * dish.Weight, 0);
                (sign == direction ? _toward : _away).Add(complement);
            }
        }

        _toward.Items.Sort(BySize);
        _away.Items.Sort(BySize);
    }
}
