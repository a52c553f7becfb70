using System.Numerics;

namespace AllYouCanEat.Cli.Generating;

/// <summary>The arithmetic that would otherwise need floating point.</summary>
internal static class IntegerMath
{
    /// <summary>The value times a fraction, rounded to the nearest.</summary>
    public static long Times(this long value, long numerator, long denominator) =>
        (long)((((Int128)value * numerator) + (denominator / 2)) / denominator);

    public static long Percent(this long value, long percent) => value.Times(percent, 100);

    /// <summary>The root of a positive number, rounded down, by Newton's method from above.</summary>
    public static long Root(BigInteger value, int degree)
    {
        var root = BigInteger.One << (int)((value.GetBitLength() / degree) + 1);
        while ((((degree - 1) * root) + (value / BigInteger.Pow(root, degree - 1))) / degree is var next && next < root)
        {
            root = next;
        }

        return (long)root;
    }
}
