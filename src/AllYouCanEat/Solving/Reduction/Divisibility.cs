using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Reduction;

/// <summary>
/// Totals move in steps of the greatest common divisor of the values, so a target or a bound may be rounded up to the
/// next step. Values that are whole units and a little more get that divisor back, if the little cannot matter.
/// </summary>
internal static class Divisibility
{
    /// <summary>The most units that a middling dish is tried with.</summary>
    private const int MaxUnits = 64;

    private const int Samples = 32;

    /// <summary>Raises the target to a total that can occur, and notes the weights that can.</summary>
    public static void Apply(Problem problem)
    {
        var steps = Steps(problem.Dishes, from: default, soFar: default);
        problem.Target = new Grid(0, steps.Happiness).RoundUp(problem.Target);
        problem.Weights = new Grid(problem.TakenWeight, steps.Weight);
    }

    /// <summary>The greatest common divisors of earlier steps, and of how far each dish is from another.</summary>
    public static Dish Steps(ReadOnlySpan<OpenDish> dishes, OpenDish from, Dish soFar)
    {
        var (happiness, weight) = soFar;
        for (var i = 0; i < dishes.Length && (happiness != 1 || weight != 1); i++)
        {
            happiness = Gcd(Math.Abs(dishes[i].Happiness - from.Happiness), happiness);
            weight = Gcd(Math.Abs(dishes[i].Weight - from.Weight), weight);
        }

        return new Dish(happiness, weight);
    }

    public static long Gcd(long a, long b)
    {
        while (b > 1)
        {
            (a, b) = (b, a % b);
        }

        return b == 1 ? 1 : a;
    }

    /// <summary>
    /// Rounds each happiness down to whole units, if no selection with too few units reaches the target by its
    /// remainders. A selection then reaches the target exactly if its units do.
    /// </summary>
    /// <returns>How many dishes still have happiness. They are at the front.</returns>
    public static int DropRemainders(Span<OpenDish> dishes, long target, Deadline deadline)
    {
        if (target <= 0 || dishes.IsEmpty || GuessUnit(dishes) is not { } guess)
        {
            return dishes.Length;
        }

        var unit = long.MaxValue;
        foreach (ref readonly var dish in dishes)
        {
            unit = UnitsOf(dish, guess) is > 0 and var units ? Math.Min(unit, dish.Happiness / units) : unit;
        }

        var tooFew = (target - 1) / unit;
        if (MostHappiness(dishes, guess, unit, tooFew, deadline) >= target)
        {
            return dishes.Length;
        }

        var kept = 0;
        foreach (var dish in dishes)
        {
            dishes[kept] = dish with { Happiness = UnitsOf(dish, guess) * unit };
            kept += dishes[kept].Happiness > 0 ? 1 : 0;
        }

        return kept;
    }

    private static long UnitsOf(in OpenDish dish, long guess) => (dish.Happiness + (guess / 2)) / guess;

    /// <summary>The largest whole part of a middling dish that a sample of the others are near multiples of.</summary>
    private static long? GuessUnit(ReadOnlySpan<OpenDish> dishes)
    {
        Span<long> sample = stackalloc long[Samples];
        for (var i = 0; i < Samples; i++)
        {
            sample[i] = dishes[(int)((long)i * dishes.Length / Samples)].Happiness;
        }

        sample.Sort();
        for (var units = 1; units <= MaxUnits && sample[Samples / 2] / units is > 0 and var unit; units++)
        {
            var near = 0;
            foreach (var happiness in sample)
            {
                near += (happiness + (unit / 8)) % unit <= unit / 4 ? 1 : 0;
            }

            if (near == Samples)
            {
                return unit;
            }
        }

        return null;
    }

    /// <summary>
    /// Bounds the happiness of a selection of at most so many units. For any worth of a unit, that is no more than
    /// their worth, plus the excess of every dish that has more happiness than its own units are worth.
    /// </summary>
    private static Int128 MostHappiness(
        ReadOnlySpan<OpenDish> dishes, long guess, long unit, long units, Deadline deadline)
    {
        var most = Int128.MaxValue;
        for (var extra = unit >> 24; extra <= unit; extra += 1 + (extra / 2))
        {
            deadline.Spend(dishes.Length / 2);
            var bound = Math.BigMul(unit + extra, units);
            foreach (ref readonly var dish in dishes)
            {
                bound += Math.Max(0, dish.Happiness - ((unit + extra) * UnitsOf(dish, guess)));
            }

            // The bound is convex in the worth.
            if (bound > most)
            {
                break;
            }

            most = bound;
        }

        return most;
    }
}
