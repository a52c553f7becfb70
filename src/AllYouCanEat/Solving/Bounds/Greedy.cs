using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounds;

/// <summary>
/// Dishes taken in order until the next, the break dish, would reach the target. Found by quickselect in linear
/// time (Balas and Zemel, 1980).
/// </summary>
/// <param name="Length">How many are taken. They are at the front of the span, and the break dish follows.</param>
/// <param name="Count">The same, counting each dish of a bundle.</param>
/// <param name="Shortfall">The happiness still missing: from 1 to that of the break dish.</param>
/// <param name="Weight">The weight of those taken.</param>
/// <param name="BreakDish">The first that is not taken.</param>
internal readonly record struct Greedy(int Length, int Count, long Shortfall, long Weight, OpenDish BreakDish)
{
    /// <summary>
    /// Takes the problem's dishes or a copy. The runs left on either side go to the lists, farthest first.
    /// </summary>
    public static Greedy Fill<TOrder>(
        Span<OpenDish> dishes,
        Problem problem,
        TOrder order,
        BufferList<Run>? taken = null,
        BufferList<Run>? left = null)
        where TOrder : struct, IDishOrder
    {
        var run = new Run(0, dishes.Length, false);
        var (target, happiness) = (problem.Target, problem.Target + problem.Spare);
        var (weight, count) = (0L, 0);
        while (!run.IsSorted)
        {
            var (first, second) = Partition.Split(dishes, run, order, interest: (double)target / happiness);
            var total = Total(first.Of(dishes));
            if (total.Happiness >= target)
            {
                left?.Add(second);
                (run, happiness) = (first, total.Happiness);
            }
            else
            {
                taken?.Add(first);
                target -= total.Happiness;
                weight += total.Weight;
                count += total.Count;
                (run, happiness) = (second, happiness - total.Happiness);
            }
        }

        var length = run.Start;
        for (; dishes[length].Happiness < target; length++)
        {
            target -= dishes[length].Happiness;
            weight += dishes[length].Weight;
            count += dishes[length].Count;
        }

        taken?.Add(run with { End = length });
        left?.Add(run with { Start = length });
        return new Greedy(length, count, target, weight, dishes[length]);
    }

    private static (long Happiness, long Weight, int Count) Total(ReadOnlySpan<OpenDish> dishes)
    {
        var (happiness, weight, count) = (0L, 0L, 0);
        foreach (ref readonly var dish in dishes)
        {
            happiness += dish.Happiness;
            weight += dish.Weight;
            count += dish.Count;
        }

        return (happiness, weight, count);
    }
}
