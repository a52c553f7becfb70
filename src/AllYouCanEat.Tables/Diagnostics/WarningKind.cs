namespace AllYouCanEat.Tables.Diagnostics;

/// <summary>A warning that many rows may earn. It is given once, with their count and their first lines.</summary>
/// <param name="One">What is said of one row, as in "Skipped 1 row that has no amount".</param>
/// <param name="Many">What is said of several, with the first # for their count.</param>
/// <param name="Advice">A sentence to end with.</param>
/// <param name="Option">The option that the advice names.</param>
/// <param name="OptionValue">The value that it suggests.</param>
internal sealed record WarningKind(
    string One, string Many, string? Advice = null, string? Option = null, string? OptionValue = null);
