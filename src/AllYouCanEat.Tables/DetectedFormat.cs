namespace AllYouCanEat.Tables;

/// <summary>What an input is, by its start.</summary>
/// <param name="Kind">The format.</param>
/// <param name="MayBeJudge">The table's start also reads as a judge file, so only all of it can tell.</param>
internal readonly record struct DetectedFormat(InputKind Kind, bool MayBeJudge = false);
