using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Model;

/// <summary>What a reduction has proven about an open dish.</summary>
internal enum Fixing
{
    Open,
    Take,
    Leave,
}

/// <summary>A test that fixes variables. It sees each open dish once, in order.</summary>
internal interface IFixingRule
{
    Fixing Test(ref OpenDish dish);
}

/// <summary>
/// What is left of a case after reductions. Each keeps this true: if any selection is lighter than the best one
/// known, then the taken dishes and some open ones make an optimal selection.
/// </summary>
internal sealed class Problem(Workspace workspace)
{
    private readonly BufferList<OpenDish> _open = new(workspace);
    private readonly BufferList<Decision> _decisions = new(workspace);
    private long _total;

    /// <summary>The number of dishes in the whole case.</summary>
    public int DishCount { get; private set; }

    /// <summary>The open dishes. Anyone may reorder them.</summary>
    public Span<OpenDish> Dishes => _open.Items;

    /// <summary>The happiness that the open dishes must supply.</summary>
    public long Target { get; set; }

    /// <summary>The happiness of the open dishes beyond the target. Negative if they fall short.</summary>
    public long Spare => _total - Target;

    /// <summary>At least the happiness of any open dish.</summary>
    public long Largest { get; private set; }

    public long TakenWeight { get; private set; }

    /// <summary>The weights that a selection can have.</summary>
    public Grid Weights { get; set; }

    /// <summary>The decisions so far, oldest first. The list only grows.</summary>
    public ReadOnlySpan<Decision> Decisions => _decisions.Items;

    /// <summary>Opens every dish that has both happiness and weight. The others need no thought.</summary>
    public void Load(ReadOnlySpan<Dish> dishes, long target)
    {
        DishCount = dishes.Length;
        _decisions.Clear();
        _open.Count = dishes.Length;
        var open = _open.Items;
        var count = 0;
        long total = 0, largest = 0;
        for (var i = 0; i < dishes.Length; i++)
        {
            var (happiness, weight) = dishes[i];
            if (happiness > 0 && weight > 0)
            {
                open[count++] = new OpenDish(happiness, weight, i, 1);
                total += happiness;
                largest |= happiness;
            }
            else if (happiness > 0)
            {
                _decisions.Add(Decision.Take(i));
                target -= happiness;
            }
        }

        (_open.Count, _total, Largest, Target, TakenWeight) = (count, total, largest, target, 0);
    }

    /// <summary>Closes the dishes that the rule decides. It may also change a dish that stays open.</summary>
    public void Apply<TRule>(TRule rule)
        where TRule : struct, IFixingRule
    {
        var open = Dishes;
        var count = 0;
        long total = 0;
        for (var i = 0; i < open.Length; i++)
        {
            var dish = open[i];
            var fixing = rule.Test(ref dish);
            if (fixing == Fixing.Open)
            {
                open[count++] = dish;
                total += dish.Happiness;
            }
            else if (fixing == Fixing.Take)
            {
                _decisions.Add(Decision.Take(dish.Index));
                Target -= dish.Happiness;
                TakenWeight += dish.Weight;
            }
        }

        (_open.Count, _total) = (count, total);
    }

    /// <summary>Ties two dishes into one, under the index of the first.</summary>
    public OpenDish Bundle(OpenDish leader, OpenDish follower)
    {
        _decisions.Add(new Decision(follower.Index, leader.Index));
        Largest |= leader.Happiness + follower.Happiness;
        return new OpenDish(
            leader.Happiness + follower.Happiness,
            leader.Weight + follower.Weight,
            leader.Index,
            leader.Count + follower.Count);
    }

    /// <summary>Drops the end of <see cref="Dishes"/>, once its dishes are in bundles.</summary>
    public void Truncate(int count) => _open.Count = count;
}

/// <summary>A dish is taken outright, or exactly when its leader is.</summary>
internal readonly record struct Decision(int Index, int Leader)
{
    public bool IsOutright => Leader < 0;

    public static Decision Take(int index) => new(index, -1);
}
