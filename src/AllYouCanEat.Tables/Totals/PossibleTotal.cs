using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Totals;

/// <summary>A row that may be a total.</summary>
/// <param name="Line">Its line.</param>
/// <param name="Label">How strongly it says so.</param>
/// <param name="Amounts">Its happiness and weight, either of which may be no number.</param>
/// <param name="IsStored">It is among the dishes so far, and not set aside.</param>
/// <param name="Quote">Its start, for a message, if it is among the first.</param>
internal sealed record PossibleTotal(long Line, TotalLabel Label, RowAmounts Amounts, bool IsStored, string? Quote)
{
    /// <summary>What else than a sum its label names.</summary>
    public Statistic Statistic { get; init; }

    public bool IsConfirmed { get; set; }

    /// <summary>Whether a sum could still confirm it.</summary>
    public bool MayBeSum => !IsConfirmed && Label != TotalLabel.Statistic;

    /// <summary>How many rows it sums, once it is confirmed.</summary>
    public int RunLength { get; set; }
}

/// <summary>What a row's two cells of amounts say. They are the same cell in a table of one amount.</summary>
internal readonly record struct RowAmounts(Numeral Happiness, Numeral Weight)
{
    public Numeral In(AmountColumn column, TableRows rows) => column == rows.Happiness ? Happiness : Weight;
}

/// <summary>A row that is no dish, but which a total may count.</summary>
internal readonly record struct OtherRow(long Line, RowAmounts Amounts, bool IsTotal);
