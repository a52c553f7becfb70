using AllYouCanEat.Solving.Cardinality;
using AllYouCanEat.Solving.Reduction;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>The linear relaxation of a case with a limit on its count, solved in whole numbers.</summary>
/// <param name="Bound">Its bound and reduced costs.</param>
/// <param name="Counts">Its solution, rounded so that it meets every condition.</param>
/// <param name="Split">An item whose count was rounded, or -1 if the counts are optimal as they are.</param>
/// <param name="MostHappiness">Of any allowed number of copies.</param>
/// <param name="LeastWeight">Of any allowed number of copies.</param>
internal sealed record CountedRelaxation(
    LagrangianBound Bound, int[] Counts, int Split, long MostHappiness, long LeastWeight)
{
    /// <summary>Null if no selection meets the conditions. A limit only weakens the bound.</summary>
    /// <remarks>
    /// Eisner and Severance's method (1976). It keeps a selection that reaches the target and one that falls short,
    /// each the cheapest at some multiplier. The multiplier at which they cost the same either finds a cheaper
    /// selection, which replaces one of them, or is the best one.
    /// </remarks>
    public static CountedRelaxation? Solve(CountedCase problem, QuestionLimits limits)
    {
        var items = problem.Items;
        if (problem.Least > Math.Min(problem.Most, problem.CountCopies()))
        {
            return null;
        }

        var (happinessStep, weightStep) = StepsOf(items);
        var target = problem.Target + ((happinessStep - (problem.Target % happinessStep)) % happinessStep);
        var cheapest = new CheapestCopies(problem);
        int[] reaching = new int[items.Length], lacking = new int[items.Length], next = new int[items.Length];
        limits.Spend(4 * items.Length);
        cheapest.Take(1, 0, reaching);
        var threshold = cheapest.Take(0, 1, lacking);
        var (above, below) = (problem.TotalsOf(reaching), problem.TotalsOf(lacking));
        var bound = new LagrangianBound(target, 0, 1, threshold, below.Weight, weightStep);
        var lightest = new CountedRelaxation(bound, lacking, -1, above.Happiness, below.Weight);
        if (above.Happiness < target || below.Happiness >= target)
        {
            return above.Happiness < target ? null : lightest;
        }

        while (limits.CanContinue())
        {
            limits.Spend(2 * items.Length);
            var (p, q) = (above.Weight - below.Weight, above.Happiness - below.Happiness);
            threshold = cheapest.Take(p, q, next);
            var totals = problem.TotalsOf(next);
            bound = new LagrangianBound(target, p, q, threshold, ScaledBoundOf(totals), weightStep);
            if (bound.Scaled == ScaledBoundOf(above))
            {
                break;
            }

            if (totals.Happiness >= target)
            {
                (reaching, next, above) = (next, reaching, totals);
            }
            else
            {
                (lacking, next, below) = (next, lacking, totals);
            }

            Int128 ScaledBoundOf(Totals of) => Math.BigMul(q, of.Weight) + Math.BigMul(p, target - of.Happiness);
        }

        var split = Round(items, lacking, reaching, target - below.Happiness);
        return lightest with { Bound = bound, Counts = lacking, Split = split };
    }

    public SearchResult BestIn(CountedCase problem) => new(Counts, problem.TotalsOf(Counts).Weight, Bound.Weight);

    /// <summary>Positive divisors of every happiness and every weight.</summary>
    public static (long Happiness, long Weight) StepsOf(ReadOnlySpan<Item> items)
    {
        long happiness = 0, weight = 0;
        for (var i = 0; i < items.Length && (happiness != 1 || weight != 1); i++)
        {
            happiness = Divisibility.Gcd(Math.Abs(items[i].Happiness), happiness);
            weight = Divisibility.Gcd(Math.Abs(items[i].Weight), weight);
        }

        return (Math.Max(happiness, 1), Math.Max(weight, 1));
    }

    /// <summary>
    /// Moves the counts toward the goal's until they gain the lacking happiness, and gives the last item changed.
    /// Copies are exchanged in pairs for as long as there are any, so their number stays between the two allowed ones.
    /// </summary>
    private static int Round(Item[] items, int[] counts, int[] goal, long lacking)
    {
        for (int up = 0, down = 0; ;)
        {
            for (; up < items.Length && counts[up] >= goal[up]; up++)
            {
            }

            for (; down < items.Length && counts[down] <= goal[down]; down++)
            {
            }

            var (adds, removes) = (up < items.Length, down < items.Length);
            var gain = (adds ? items[up].Happiness : 0) - (removes ? items[down].Happiness : 0);
            var copies = Math.Min(
                adds ? goal[up] - counts[up] : int.MaxValue, removes ? counts[down] - goal[down] : int.MaxValue);
            copies = gain > 0 ? (int)Math.Min(copies, (lacking + gain - 1) / gain) : copies;
            if (adds)
            {
                counts[up] += copies;
            }

            if (removes)
            {
                counts[down] -= copies;
            }

            if ((lacking -= copies * gain) <= 0)
            {
                return !removes || (adds && items[up].Copies >= items[down].Copies) ? up : down;
            }
        }
    }
}
