using System.Numerics;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>
/// The dishes that a selection within a trial bound may complement in a branch's chosen selection, each with its
/// reduced cost as a share of the gap.
/// </summary>
internal sealed class Complements(Workspace workspace, Deadline deadline)
{
    /// <summary>
    /// The gap. Rounding overstates a reduced cost by less than 2^-10, so a million of them by less than 2^10.
    /// </summary>
    public const long FullGap = Whole + (1 << 10);

    private const long Whole = 1L << 40;

    private readonly BufferList<Complement> _complements = new(workspace);
    private readonly Buffer<ulong> _keys = new(workspace);

    public Span<Complement> Items => _complements.Items;

    /// <summary>Lists them in no order.</summary>
    public void List(Branch branch, long trialBound)
    {
        var dishes = branch.Dishes;
        deadline.Spend(2 * dishes.Length);
        var (multiplier, gap) = (branch.Multiplier, branch.GapTo(trialBound));
        var scale = Whole / Math.Max(1, (double)gap);
        _complements.Clear();
        foreach (var group in branch.Groups)
        {
            var threshold = group.Threshold(dishes, multiplier);
            for (var place = group.Start; place < group.End && !group.IsSettled; place++)
            {
                var (dish, sign) = (dishes[place], place < group.Border ? -1 : 1);
                var reducedCost = Int128.Abs(multiplier.Cost(dish) - threshold);
                if (reducedCost <= gap)
                {
                    var share = (long)((double)reducedCost * scale);
                    _complements.Add(new Complement(dish.Index, sign * dish.Happiness, sign * dish.Weight, share));
                }
            }
        }

        if (branch.Bundles.HasCopies)
        {
            _complements.Count = branch.Bundles.Bundle(Items);
        }
    }

    /// <summary>Least reduced cost first. Equals are shuffled, differently for each seed.</summary>
    public void Sort(long seed)
    {
        var complements = Items;
        deadline.Spend(complements.Length * BitOperations.Log2((uint)complements.Length) / 2);
        var keys = _keys.First(complements.Length);
        for (var i = 0; i < complements.Length; i++)
        {
            // No two keys are equal, so the order is the same with any sorting method.
            var shuffled = (uint)(complements[i].Index + seed) * 0x9E3779B1 % (1 << 20);
            keys[i] = ((ulong)complements[i].ReducedCost << 20) | shuffled;
        }

        keys.Sort(complements);
    }

    /// <summary>
    /// About how many complements fit in the gap together. The number of selections to search grows as two to three to
    /// this power.
    /// </summary>
    public double Freedom()
    {
        Span<(long Sum, int Count)> octaves = stackalloc (long, int)[42];
        foreach (ref readonly var complement in Items)
        {
            ref var octave = ref octaves[BitOperations.Log2((ulong)complement.ReducedCost)];
            octave = (octave.Sum + complement.ReducedCost, octave.Count + 1);
        }

        var (gap, freedom) = (FullGap, 0);
        foreach (var (sum, count) in octaves)
        {
            if (sum > gap)
            {
                return freedom + ((double)count * gap / sum);
            }

            (gap, freedom) = (gap - sum, freedom + count);
        }

        return freedom;
    }
}
