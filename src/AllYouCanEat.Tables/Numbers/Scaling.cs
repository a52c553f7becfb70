using AllYouCanEat.Contracts;

namespace AllYouCanEat.Tables.Numbers;

/// <summary>Moves exact decimals between scales.</summary>
internal static class Scaling
{
    private static ReadOnlySpan<long> Powers =>
    [
        1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000,
    ];

    /// <summary>The amount's units at another scale, rounded down.</summary>
    public static Int128 Floor(this Amount amount, int scale) => scale >= amount.Scale
        ? Math.BigMul(amount.Units, Powers[scale - amount.Scale])
        : amount.Units / Powers[amount.Scale - scale];

    public static Int128 Ceiling(this Amount amount, int scale) =>
        amount.Floor(scale) + (scale < amount.Scale && amount.Units % Powers[amount.Scale - scale] != 0 ? 1 : 0);

    /// <summary>Halves go up.</summary>
    public static Int128 Round(this Amount amount, int scale) =>
        scale >= amount.Scale ? amount.Floor(scale) : (amount.Floor(scale + 1) + 5) / 10;
}
