using AllYouCanEat.Solving.Lagrangian;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>The chosen selection of a branch, with some dishes complemented.</summary>
internal readonly ref struct BaseSelection
{
    public BaseSelection(Branch branch, ReadOnlySpan<Complement> complements, long target)
    {
        Branch = branch;
        Complements = complements;
        (Slack, Weight) = (branch.Chosen.Happiness - target, branch.Chosen.Weight);
        foreach (var complement in complements)
        {
            Slack += complement.Happiness;
            Weight += complement.Weight;
        }
    }

    public Branch Branch { get; }

    public ReadOnlySpan<Complement> Complements { get; }

    /// <summary>Its happiness beyond the target.</summary>
    public long Slack { get; }

    public long Weight { get; }
}
