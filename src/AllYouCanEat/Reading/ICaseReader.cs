using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading;

/// <summary>Turns the text of a <see cref="TextInput"/> into cases that are within <see cref="Limits"/>.</summary>
internal interface ICaseReader
{
    /// <summary>The input has been read to its end, and is good.</summary>
    bool HasEnded { get; }

    /// <summary>How many cases the input says it holds, if it does.</summary>
    int? DeclaredCases { get; }

    IReadOnlyList<InputWarning> Warnings { get; }

    /// <summary>
    /// Adds cases until the block is full or the input ends. False means that the text ran out first: fill the input,
    /// and call again with the same block.
    /// </summary>
    /// <exception cref="InputException">The input is refused.</exception>
    bool TryRead(CaseBlock block);
}
