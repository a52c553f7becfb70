namespace AllYouCanEat;

/// <summary>
/// What a question finds beyond a judge case's <see cref="Outcome"/>. <see cref="Solution"/> describes each. Jobs store
/// it as JSON, so no name in it may change.
/// </summary>
internal sealed record Findings(
    long? UpperBound = null,
    bool HasSelection = true,
    bool AlternativesComplete = true,
    bool? IsUnique = null,
    long? NearestBelow = null,
    long? NearestAbove = null);
