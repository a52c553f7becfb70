using AllYouCanEat.Solving.DynamicProgramming;

namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>
/// Complementing a variable of a branch: adding a dish to the chosen selection, or dropping it if the numbers are
/// negative.
/// </summary>
/// <param name="Index">Where the dish stands in the case.</param>
/// <param name="Happiness">The change in happiness.</param>
/// <param name="Weight">The change in weight.</param>
/// <param name="ReducedCost">
/// What it adds to the bound, on a scale where the gap is <see cref="Complements.FullGap"/>.
/// </param>
internal readonly record struct Complement(int Index, long Happiness, long Weight, long ReducedCost)
{
    /// <summary>How many equal dishes it stands for, as one of the <see cref="CopyBundles"/>.</summary>
    public int Copies { get; init; } = 1;

    /// <summary>A branch bounds a state by the sum of its reduced costs.</summary>
    public State Change => new(-Happiness, Weight, ReducedCost, 0);
}
