namespace AllYouCanEat.Quantities;

/// <summary>A case with a budget or with quantities, restated as a 0/1 minimum case, and the way back.</summary>
/// <remarks>Both ways take linear time. A quantity becomes at most 30 dishes.</remarks>
internal sealed class BundledCase
{
    private readonly BoundedGoal _goal;
    private readonly Stock[] _stocks;
    private readonly Dish[] _bundles;

    /// <summary>The minimum problem's target, with the fixed copies still in it.</summary>
    private readonly long _wholeTarget;

    private BundledCase(ReadOnlySpan<Dish> dishes, BoundedGoal goal, Stock[] stocks, long target, int bundles)
    {
        (_goal, _stocks, _wholeTarget, _bundles) = (goal, stocks, target, new Dish[bundles]);
        for (int i = 0, next = 0; i < stocks.Length; i++)
        {
            var (happiness, weight) = goal.Orient(dishes[i]);
            target -= stocks[i].Fixed * happiness;
            for (var bundle = 0; bundle < stocks[i].Bundles; bundle++)
            {
                var copies = stocks[i].CopiesIn(bundle);
                _bundles[next++] = new Dish(copies * happiness, copies * weight);
            }
        }

        Target = Math.Max(target, 0);
    }

    /// <summary>The dishes to solve, which are within <see cref="Limits"/>. There may be none.</summary>
    public ReadOnlySpan<Dish> Dishes => _bundles;

    public long Target { get; }

    /// <summary>Null if the case is too large. The caller checks each number, and this the totals.</summary>
    /// <param name="dishes">One copy of each dish.</param>
    /// <param name="quantities">A number for each dish, or empty for one of each.</param>
    /// <param name="goal">The target or the budget.</param>
    /// <param name="violation">Why the result is null.</param>
    public static BundledCase? TryMake(
        ReadOnlySpan<Dish> dishes, ReadOnlySpan<int> quantities, BoundedGoal goal, out LimitViolation violation)
    {
        var stocks = new Stock[dishes.Length];
        Int128 happiness = 0, weight = 0;
        var hasCopies = false;
        for (var i = 0; i < dishes.Length; i++)
        {
            var usable = goal.UsableCopies(dishes[i], quantities.IsEmpty ? 1 : quantities[i]);
            stocks[i] = new Stock(usable, 0, goal.Orient(dishes[i]).Happiness == 0 ? 0 : usable);
            hasCopies |= usable > 1;
            happiness += Math.BigMul(usable, dishes[i].Happiness);
            weight += Math.BigMul(usable, dishes[i].Weight);
            if (happiness > Limits.MaxValue || weight > Limits.MaxValue)
            {
                var total = weight > Limits.MaxValue ? "weight" : "happiness";
                violation = new LimitViolation(i, $"takes the total {total} above 10^18");
                return null;
            }
        }

        var target = goal.IsBudget ? Math.Max((long)weight - goal.Amount, 0) : goal.Amount;
        if (hasCopies)
        {
            CopyWindows.Narrow(dishes, goal, stocks, target);
        }

        var bundles = 0;
        for (var i = 0; i < stocks.Length; i++)
        {
            if ((bundles += stocks[i].Bundles) > Limits.MaxDishes)
            {
                violation = new LimitViolation(
                    i, "takes the case above 1,000,000 dishes, with one for each doubling of a quantity");
                return null;
            }
        }

        violation = default;
        return new BundledCase(dishes, goal, stocks, target, bundles);
    }

    /// <summary>The original case's solution, which has the outcome's status and stop reason.</summary>
    /// <param name="dishes">The dishes that this case was made from.</param>
    /// <param name="outcome">The outcome of <see cref="Dishes"/> and <see cref="Target"/>.</param>
    /// <param name="chosen">Its ascending indexes into <see cref="Dishes"/>.</param>
    public Solution Restore(ReadOnlySpan<Dish> dishes, Outcome outcome, ReadOnlySpan<int> chosen)
    {
        if (outcome.Status == SolutionStatus.Impossible)
        {
            return new Solution(outcome, []);
        }

        var counts = CountCopies(chosen);
        DropSpareCopies(dishes, counts);
        long happiness = 0, weight = 0, bound = outcome.LowerBound, allHappiness = 0;
        for (var i = 0; i < counts.Length; i++)
        {
            counts[i] = _goal.IsBudget ? _stocks[i].Usable - counts[i] : counts[i];
            happiness += counts[i] * dishes[i].Happiness;
            weight += counts[i] * dishes[i].Weight;
            bound += _stocks[i].Fixed * _goal.Orient(dishes[i]).Weight;
            allHappiness += _stocks[i].Usable * dishes[i].Happiness;
        }

        var (lower, upper) = _goal.IsBudget ? (happiness, allHappiness - bound) : (bound, weight);
        int[] indexes = [.. Enumerable.Range(0, counts.Length).Where(i => counts[i] > 0)];
        return new Solution(
            outcome with { Happiness = happiness, Weight = weight, LowerBound = lower },
            indexes,
            Array.ConvertAll(indexes, i => counts[i]),
            new Findings(upper));
    }

    private int[] CountCopies(ReadOnlySpan<int> chosen)
    {
        var counts = new int[_stocks.Length];
        for (int i = 0, first = 0, next = 0; i < counts.Length; first += _stocks[i++].Bundles)
        {
            counts[i] = _stocks[i].Fixed;
            for (; next < chosen.Length && chosen[next] < first + _stocks[i].Bundles; next++)
            {
                counts[i] += _stocks[i].CopiesIn(chosen[next] - first);
            }
        }

        return counts;
    }

    /// <summary>The solver spares whole bundles only. Under a budget, this fills the room that is left.</summary>
    private void DropSpareCopies(ReadOnlySpan<Dish> dishes, int[] counts)
    {
        var surplus = -_wholeTarget;
        for (var i = 0; i < counts.Length; i++)
        {
            surplus += counts[i] * _goal.Orient(dishes[i]).Happiness;
        }

        for (var i = 0; i < counts.Length; i++)
        {
            var happiness = _goal.Orient(dishes[i]).Happiness;
            if (counts[i] > 0 && happiness <= surplus)
            {
                var spare = (int)Math.Min(counts[i], surplus / happiness);
                counts[i] -= spare;
                surplus -= spare * happiness;
            }
        }
    }
}
