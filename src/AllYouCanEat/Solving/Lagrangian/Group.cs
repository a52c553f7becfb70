using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Model;

namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>The dishes at Start up to End of a branch, of which the first few are chosen.</summary>
/// <param name="Start">The place of the first.</param>
/// <param name="End">The place after the last.</param>
/// <param name="Chosen">How many are chosen.</param>
/// <param name="IsCounted">Whether every selection of the branch takes exactly that many.</param>
internal readonly record struct Group(int Start, int End, int Chosen, bool IsCounted)
{
    public int Length => End - Start;

    /// <summary>The place of the first dish that is not chosen.</summary>
    public int Border => Start + Chosen;

    /// <summary>Whether the count leaves no choice.</summary>
    public bool IsSettled => IsCounted && (Chosen == 0 || Chosen == Length);

    public bool HasChoice => Length > 0 && !IsSettled;

    public Span<OpenDish> Of(Span<OpenDish> dishes) => dishes[Start..End];

    /// <summary>Chooses the dishes that have the least Lagrangian cost together, in linear time.</summary>
    public Group Choose(Span<OpenDish> dishes, Multiplier multiplier)
    {
        if (!IsCounted)
        {
            return this with { Chosen = Partition.MoveToFront(Of(dishes), default, multiplier) };
        }

        for (var run = new Run(Start, End, false); !run.IsSorted && run.Start < Border && Border < run.End;)
        {
            var (first, second) = Partition.Split(dishes, run, multiplier, (double)(Border - run.Start) / run.Length);
            run = Border < first.End ? first : second;
        }

        return this;
    }

    /// <summary>
    /// A Lagrangian cost that no chosen dish is above and no other is below. A dish's distance from it is its reduced
    /// cost: a selection with the right count has the Lagrangian cost of the chosen dishes plus the reduced costs of
    /// those it complements.
    /// </summary>
    public Int128 Threshold(Span<OpenDish> dishes, Multiplier multiplier)
    {
        if (!IsCounted || IsSettled)
        {
            return 0;
        }

        var (last, next) = Marginal(dishes, multiplier);
        return (multiplier.Cost(last) + multiplier.Cost(next)) >> 1;
    }

    /// <summary>The worst chosen dish and the best other one, in a counted group that is not settled.</summary>
    public (OpenDish Last, OpenDish Next) Marginal(Span<OpenDish> dishes, Multiplier multiplier)
    {
        var (last, next) = (dishes[Start], dishes[Border]);
        foreach (ref readonly var dish in dishes[Start..Border])
        {
            last = multiplier.Precedes(last, dish) ? dish : last;
        }

        foreach (ref readonly var dish in dishes[Border..End])
        {
            next = multiplier.Precedes(dish, next) ? dish : next;
        }

        return (last, next);
    }
}
