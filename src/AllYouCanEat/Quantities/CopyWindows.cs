namespace AllYouCanEat.Quantities;

/// <summary>Narrows each dish's count to a window around the greedy selection's, in which an optimum lies.</summary>
/// <remarks>
/// The bundles of one dish all have one rate, so no bound tells their 2^30 totals apart: the search needs this. Each
/// limit below holds for the optimum that differs from the greedy selection in the fewest copies.
/// </remarks>
internal static class CopyWindows
{
    public static void Narrow(ReadOnlySpan<Dish> dishes, BoundedGoal goal, Stock[] stocks, long target)
    {
        long total = 0;
        for (var i = 0; i < stocks.Length; i++)
        {
            total += stocks[i].Open * goal.Orient(dishes[i]).Happiness;
        }

        if (target == 0 || total < target)
        {
            foreach (ref var stock in stocks.AsSpan())
            {
                stock = stock with { Open = 0 };
            }

            return;
        }

        var greedy = GreedyCopies.Take(dishes, goal, stocks, target);
        var largest = LimitByPremium(dishes, goal, stocks, greedy);

        // Order the changes so that the happiness gained stays in (-largest, largest]. Among 2 * largest of them a
        // total repeats, and undoing the changes in between keeps the happiness and adds no weight.
        long removable = 0, addable = 0;
        for (var i = 0; i < stocks.Length; i++)
        {
            stocks[i] = Around(stocks[i], greedy.Counts[i], 2 * largest, 2 * largest);
            var happiness = i == greedy.Last ? 0 : goal.Orient(dishes[i]).Happiness;
            removable += (greedy.Counts[i] - stocks[i].Fixed) * happiness;
            addable += (stocks[i].Fixed + stocks[i].Open - greedy.Counts[i]) * happiness;
        }

        // The last dish only makes up for what the others lose, or gives way to what they gain.
        var each = goal.Orient(dishes[greedy.Last]).Happiness;
        stocks[greedy.Last] = Around(
            stocks[greedy.Last],
            greedy.Counts[greedy.Last],
            (addable + greedy.Surplus) / each,
            (removable + each - 1) / each);
    }

    /// <summary>
    /// At the last dish's rate, the greedy selection wastes only its surplus, and each copy that is changed wastes its
    /// premium. A lighter selection wastes less. Returns the largest happiness that can still change.
    /// </summary>
    private static long LimitByPremium(ReadOnlySpan<Dish> dishes, BoundedGoal goal, Stock[] stocks, GreedyCopies greedy)
    {
        var rate = goal.Orient(dishes[greedy.Last]);
        var waste = Math.BigMul(greedy.Surplus, rate.Weight);
        long largest = 0;
        for (var i = 0; i < stocks.Length; i++)
        {
            var dish = goal.Orient(dishes[i]);
            var premium = Int128.Abs(GreedyCopies.Premium(dish, rate));
            var changes = premium >= waste ? 0
                : premium == 0 ? stocks[i].Open
                : (long)Int128.Min((waste - 1) / premium, stocks[i].Open);
            stocks[i] = Around(stocks[i], greedy.Counts[i], changes, changes);
            largest = stocks[i].Open > 0 ? Math.Max(largest, dish.Happiness) : largest;
        }

        return largest;
    }

    private static Stock Around(Stock stock, int count, long fewer, long more)
    {
        var least = (int)Math.Max(stock.Fixed, count - fewer);
        return stock with { Fixed = least, Open = (int)Math.Min(stock.Fixed + stock.Open, count + more) - least };
    }
}
