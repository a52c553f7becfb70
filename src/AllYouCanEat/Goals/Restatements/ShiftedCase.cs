using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>A case with a limit on its count, restated as one without.</summary>
/// <remarks>
/// Let K be the most copies. Empty copies make up the difference from the least, so that exactly K are wanted. A is
/// added to each happiness and K * A to the target, and B to each weight, so that no amount is negative.
/// <para>
/// Fewer than K copies fall short. Extended to K - 1, they lose no happiness. One more would leave their original
/// happiness at most <see cref="CountedRelaxation.MostHappiness"/>, and would have lowered it by at most the most
/// negative happiness. A is above the distance from that total to the target.
/// </para>
/// <para>
/// More than K copies are heavier than a known selection. Cut down to K + 1, they gain no weight. K of those weighed at
/// least <see cref="CountedRelaxation.LeastWeight"/>, and the other at least the most negative weight. B is above the
/// distance from that total to the known weight.
/// </para>
/// </remarks>
internal sealed class ShiftedCase(CountedCase problem, long most, long happinessShift, long weightShift)
{
    /// <summary>So few empty copies are listed one by one, since bundles of them would hide the count.</summary>
    private const int FewEmptyCopies = 64;

    /// <summary>Null if the totals would pass 10^18.</summary>
    public static ShiftedCase? TryMake(CountedCase problem, CountedRelaxation relaxation)
    {
        var (items, copies) = (problem.Items, problem.CountCopies());
        var most = Math.Min(problem.Most, copies);
        var empty = most - problem.Least;
        var totals = problem.TotalsOf(Array.ConvertAll(items, item => item.Copies));
        var known = problem.TotalsOf(relaxation.Counts).Weight;
        Int128 a = relaxation.MostHappiness - problem.Target + 1 - Math.Min(items.Min(item => item.Happiness), 0);
        Int128 b = known - relaxation.LeastWeight + 1 - Math.Min(items.Min(item => item.Weight), 0);
        var (happinessStep, weightStep) = CountedRelaxation.StepsOf(items);
        var (alignedA, alignedB) = Align(a, b, relaxation.Bound);
        return empty > Limits.MaxQuantity || items.Length + FewEmptyCopies > Limits.MaxDishes ? null
            : IfWithinLimits(alignedA, alignedB) ?? IfWithinLimits(a, b);

        // Rounding the shifts up keeps the amounts' common divisors.
        ShiftedCase? IfWithinLimits(Int128 a, Int128 b)
        {
            (a, b) = (DivideUp(a, happinessStep) * happinessStep, DivideUp(b, weightStep) * weightStep);
            return a <= (Limits.MaxValue - totals.Happiness) / (copies + empty)
                && b <= (Limits.MaxValue - totals.Weight) / (copies + empty)
                ? new ShiftedCase(problem, most, (long)a, (long)b)
                : null;
        }
    }

    /// <summary>A search that is cut short may have chosen too many copies, and then gives only its bound.</summary>
    public SearchResult Solve(QuestionLimits limits, SearchLimit limit)
    {
        var empty = (int)(most - problem.Least);
        var (rows, copies) = empty <= FewEmptyCopies ? (empty, 1) : (1, empty);
        Item[] items =
        [
            .. problem.Items.Select(Shift),
            .. Enumerable.Repeat(Shift(new Item(0, 0, copies)), rows),
        ];
        var shifted = new CountedCase(items, problem.Target + (most * happinessShift), 0, long.MaxValue);
        var best = SignedSolver.Solve(shifted, limits, limit.After(-most * weightShift));
        var bound = best.Bound - (most * weightShift);
        return best.Counts is { } counts && shifted.TotalsOf(counts).Count == most
            ? new SearchResult(counts[..problem.Items.Length], best.Weight - (most * weightShift), bound)
            : SearchResult.BoundOnly(bound);
    }

    /// <summary>
    /// Raises the shifts until q * B = p * A - t. The shifted case then has the reduced costs and the bound of the
    /// relaxation, and amounts that kept to one rate still do.
    /// </summary>
    private static (Int128 A, Int128 B) Align(Int128 a, Int128 b, LagrangianBound bound)
    {
        var (p, q, t) = (bound.Numerator, bound.Denominator, bound.Threshold);
        a = p == 0 ? a : Int128.Clamp(DivideUp((q * b) + t, p), a, CountedCase.Infinity);
        return (a, Int128.Max(b, DivideUp((p * a) - t, q)));
    }

    private Item Shift(Item item) => new(item.Happiness + happinessShift, item.Weight + weightShift, item.Copies);

    private static Int128 DivideUp(Int128 value, long divisor) => (value + divisor - 1) / divisor;
}
