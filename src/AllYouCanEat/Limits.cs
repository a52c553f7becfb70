namespace AllYouCanEat;

/// <summary>The largest input that is accepted, by every way in.</summary>
internal static class Limits
{
    public const int MaxCases = 100_000_000;

    public const int MaxDishes = 1_000_000;

    /// <summary>The most copies of one dish.</summary>
    public const int MaxQuantity = 1_000_000_000;

    public const int MaxAlternatives = 100;

    /// <summary>Caps each number and each of a case's two totals, so a few totals add up inside 63 bits.</summary>
    public const long MaxValue = 1_000_000_000_000_000_000;

    /// <summary>Caps one token or one skipped line.</summary>
    public const int MaxTokenBytes = 64 * 1024;
}
