using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Body;

/// <summary>Counts the rows that are skipped, and warns of each kind.</summary>
internal sealed class SkippedRows(WarningList warnings)
{
    public static WarningKind Title { get; } =
        new("Skipped 1 line above the table", "Skipped # lines above the table");

    public static WarningKind NoAmount { get; } =
        new("Skipped 1 row that has no amount", "Skipped # rows that have no amount");

    public static WarningKind Header { get; } =
        new("Skipped 1 row that repeats the header", "Skipped # rows that repeat the header");

    public static WarningKind Invalid { get; } =
        new("Skipped 1 row that cannot be read", "Skipped # rows that cannot be read");

    public static WarningKind Hidden { get; } = new("Skipped 1 hidden row", "Skipped # hidden rows");

    public static WarningKind Total { get; } =
        new("Skipped 1 total, which summarises other rows", "Skipped # totals, which summarise other rows");

    public int Count { get; private set; }

    public void Add(WarningKind kind, Row row) => Add(kind, row.Line, warnings.Has(kind) ? null : row.Quote());

    public void Add(WarningKind kind, long line, string? quote)
    {
        warnings.Count(kind, line, quote);
        Count++;
    }
}
