namespace AllYouCanEat.Storage.Parts;

/// <summary>A <see cref="Solution"/> as it is stored.</summary>
/// <param name="Outcome">Its numbers.</param>
/// <param name="Chosen">A bit for each dish, lowest first, so that even a million dishes take little room.</param>
/// <param name="Counts">The copies of each chosen dish, or null for one of each.</param>
/// <param name="Findings">What its question found besides.</param>
/// <param name="Alternatives">The next best selections.</param>
internal sealed record StoredSolution(
    Outcome Outcome, byte[] Chosen, int[]? Counts, Findings? Findings, StoredSolution[]? Alternatives)
{
    private const int Overhead = 256;

    /// <summary>About as many as it takes in storage.</summary>
    public int CountBytes() =>
        Overhead + Chosen.Length + (2 * (Counts?.Length ?? 0)) + (Alternatives?.Sum(next => next.CountBytes()) ?? 0);

    public static StoredSolution Of(Solution solution)
    {
        var bits = new byte[solution.Chosen is [.., var last] ? (last / 8) + 1 : 0];
        foreach (var index in solution.Chosen)
        {
            bits[index / 8] |= (byte)(1 << (index % 8));
        }

        return new(solution.Outcome, bits, solution.Copies, solution.Findings, [.. solution.Alternatives.Select(Of)]);
    }

    /// <summary>The solution again, with its totals checked against the dishes.</summary>
    /// <exception cref="InvalidDataException">The solution is not of these dishes.</exception>
    public Solution For(ReadOnlySpan<Dish> dishes)
    {
        List<int> chosen = [];
        long happiness = 0, weight = 0;
        for (var i = 0; i < Math.Min(dishes.Length, Chosen.Length * 8); i++)
        {
            if (((Chosen[i / 8] >> (i % 8)) & 1) != 0)
            {
                var copies = Counts?[chosen.Count] ?? 1;
                happiness += copies * dishes[i].Happiness;
                weight += copies * dishes[i].Weight;
                chosen.Add(i);
            }
        }

        var alternatives = new Solution[Alternatives?.Length ?? 0];
        for (var i = 0; i < alternatives.Length; i++)
        {
            alternatives[i] = Alternatives![i].For(dishes);
        }

        return (happiness, weight) == (Outcome.Happiness, Outcome.Weight)
            ? new Solution(Outcome, [.. chosen], Counts, Findings, alternatives)
            : throw new InvalidDataException("A stored result is not of its case.");
    }
}
