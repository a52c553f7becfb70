namespace AllYouCanEat.Tables.Columns;

/// <summary>Chooses the column that names the rows, where no option does.</summary>
internal static class NameColumn
{
    /// <param name="headed">The columns whose headers say that they hold names.</param>
    /// <param name="spare">The columns that have no role.</param>
    public static ColumnProfile? Choose(ColumnProfile[] headed, ColumnProfile[] spare)
    {
        if (headed.MinBy(column => (uint)Headers.RankOf(column.Header)) is { } named)
        {
            return named;
        }

        var text = Array.FindAll(spare, column => column.Content != ColumnContent.Nothing && !column.IsNumeric);
        if (text is [{ Content: not ColumnContent.Dates } first, ..] && (first.DistinctCells > 1 || text.Length == 1))
        {
            return first;
        }

        // Whatever tells the most rows apart. A date or a row's number says the least about it.
        var best = spare.Where(column => column.Content is ColumnContent.Text or ColumnContent.Identifiers)
            .MaxBy(column => (column.DistinctCells > 1, !column.CountsRows, column.DistinctCells));
        return best is null || (best.DistinctCells == 1 && text is [{ DistinctCells: > 1 }, ..])
            ? text.FirstOrDefault()
            : best;
    }
}
