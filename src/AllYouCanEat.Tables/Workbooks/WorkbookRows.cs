using System.Text;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;
using ExcelDataReader;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>The rows of an xlsx workbook, a sheet at a time.</summary>
internal sealed class WorkbookRows : RowReader
{
    private readonly Stream _file;
    private readonly CancellationToken _cancellation;
    private readonly WorkbookPackage _package;
    private IExcelDataReader? _book;
    private IEnumerator<FilledCell>? _valueless;
    private string[] _cells = [];
    private long _rows;

    // Cells may share one long text, which counts each time.
    private long _characters;

    /// <exception cref="InputException">It is no workbook, or is too large.</exception>
    public WorkbookRows(Stream file, CancellationToken cancellation)
    {
        (_file, _cancellation) = (file, cancellation);
        _package = Guard(() => new WorkbookPackage(file));
        Sheets = Guard(() => _package.Check(cancellation));
    }

    public Sheet[] Sheets { get; }

    public override int LikelyRows => (int)_rows;

    /// <summary>Goes on to a sheet that is not before the current one, and says whether it is there.</summary>
    public bool MoveTo(Sheet sheet) => Guard(() =>
    {
        (_rows, Count, var hasValueless) = SheetCells.Measure(sheet.Part, _cancellation);
        (Line, _cells, AreExact) = (0, new string[Count], new bool[Count]);
        _valueless?.Dispose();
        _valueless = hasValueless
            ? SheetCells.In(sheet.Part).Where(cell => cell.Valueless is not null).GetEnumerator()
            : null;
        PassValueless();

        _book ??= OpenBook();
        while (_book.Name != sheet.Name)
        {
            if (!_book.NextResult())
            {
                return false;
            }
        }

        return true;
    });

    public override bool Read() => Line < _rows && Guard(ReadRow);

    public override void Dispose()
    {
        _valueless?.Dispose();
        _book?.Dispose();
        _package.Dispose();
    }

    public override ReadOnlySpan<char> CellAt(int column) => column < Count ? _cells[column] : [];

    /// <summary>The library names no exception of its own for a damaged part.</summary>
    private static T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (InputException or IOException or OperationCanceledException))
        {
            throw error is OutOfMemoryException
                ? TableError.OfInput("The workbook needs more memory than there is. Save the sheet as CSV.")
                : WorkbookPackage.Damaged();
        }
    }

    private IExcelDataReader OpenBook()
    {
        // The library asks for code page 1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _file.Position = 0;
        return ExcelReaderFactory.CreateOpenXmlReader(_file, new() { LeaveOpen = true });
    }

    private bool ReadRow()
    {
        _cancellation.ThrowIfCancellationRequested();
        Line = _book!.Read() ? Line + 1 : throw WorkbookPackage.Damaged();
        for (var column = 0; column < Count; column++)
        {
            var value = column < _book.FieldCount ? _book.GetValue(column) : null;
            (_cells[column], AreExact[column]) = (CellText.Of(value), value is double or int);
            _characters += _cells[column].Length;
        }

        for (; _valueless?.Current.Row <= Line; PassValueless())
        {
            _cells[_valueless.Current.Column] = _valueless.Current.Valueless!;
        }

        CheckSize();
        return _characters <= TableLimits.MaxUnpackedBytes
            ? true
            : throw TableError.At(Line, 0, "Expected at most 256 MiB of text in a workbook's cells, but found more.");
    }

    private void PassValueless() => _valueless = _valueless?.MoveNext() == true ? _valueless : null;
}
