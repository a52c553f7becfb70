namespace AllYouCanEat;

/// <summary>One dish, which is taken whole or not at all.</summary>
/// <param name="Happiness">What the dish adds toward the target: 0 to 10^18. A question allows negatives.</param>
/// <param name="Weight">What the dish costs: 0 to 10^18. A question allows negatives.</param>
public readonly record struct Dish(long Happiness, long Weight);
