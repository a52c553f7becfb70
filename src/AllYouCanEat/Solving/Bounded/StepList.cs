using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounded;

/// <summary>
/// Adds or drops copies of a type. Among equal reduced costs, the small steps of large types come first: their
/// sums have the most residues, and need the fewest periods.
/// </summary>
internal readonly record struct Step(Int128 ReducedCost, int Rank, int Type, long Copies) : IComparable<Step>
{
    public int CompareTo(Step other) =>
        (ReducedCost, Rank, other.Type).CompareTo((other.ReducedCost, other.Rank, Type));
}

/// <summary>
/// The steps that a <see cref="ResidueSearch"/> may take from the base selection. Each goes up or down by at most as
/// many counts as the earlier ones of its type cover, so together they make every count of the window.
/// </summary>
internal sealed class StepList(
    Aggregation problem, BoundedRelaxation relaxation, Workspace workspace, Deadline deadline)
{
    private readonly BufferList<Step> _steps = new(workspace);

    /// <summary>In ascending order.</summary>
    public Span<Step> Items => _steps.Items;

    /// <summary>Where periods are not limited, a tied type that is a whole number of them needs no steps.</summary>
    public void List(long trialBound, Dish period, bool isLimited, long divisor)
    {
        var windows = relaxation.WindowsFor(trialBound);
        _steps.Clear();
        for (var type = 0; type < windows.Length; type++)
        {
            var (cost, happiness) = (relaxation.ReducedCost(type), problem.Types[type].Happiness);
            var isPeriods = isLimited ? type == relaxation.BreakType : cost == 0 && happiness % period.Happiness == 0;
            var (fewer, more) = isPeriods ? default : windows[type];
            var rank = happiness % divisor == 0 ? 0 : 64;

            // Every residue of a type has come up once its counts cover a period.
            for (long down = 0, up = 0; (down < fewer || up < more) && (isLimited || down + up + 1 < period.Happiness);)
            {
                var isUp = down == fewer || (up < more && up + (type % 2) <= down);
                var copies = Math.Min(down + up + 1, isUp ? more - up : fewer - down);
                _steps.Add(new Step(cost * copies, rank++, type, isUp ? copies : -copies));
                (down, up) = isUp ? (down, up + copies) : (down + copies, up);
            }
        }

        deadline.Spend(8L * _steps.Count);
        _steps.Items.Sort();
    }
}
