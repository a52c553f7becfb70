namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>
/// Complementing a variable of the core: adding the dish at a place, or dropping it if the numbers are negative.
/// </summary>
internal readonly record struct CoreComplement(int Place, long Happiness, long Weight, long DiscountedWeight)
{
    /// <summary>The core bounds a state by its discounted weight.</summary>
    public State Change => new(-Happiness, Weight, DiscountedWeight, 0);
}
