namespace AllYouCanEat.Contracts;

/// <summary>How a table was read, and what else could be chosen.</summary>
/// <param name="Happiness">The column that gave the happiness.</param>
/// <param name="Weight">The column that gave the weight.</param>
/// <param name="Columns">The columns of numbers.</param>
/// <param name="Sheet">The sheet, in a workbook.</param>
/// <param name="Sheets">All the workbook's sheets.</param>
internal sealed record TableSummary(string Happiness, string Weight, string[] Columns, string? Sheet, string[] Sheets)
{
    /// <summary>The column that named the rows, if any did.</summary>
    public string? Name { get; init; }

    public string? Quantity { get; init; }

    public string? Case { get; init; }

    public string? Required { get; init; }

    /// <summary>The column that gave each case its target, budget or sum.</summary>
    public string? Goal { get; init; }

    /// <summary>Every column, as an option would name it.</summary>
    public string[] Headers { get; init; } = [];

    public int RowsRead { get; init; }

    public int RowsSkipped { get; init; }

    /// <summary>The first few rows, as they were understood.</summary>
    public TableRow[] FirstRows { get; init; } = [];

    /// <summary>One printable line that gives the sheet, each column's role, and the rows read and skipped.</summary>
    public string Description { get; init; } = "";
}

/// <summary>A row as it was understood. What the table has no column for is null.</summary>
internal sealed record TableRow(
    long Line, string? Name, Amount Happiness, Amount Weight, int? Quantity, string? Case, bool? IsRequired);
