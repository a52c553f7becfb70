using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Reduction;

/// <summary>Totals can only move in steps of the greatest common divisor of the open dishes' values.</summary>
internal static class Divisibility
{
    /// <summary>Raises the target to a total that can occur, and notes the weights that can.</summary>
    public static void Apply(Problem problem)
    {
        var dishes = problem.Dishes;
        long happiness = 0, weight = 0;
        for (var i = 0; i < dishes.Length && (happiness != 1 || weight != 1); i++)
        {
            happiness = Gcd(dishes[i].Happiness, happiness);
            weight = Gcd(dishes[i].Weight, weight);
        }

        problem.Target = new Grid(0, happiness).RoundUp(problem.Target);
        problem.Weights = new Grid(problem.TakenWeight, weight);
    }

    public static long Gcd(long a, long b)
    {
        while (b > 1)
        {
            (a, b) = (b, a % b);
        }

        return b == 1 ? 1 : a;
    }
}
