namespace AllYouCanEat.Solving.Model;

/// <summary>The origin, and the numbers that are whole steps above it.</summary>
internal readonly record struct Grid(long Origin, long Step)
{
    /// <summary>The grid of all numbers from 0 that are whole steps from a value. With no step, every number.</summary>
    public static Grid Through(long value, long step) => step == 0 ? new Grid(0, 1) : new Grid(value % step, step);

    public long RoundUp(long value) => value <= Origin ? Origin : RoundDown(value + Step - 1);

    /// <summary>The value is at least the origin.</summary>
    public long RoundDown(long value) => Step == 1 ? value : value - ((value - Origin) % Step);
}
