using System.Runtime.InteropServices;

namespace AllYouCanEat.Solving.Cardinality;

/// <summary>
/// A dish of a <see cref="CountedCase"/>: one copy's amounts, of either sign, and the number of copies.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Item(long Happiness, long Weight, int Copies);
