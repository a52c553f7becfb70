using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounded;

/// <summary>
/// Finds the bounded problem in a 0/1 case, whether its quantities came as bundles or as repeated dishes. A dish that
/// equals m copies of a type joins it if the type already has m - 1 copies or more. So the dishes of a type can make
/// up every count from 0 to its quantity, and the two problems have the same totals.
/// </summary>
internal sealed class Aggregation(Workspace workspace, Deadline deadline)
{
    /// <summary>Multiples that lie scattered over the case are looked for among this many of the least types.</summary>
    private const int LeastTypes = 4;

    private readonly BufferList<DishType> _types = new(workspace);
    private readonly BufferList<Run> _runs = new(workspace);

    /// <summary>The dishes of each type in turn, in the order in which they joined it.</summary>
    private readonly BufferList<Part> _parts = new(workspace);
    private readonly BufferList<int> _weightless = new(workspace);
    private readonly Buffer<long> _keys = new(workspace);

    public ReadOnlySpan<DishType> Types => _types.Items;

    /// <summary>What the types must supply, once the dishes that weigh nothing are taken.</summary>
    public long Target { get; private set; }

    /// <summary>How many of the case's dishes are in the types.</summary>
    public int DishCount => _parts.Count;

    /// <summary>How many of those stand for several copies.</summary>
    public int BundleCount { get; private set; }

    public void Load(ReadOnlySpan<Dish> dishes, long target)
    {
        deadline.Spend(4L * dishes.Length);
        Target = target;
        ListRuns(dishes);
        MergeRuns();
        ListParts(dishes);
    }

    /// <summary>Hands the incumbent a selection that reaches the target, if it is an improvement.</summary>
    public void Submit(ReadOnlySpan<long> counts, Incumbent incumbent)
    {
        long weight = 0;
        for (var type = 0; type < counts.Length; type++)
        {
            weight += counts[type] * Types[type].Weight;
        }

        if (weight > incumbent.Cutoff)
        {
            return;
        }

        var isChosen = incumbent.Replace(weight);
        foreach (var index in _weightless.Items)
        {
            isChosen[index] = true;
        }

        // Last first, a dish is taken if it fits. What is then missing is at most the copies before that dish.
        var (current, missing) = (-1, 0L);
        for (var i = _parts.Count - 1; i >= 0; i--)
        {
            var (type, index, copies) = _parts.Items[i];
            (current, missing) = (type, type == current ? missing : counts[type]);
            isChosen[index] = copies <= missing;
            missing -= isChosen[index] ? copies : 0;
        }
    }

    private static bool TryJoin(ref DishType type, DishType other)
    {
        var copies = type.CopiesIn(other.Happiness, other.Weight);
        if (copies == 0 || copies > type.Quantity + 1)
        {
            return false;
        }

        type = type with { Quantity = type.Quantity + (copies * other.Quantity) };
        return true;
    }

    private void ListRuns(ReadOnlySpan<Dish> dishes)
    {
        _runs.Clear();
        _weightless.Clear();
        for (var i = 0; i < dishes.Length; i++)
        {
            var dish = new DishType(dishes[i].Happiness, dishes[i].Weight, 1);
            if (dish.Weight == 0)
            {
                _weightless.Add(i);
                Target -= dish.Happiness;
            }
            else if (_runs.Count > 0 && _runs.Items[^1].End == i && TryJoin(ref _runs.Items[^1].Type, dish))
            {
                _runs.Items[^1].End++;
            }
            else if (dish.Happiness > 0)
            {
                _runs.Add(new Run(dish, i));
            }
        }
    }

    private void MergeRuns()
    {
        var runs = _runs.Items;
        runs.Sort();
        _types.Clear();
        foreach (ref var run in runs)
        {
            var types = _types.Items;
            for (run.Owner = 0; run.Owner < types.Length && !TryJoin(ref types[run.Owner], run.Type);)
            {
                // An equal type, if there is one, is the last.
                run.Owner = Math.Max(run.Owner + 1, run.Owner + 1 < LeastTypes ? 0 : types.Length - 1);
            }

            if (run.Owner == types.Length)
            {
                _types.Add(run.Type);
            }
        }
    }

    private void ListParts(ReadOnlySpan<Dish> dishes)
    {
        var keys = _keys.First(_runs.Count);
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = ((long)_runs.Items[i].Owner << 32) + i;
        }

        keys.Sort();
        _parts.Clear();
        BundleCount = 0;
        foreach (var key in keys)
        {
            var run = _runs.Items[(int)key];
            for (var index = run.Start; index < run.End; index++)
            {
                var copies = dishes[index].Happiness / Types[run.Owner].Happiness;
                _parts.Add(new Part(run.Owner, index, copies));
                BundleCount += copies > 1 ? 1 : 0;
            }
        }
    }

    private readonly record struct Part(int Type, int Index, long Copies);

    /// <summary>Neighbours in the case that make up a type, and the merged type that they belong to.</summary>
    private struct Run(DishType type, int start) : IComparable<Run>
    {
        public readonly int Start = start;
        public DishType Type = type;
        public int End = start + 1;
        public int Owner;

        public readonly int CompareTo(Run other) =>
            Type.Happiness != other.Type.Happiness ? Type.Happiness.CompareTo(other.Type.Happiness)
            : Type.Weight != other.Type.Weight ? Type.Weight.CompareTo(other.Type.Weight)
            : Start - other.Start;
    }
}
