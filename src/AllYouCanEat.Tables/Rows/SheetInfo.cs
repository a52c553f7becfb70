using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Rows;

/// <summary>What a workbook says of the sheet that is being read.</summary>
/// <param name="Name">Its name.</param>
/// <param name="VisibleSheets">The names of all the workbook's visible sheets.</param>
/// <param name="IsUncalculated">The program that wrote it may have saved 0 for each formula.</param>
internal sealed record SheetInfo(string Name, string[] VisibleSheets, bool IsUncalculated)
{
    public bool[] IsColumnHidden { get; } = new bool[TableLimits.MaxColumns];
}
