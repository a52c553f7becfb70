using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>
/// The selections that take some dishes outright and, from each group of the others, either a given count or any.
/// It always stands at one of them, the chosen selection: the one of least Lagrangian cost at the latest multiplier.
/// </summary>
/// <param name="parent">The branch that this is a part of, which knows the other dishes that are taken.</param>
/// <param name="workspace">Holds the lists.</param>
/// <param name="deadline">Counts the work.</param>
internal sealed class Branch(Branch? parent, Workspace workspace, Deadline deadline)
{
    private readonly BufferList<OpenDish> _dishes = new(workspace);
    private readonly BufferList<Group> _groups = new(workspace);
    private readonly BufferList<int> _taken = new(workspace);
    private (long Happiness, long Weight) _outright;

    /// <summary>Shared by all branches of a case.</summary>
    public CopyBundles Bundles { get; } = parent?.Bundles ?? new(workspace);

    public Span<OpenDish> Dishes => _dishes.Items;

    public Span<Group> Groups => _groups.Items;

    /// <summary>What a selection must reach, with the dishes that are taken outright.</summary>
    public long Target { get; set; }

    /// <summary>The totals of the dishes that are taken outright.</summary>
    public (long Happiness, long Weight) Outright => _outright;

    public Multiplier Multiplier { get; private set; }

    /// <summary>The totals of the chosen selection.</summary>
    public (long Happiness, long Weight) Chosen { get; private set; }

    public long Bound => Multiplier.Bound(Multiplier.Cost(Chosen.Happiness, Chosen.Weight), Target);

    /// <summary>
    /// The most that the reduced costs of a selection can add up to, if it weighs no more than the trial bound.
    /// </summary>
    public Int128 GapTo(long trialBound) => Multiplier.Cost(Target - Chosen.Happiness, trialBound - Chosen.Weight);

    /// <summary>Starts with the parent's target and its outright dishes, and no groups.</summary>
    public void Clear()
    {
        _dishes.Clear();
        _groups.Clear();
        _taken.Clear();
        (_outright, Target) = parent is null ? default : (parent._outright, parent.Target);
    }

    public void Add(OpenDish dish) => _dishes.Add(dish);

    public void Take(OpenDish dish)
    {
        _taken.Add(dish.Index);
        _outright = (_outright.Happiness + dish.Happiness, _outright.Weight + dish.Weight);
    }

    /// <summary>Drops the last of the dishes that are in no group yet.</summary>
    public void Truncate(int count) => _dishes.Count = count;

    /// <summary>Makes a group of the dishes added since the last one, with a count or with none.</summary>
    public void EndGroup(int? count) =>
        _groups.Add(new Group(_groups.Count == 0 ? 0 : Groups[^1].End, _dishes.Count, count ?? 0, count is not null));

    public void AddGroup(ReadOnlySpan<OpenDish> dishes, int? count)
    {
        _dishes.Count += dishes.Length;
        dishes.CopyTo(Dishes[^dishes.Length..]);
        EndGroup(count);
    }

    public void Choose(Multiplier multiplier)
    {
        deadline.Spend(4 + _dishes.Count);
        var dishes = Dishes;
        var (happiness, weight) = _outright;
        foreach (ref var group in Groups)
        {
            group = group.Choose(dishes, multiplier);
            foreach (ref readonly var dish in dishes[group.Start..group.Border])
            {
                happiness += dish.Happiness;
                weight += dish.Weight;
            }
        }

        (Multiplier, Chosen) = (multiplier, (happiness, weight));
    }

    /// <summary>Closes each dish that no selection within the cutoff complements. The chosen selection stays.</summary>
    public void Reduce(long cutoff)
    {
        deadline.Spend(_dishes.Count);
        var dishes = Dishes;
        var (gap, kept) = (GapTo(cutoff), 0);
        foreach (ref var group in Groups)
        {
            var (threshold, start, chosen) = (group.Threshold(dishes, Multiplier), kept, 0);
            for (var place = group.Start; place < group.End; place++)
            {
                var dish = dishes[place];
                if (!group.IsSettled && Int128.Abs(Multiplier.Cost(dish) - threshold) <= gap)
                {
                    dishes[kept++] = dish;
                    chosen += place < group.Border ? 1 : 0;
                }
                else if (place < group.Border)
                {
                    Take(dish);
                }
            }

            group = group with { Start = start, End = kept, Chosen = chosen };
        }

        _dishes.Count = kept;
    }

    /// <summary>
    /// The totals that a selection can have. In a counted group it only trades one dish for another, so they move in
    /// steps of the greatest common divisor of the differences there, and of the values elsewhere.
    /// </summary>
    public (Grid Happiness, Grid Weight) Totals()
    {
        Dish steps = default;
        foreach (var group in Groups)
        {
            if (group.HasChoice)
            {
                steps = Divisibility.Steps(group.Of(Dishes), group.IsCounted ? Dishes[group.Start] : default, steps);
            }
        }

        return (Grid.Through(Chosen.Happiness, steps.Happiness), Grid.Through(Chosen.Weight, steps.Weight));
    }

    /// <summary>Flags the chosen selection by the dishes' indexes in the case.</summary>
    public void Flag(Span<bool> isChosen)
    {
        foreach (var group in Groups)
        {
            foreach (ref readonly var dish in Dishes[group.Start..group.Border])
            {
                isChosen[dish.Index] = true;
            }
        }

        FlagOutright(isChosen);
    }

    private void FlagOutright(Span<bool> isChosen)
    {
        parent?.FlagOutright(isChosen);
        foreach (var index in _taken.Items)
        {
            isChosen[index] = true;
        }
    }
}
