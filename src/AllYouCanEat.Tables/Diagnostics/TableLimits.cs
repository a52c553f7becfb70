namespace AllYouCanEat.Tables.Diagnostics;

/// <summary>The largest table that is read. Within these, one fits a heap of 256 MB.</summary>
internal static class TableLimits
{
    public const int MaxRows = Limits.MaxDishes;

    public const int MaxColumns = 1000;

    /// <summary>Excel's own limit.</summary>
    public const int MaxCellCharacters = 32_767;

    public const int MaxRowCharacters = 1 << 20;

    /// <summary>A table that does not come from a file is copied to a temporary one.</summary>
    public const int MaxFileBytes = 128 << 20;

    public const int MaxUnpackedBytes = 256 << 20;

    /// <summary>A workbook's shared text and its styles are held in memory.</summary>
    public const int MaxHeldBytes = 40 << 20;
}
