using System.Runtime.CompilerServices;

namespace AllYouCanEat.Solving.Model;

/// <summary>A dish that is not yet decided. Its happiness is positive.</summary>
/// <param name="Happiness">Possibly capped at the target.</param>
/// <param name="Weight">Negative only after a discount.</param>
/// <param name="Index">Where it stands in the case.</param>
/// <param name="Count">How many of the case's dishes are bundled into it.</param>
internal readonly record struct OpenDish(long Happiness, long Weight, int Index, int Count)
{
    /// <summary>Weight per unit of happiness, within three roundings. It decides nothing without a margin.</summary>
    public double InverseEfficiency => (double)Weight / Happiness;

    /// <summary>Compares weight per unit of happiness, exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsMoreEfficientThan(in OpenDish other)
    {
        if ((Happiness | other.Happiness | (Weight + int.MaxValue) | (other.Weight + int.MaxValue)) >>> 32 == 0)
        {
            return Weight * other.Happiness < other.Weight * Happiness;
        }

        var high = Math.BigMul(Weight, other.Happiness, out var low);
        var otherHigh = Math.BigMul(other.Weight, Happiness, out var otherLow);
        return high - ((ulong)low < (ulong)otherLow ? 1 : 0) < otherHigh;
    }

    public OpenDish Discounted(long discount) => this with { Weight = Weight - (discount * Count) };
}
