using System.Text.Json.Serialization;

namespace AllYouCanEat.Storage.Parts;

/// <summary>One line of a <see cref="Ledger"/>. A retried request may add it twice, to no effect.</summary>
[JsonDerivedType(typeof(SplitPlan), "plan")]
[JsonDerivedType(typeof(Begun), "begun")]
[JsonDerivedType(typeof(Ended), "ended")]
[JsonDerivedType(typeof(Failed), "failed")]
[JsonDerivedType(typeof(Closed), "closed")]
internal abstract record LedgerEntry
{
    /// <summary>An attempt has begun to search, and will have stopped by <paramref name="Until"/>.</summary>
    public sealed record Begun(Guid Attempt, long Part, DateTimeOffset At, DateTimeOffset Until) : LedgerEntry;

    /// <summary>It has stored the results of a part's first so many cases, and made parts of the rest.</summary>
    public sealed record Ended(Guid Attempt, long Part, TimeSpan Searched, int Cases, IReadOnlyList<Part> Rest)
        : LedgerEntry;

    /// <summary>Release 1.1 failed the job with this when a part kept dying. Now the job goes on.</summary>
    public sealed record Failed(string Cause) : LedgerEntry;

    /// <summary>The merge has been asked for.</summary>
    public sealed record Closed : LedgerEntry;
}

/// <summary>A ledger's first line. The limits are fixed here, so that all instances go by the same.</summary>
/// <param name="Started">When the job began.</param>
/// <param name="Deadline">When its searches stop.</param>
/// <param name="Search">How long they may take together.</param>
/// <param name="Searched">How much of that the job used before it was split.</param>
/// <param name="Kept">The attempt whose results hold what those searches gave, or null if they gave none.</param>
/// <param name="Cases">How many cases the input has.</param>
/// <param name="HandedOn">How many of them are in the parts.</param>
/// <param name="Parts">In input order.</param>
internal sealed record SplitPlan(
    DateTimeOffset Started,
    DateTimeOffset Deadline,
    TimeSpan Search,
    TimeSpan Searched,
    Guid? Kept,
    int Cases,
    int HandedOn,
    IReadOnlyList<Part> Parts) : LedgerEntry;
