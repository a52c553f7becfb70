using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>What stands in the place of one number. Its offsets hold until the input is next filled.</summary>
/// <param name="Start">Where it starts in the input's text.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Value">The number, unless there is a fault.</param>
/// <param name="Fault">Why it is no number.</param>
/// <param name="Gap">What separates it from the word before: a line break, a delimiter or a kind of space.</param>
/// <param name="Ambiguity">How much it looks like the rest of the word before.</param>
internal readonly record struct Word(
    int Start, int End, long Value, Fault Fault, CharacterClass Gap, GapAmbiguity Ambiguity);

/// <summary>Ways in which two words could be one number, from the least likely.</summary>
internal enum GapAmbiguity
{
    None,

    /// <summary><c>4,5</c></summary>
    Decimal,

    /// <summary><c>1,200</c> or <c>1 200</c></summary>
    Group,

    /// <summary><c>1,000</c> or <c>1 050</c></summary>
    PaddedGroup,
}
