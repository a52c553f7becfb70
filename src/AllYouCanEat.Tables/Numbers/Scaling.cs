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
    public static Int128 Floor(this Amount amount, int scale)
    {
        if (scale >= amount.Scale)
        {
            return Math.BigMul(amount.Units, Powers[scale - amount.Scale]);
        }

        var (quotient, remainder) = Math.DivRem(amount.Units, Powers[amount.Scale - scale]);
        return remainder < 0 ? quotient - 1 : quotient;
    }

    public static Int128 Ceiling(this Amount amount, int scale) =>
        -new Amount(-amount.Units, amount.Scale).Floor(scale);

    /// <summary>Halves go away from zero.</summary>
    public static Int128 Round(this Amount amount, int scale) => scale >= amount.Scale
        ? amount.Floor(scale)
        : (amount.Units + (Math.Sign(amount.Units) * Powers[amount.Scale - scale] / 2)) / Powers[amount.Scale - scale];

    /// <summary>How many decimals it has, not counting zeros at the end.</summary>
    public static int SignificantDecimals(this Amount amount)
    {
        var decimals = amount.Scale;
        while (decimals > 0 && amount.Units % Powers[amount.Scale - decimals + 1] == 0)
        {
            decimals--;
        }

        return decimals;
    }
}
