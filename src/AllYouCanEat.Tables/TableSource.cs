using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables;

/// <summary>The cases of a table. The first read takes in all of it.</summary>
/// <param name="file">The table, which can seek. It is left open.</param>
/// <param name="isWorkbook">Whether it is a workbook, and not text.</param>
/// <param name="options">What the caller says of it.</param>
internal sealed class TableSource(Stream file, bool isWorkbook, TableOptions options) : ICaseSource
{
    private const int MaxQuickBytes = 64 * 1024;

    private readonly WarningList _warnings = new();
    private Table? _table;
    private int _added;

    public bool HasEnded => _added == DeclaredCases;

    public int? DeclaredCases => _table?.CaseCount;

    public long BytesRead { get; } = file.Length;

    public IReadOnlyList<InputWarning> Warnings => _warnings.All;

    public async ValueTask ReadAsync(CaseBlock block, CancellationToken cancellation)
    {
        // The readers only block, and a workbook can take many seconds, which a server's thread pool cannot spare.
        _table ??= !isWorkbook && BytesRead <= MaxQuickBytes
            ? Read(cancellation)
            : await Task.Factory.StartNew(
                () => Read(cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (!block.IsFull && !HasEnded)
        {
            _table.AddCase(_added++, block);
        }
    }

    public void Dispose() => _table = null;

    private Table Read(CancellationToken cancellation) =>
        new TableReader(options, _warnings, cancellation).Read(file, isWorkbook);
}
