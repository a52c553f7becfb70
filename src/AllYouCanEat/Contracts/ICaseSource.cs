namespace AllYouCanEat.Contracts;

/// <summary>
/// Where a batch's cases come from: one input format. It is used by one thread at a time, and gives only cases that are
/// within <see cref="Limits"/>.
/// </summary>
internal interface ICaseSource : IDisposable
{
    /// <summary>The input has been read to its end, and is good.</summary>
    bool HasEnded { get; }

    /// <summary>How many cases the input holds, if that is known before its end.</summary>
    int? DeclaredCases { get; }

    long BytesRead { get; }

    IReadOnlyList<InputWarning> Warnings { get; }

    /// <summary>Adds cases to an empty block until it is full or the input ends.</summary>
    /// <exception cref="InputException">The input is refused.</exception>
    ValueTask ReadAsync(CaseBlock block, CancellationToken cancellation);
}
