namespace AllYouCanEat;

/// <summary>What a <see cref="Question"/> asks for.</summary>
public enum Goal
{
    /// <summary>The least weight whose happiness is at least the amount.</summary>
    Target,

    /// <summary>The most happiness whose weight is at most the amount.</summary>
    Budget,

    /// <summary>Dishes that add up to the amount. Each dish's happiness and weight must be equal.</summary>
    Sum,
}
