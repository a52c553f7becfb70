using System.Numerics;
using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// Dantzig's bound for the kinds that are still to be counted, as the least reduced cost at which they supply a given
/// happiness. It is computed in floating point, so the gap that it is held to needs a <see cref="RoundingMargin"/>.
/// </summary>
internal sealed class CompletionBound(Workspace workspace, Deadline deadline)
{
    /// <summary>The most efficient first, each with the number of its kind for an index.</summary>
    private readonly BufferList<OpenDish> _dishes = new(workspace);
    private readonly BufferList<Piece> _adds = new(workspace);
    private readonly BufferList<Piece> _drops = new(workspace);
    private long _greedy;

    /// <summary>The share by which a gap must be widened, so that rounding rules out no count that fits it.</summary>
    /// <remarks>
    /// With n dishes, a path's reduced cost and its completion are a sum of at most n + 1 terms. None is negative, and
    /// each has a few roundings of its own, so the sum is off by a share of at most e = (n + 16) 2^-53. The bisection
    /// for the best count turns the wrong way only where two neighbours differ by less than 2e. The cost is convex, so
    /// the k counts that it then passes over are better by at most 2ek, and all its steps pass over at most n counts.
    /// If any count fits the gap, the one that it finds is thus within 2e(n + 1) of the gap, and is computed as within
    /// e more. By convexity, so is every count between the two. The margin is 4e(n + 16), about twice that.
    /// </remarks>
    public double RoundingMargin => (_dishes.Count + 16.0) * (_dishes.Count + 16.0) / (1L << 51);

    public void Start(Grouping grouping)
    {
        _dishes.Clear();
        for (var kind = 0; kind < grouping.Kinds.Count; kind++)
        {
            foreach (var dish in grouping.Kinds.Items[kind].Of(grouping.Dishes))
            {
                _dishes.Add(dish with { Index = kind });
            }
        }

        Partition.Sort(_dishes.Items, default(ByEfficiency), deadline);
    }

    /// <summary>Leaves only the kinds after this one.</summary>
    public void Pass(int kind, Multiplier multiplier)
    {
        var dishes = _dishes.Items;
        deadline.Spend(2 * dishes.Length);
        var border = 0;
        while (border < dishes.Length && multiplier.Cost(dishes[border]) < 0)
        {
            border++;
        }

        // Past the last drop a surplus is wasted, and past the last addition a shortfall cannot be met.
        _greedy = Trace(_drops, border - 1, -1, lastSlope: multiplier.Weight);
        Trace(_adds, border, 1, lastSlope: double.PositiveInfinity);

        long Trace(BufferList<Piece> pieces, int from, int step, double lastSlope)
        {
            var (happiness, reducedCost) = (0L, 0.0);
            pieces.Clear();
            for (var i = from; (uint)i < (uint)_dishes.Count; i += step)
            {
                if (_dishes.Items[i] is var dish && dish.Index > kind)
                {
                    var added = (double)Int128.Abs(multiplier.Cost(dish));
                    pieces.Add(new Piece(happiness, reducedCost, added / dish.Happiness));
                    (happiness, reducedCost) = (happiness + dish.Happiness, reducedCost + added);
                }
            }

            pieces.Add(new Piece(happiness, reducedCost, lastSlope));
            return happiness;
        }
    }

    /// <summary>
    /// The counts of a kind that keep within the gap, together with the completion of what is needed, which lies
    /// somewhere in a range. Their reduced cost is convex in the count, so they are found by bisection.
    /// </summary>
    public (int First, int End) CountsWithin(
        double gap, ReadOnlySpan<CountChoice> options, long leastNeed, long mostNeed)
    {
        deadline.Spend(4 + (8 * BitOperations.Log2((uint)options.Length)));
        var (best, above) = (0, options.Length - 1);
        while (best < above)
        {
            // Only too low a count has an infinite reduced cost.
            var middle = (best + above) / 2;
            var reducedCost = ReducedCostOf(options[middle]);
            var isFalling = double.IsInfinity(reducedCost) || ReducedCostOf(options[middle + 1]) < reducedCost;
            (best, above) = isFalling ? (middle + 1, above) : (best, middle);
        }

        return ReducedCostOf(options[best]) <= gap ? (Last(options, -1), Last(options, options.Length) + 1) : default;

        int Last(ReadOnlySpan<CountChoice> options, int outside)
        {
            var inside = best;
            while (Math.Abs(outside - inside) > 1)
            {
                var middle = (inside + outside) / 2;
                (inside, outside) = ReducedCostOf(options[middle]) <= gap ? (middle, outside) : (inside, middle);
            }

            return inside;
        }

        double ReducedCostOf(in CountChoice option) => option.ReducedCost + (
            leastNeed - option.Most - _greedy is > 0 and var shortfall ? Along(_adds.Items, shortfall)
            : _greedy + option.Least - mostNeed is > 0 and var surplus ? Along(_drops.Items, surplus)
            : 0);
    }

    private static double Along(ReadOnlySpan<Piece> pieces, long distance)
    {
        var last = 0;
        for (var length = pieces.Length - 1; length > 0; length /= 2)
        {
            var step = (length + 1) / 2;
            last += step & (int)((pieces[last + step].From - distance) >> 63);
        }

        return pieces[last].ReducedCost + ((distance - pieces[last].From) * pieces[last].Slope);
    }

    private readonly record struct Piece(long From, double ReducedCost, double Slope);
}
