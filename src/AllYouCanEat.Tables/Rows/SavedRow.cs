namespace AllYouCanEat.Tables.Rows;

internal sealed class SavedRow : Row
{
    public SavedRow(long line, string[] cells, CellInfo[] infos, bool isHidden)
    {
        (Line, Count, Cells, Infos, IsHidden) = (line, cells.Length, cells, infos, isHidden);
        Filled = [.. Enumerable.Range(0, Count).Where(column => cells[column].Length > 0)];
    }

    public string[] Cells { get; }

    /// <summary>The columns that are not empty.</summary>
    public int[] Filled { get; }

    public bool HasNumber => Filled.Any(IsNumber);

    public override ReadOnlySpan<char> CellAt(int column) => column < Count ? Cells[column] : [];
}
