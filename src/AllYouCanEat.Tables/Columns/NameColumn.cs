namespace AllYouCanEat.Tables.Columns;

/// <summary>Chooses the column that names the rows, where no option does.</summary>
internal static class NameColumn
{
    /// <param name="headed">The columns whose headers say that they hold names.</param>
    /// <param name="spare">The columns that have no role.</param>
    /// <param name="rows">About how many dishes their cells come from.</param>
    public static ColumnProfile? Choose(ColumnProfile[] headed, ColumnProfile[] spare, int rows)
    {
        if (headed.MinBy(column => (uint)Headers.RankOf(column.Header)) is { } named)
        {
            return named;
        }

        var text = Array.FindAll(spare, column => column.Content != ColumnContent.Nothing && !column.IsNumeric);
        if (text is [{ Content: not ColumnContent.Dates } first, ..] && TellsRowsApart(first))
        {
            return first;
        }

        // A date, a category or a row's number says little about it.
        var others = spare.Where(column => column.Content is ColumnContent.Text or ColumnContent.Identifiers);
        return others.Where(TellsRowsApart).MinBy(column => column.CountsRows)
            ?? others.MaxBy(column => column.DistinctCells)
            ?? text.FirstOrDefault();

        bool TellsRowsApart(ColumnProfile column) => 2 * column.DistinctCells > rows;
    }
}
