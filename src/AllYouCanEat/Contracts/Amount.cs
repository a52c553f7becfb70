using System.Globalization;

namespace AllYouCanEat.Contracts;

/// <summary>An exact decimal: 3575 at a scale of 2 is 35.75.</summary>
internal readonly record struct Amount(long Units, int Scale)
{
    /// <summary>Its units at a scale that is no coarser, or null if they are more than 10^18 from zero.</summary>
    public long? UnitsAt(int scale)
    {
        Int128 units = Units;
        for (var decimals = Scale; decimals < scale; decimals++)
        {
            units *= 10;
        }

        return Int128.Abs(units) <= Limits.MaxValue ? (long)units : null;
    }

    /// <summary>With a point, every decimal of its scale, and no grouping.</summary>
    public override string ToString()
    {
        var digits = Math.Abs(Units).ToString(CultureInfo.InvariantCulture).PadLeft(Scale + 1, '0');
        return (Units < 0 ? "-" : "") + (Scale == 0 ? digits : digits.Insert(digits.Length - Scale, "."));
    }
}
