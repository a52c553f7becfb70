namespace AllYouCanEat.Quantities;

/// <summary>The selection that takes copies in order of weight per happiness until it reaches the target.</summary>
/// <param name="Counts">The copies of each dish.</param>
/// <param name="Last">The dish that reaches the target.</param>
/// <param name="Surplus">The happiness beyond the target, which is less than one copy of the last dish has.</param>
internal readonly record struct GreedyCopies(int[] Counts, int Last, long Surplus)
{
    /// <summary>Takes expected linear time. The open copies must reach the target, which must be above 0.</summary>
    public static GreedyCopies Take(ReadOnlySpan<Dish> dishes, BoundedGoal goal, Stock[] stocks, long target)
    {
        var rate = LastRate(dishes, goal, stocks, ref target);
        var counts = new int[stocks.Length];
        var last = 0;
        for (var i = 0; i < stocks.Length; i++)
        {
            var dish = goal.Orient(dishes[i]);
            var order = stocks[i].Open == 0 ? 1 : Premium(dish, rate);
            if (order < 0)
            {
                counts[i] = stocks[i].Open;
            }
            else if (order == 0 && target > 0)
            {
                counts[i] = (int)Math.Min(stocks[i].Open, (target + dish.Happiness - 1) / dish.Happiness);
                target -= counts[i] * dish.Happiness;
                last = i;
            }
        }

        return new GreedyCopies(counts, last, -target);
    }

    /// <summary>What a dish weighs above its happiness at another's rate, times that other's happiness.</summary>
    public static Int128 Premium(Dish dish, Dish rate) =>
        Math.BigMul(dish.Weight, rate.Happiness) - Math.BigMul(dish.Happiness, rate.Weight);

    /// <summary>
    /// Quickselects a dish with the last one's rate, and takes all better dishes off the target. The pivots change
    /// neither the rate nor the target.
    /// </summary>
    private static Dish LastRate(ReadOnlySpan<Dish> dishes, BoundedGoal goal, Stock[] stocks, ref long target)
    {
        var left = Enumerable.Range(0, stocks.Length).Where(i => stocks[i].Open > 0).ToArray().AsSpan();
        while (true)
        {
            var pivot = goal.Orient(dishes[left[Random.Shared.Next(left.Length)]]);
            long better = 0, equal = 0;
            int low = 0, high = left.Length;
            for (var at = 0; at < high;)
            {
                var i = left[at];
                var dish = goal.Orient(dishes[i]);
                switch (Int128.Sign(Premium(dish, pivot)))
                {
                    case < 0:
                        better += stocks[i].Open * dish.Happiness;
                        left[at++] = left[low];
                        left[low++] = i;
                        break;
                    case > 0:
                        left[at] = left[--high];
                        left[high] = i;
                        break;
                    default:
                        equal += stocks[i].Open * dish.Happiness;
                        at++;
                        break;
                }
            }

            if (target <= better)
            {
                left = left[..low];
            }
            else if (target <= better + equal)
            {
                target -= better;
                return pivot;
            }
            else
            {
                target -= better + equal;
                left = left[high..];
            }
        }
    }
}
