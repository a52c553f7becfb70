using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>
/// Where each dish is a whole number of units and a little more, the target may lie beyond all that the little bits can
/// add. A selection then reaches it exactly if its units do, so the bits are dropped, and the common divisor is back.
/// </summary>
internal static class Rounding
{
    /// <summary>The most units that a middling dish is tried with.</summary>
    private const int MaxUnits = 64;

    private const int Samples = 32;

    /// <summary>Takes a branch whose dishes are not yet in a group.</summary>
    public static void Apply(Branch branch, Deadline deadline)
    {
        var dishes = branch.Dishes;
        var need = branch.Target - branch.Outright.Happiness;
        if (need <= 0 || dishes.IsEmpty || GuessUnit(dishes) is not { } guess)
        {
            return;
        }

        var unit = long.MaxValue;
        foreach (ref readonly var dish in dishes)
        {
            unit = UnitsOf(dish, guess) is > 0 and var units ? Math.Min(unit, dish.Happiness / units) : unit;
        }

        var tooFew = (need - 1) / unit;
        if (MostHappiness(dishes, guess, unit, tooFew, deadline) < need)
        {
            var kept = 0;
            foreach (var dish in dishes)
            {
                dishes[kept] = dish with { Happiness = UnitsOf(dish, guess) * unit };
                kept += dishes[kept].Happiness > 0 ? 1 : 0;
            }

            branch.Truncate(kept);
        }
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
