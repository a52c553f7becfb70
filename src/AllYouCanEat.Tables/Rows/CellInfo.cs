namespace AllYouCanEat.Tables.Rows;

/// <summary>What a workbook says of a cell beside its text. A text file says nothing.</summary>
/// <param name="Format">How it is shown, if it is stored as a number. Its point is then a decimal point.</param>
/// <param name="Formula">What kind of formula gave it.</param>
internal readonly record struct CellInfo(NumberFormat? Format, FormulaKind Formula);

internal enum FormatKind
{
    Number,
    Percentage,
    Date,
    Duration,
}

/// <summary>How a workbook shows a number.</summary>
/// <param name="Kind">What it shows it as.</param>
/// <param name="Decimals">How many decimals it shows, if that is fixed.</param>
/// <param name="Unit">The currency or unit that it adds, if any.</param>
internal sealed record NumberFormat(FormatKind Kind, int? Decimals = null, string Unit = "");
