namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>
/// Finds the multiplier at which a branch's bound is highest. Of two selections on either side of the target, one is
/// replaced by the selection chosen at the slope between them, until none lies below that line (Eisner and
/// Severance, 1976). That takes about log n steps.
/// </summary>
internal sealed class MultiplierSearch
{
    private readonly List<Multiplier> _tried = [];

    /// <summary>The multipliers that were tried, ascending. They lie closest together around the best.</summary>
    public IReadOnlyList<Multiplier> Tried => _tried;

    /// <summary>The index of the best of them.</summary>
    public int Best { get; private set; }

    /// <summary>Leaves the branch at the best multiplier, or at the first whose bound is above the cutoff.</summary>
    public void Run(Branch branch, long cutoff)
    {
        _tried.Clear();
        Try(branch, Multiplier.Zero, 0);
        var under = branch.Chosen;
        if (under.Happiness >= branch.Target || branch.GapTo(cutoff) < 0)
        {
            return;
        }

        Try(branch, Multiplier.Infinite, 1);
        var over = branch.Chosen;
        while (branch.GapTo(cutoff) >= 0)
        {
            var multiplier = new Multiplier(over.Weight - under.Weight, over.Happiness - under.Happiness);
            Try(branch, multiplier, branch.Chosen == under ? Best + 1 : Best);
            var chosen = branch.Chosen;
            if (multiplier.Cost(chosen.Happiness - under.Happiness, chosen.Weight - under.Weight) == 0)
            {
                return;
            }

            (under, over) = chosen.Happiness < branch.Target ? (chosen, over) : (under, chosen);
        }
    }

    private void Try(Branch branch, Multiplier multiplier, int place)
    {
        branch.Choose(multiplier);
        _tried.Insert(Best = place, multiplier);
    }
}
