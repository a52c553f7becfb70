using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;
using Sylvan.Data.Csv;

namespace AllYouCanEat.Tables.Csv;

/// <summary>The rows of a CSV or TSV text.</summary>
internal sealed class CsvRows(TextReader text, CsvDialect dialect, int likelyRows) : RowReader
{
    private CsvDataReader? _csv;
    private long _nextLine = 1;

    public override int LikelyRows => likelyRows;

    public override char Separator => dialect.Separator;

    public override bool Read()
    {
        try
        {
            _csv ??= Open();
            if (!_csv.Read())
            {
                return false;
            }
        }
        catch (CsvFormatException error)
        {
            throw TableError.At(_nextLine, error.FieldOrdinal, error is CsvRecordTooLargeException
                ? "Expected at most 1,048,576 characters in a row, but found more, or a quote that is never closed."
                : "Expected a quoted cell to end with its closing quote. A quote inside it must be doubled.");
        }

        var raw = _csv.GetRawRecordSpan();
        (Line, Count) = (_nextLine, _csv.RowFieldCount);
        _nextLine += raw.Count('\n');
        if (raw.Length > TableLimits.MaxCellCharacters || Count > TableLimits.MaxColumns)
        {
            CheckSize();
        }

        return true;
    }

    public override void Dispose()
    {
        _csv?.Dispose();
        text.Dispose();
    }

    public override ReadOnlySpan<char> CellAt(int column) => column < Count ? _csv!.GetFieldSpan(column) : [];

    private CsvDataReader Open()
    {
        if (dialect.IsDeclared)
        {
            text.ReadLine();
            _nextLine++;
        }

        // The library needs some separator and some comment character: these two are never in a text.
        return CsvDataReader.Create(new LineFeedReader(text), new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = dialect.Separator == default ? '\x1F' : dialect.Separator,
            Comment = '\uFFFF',
            BufferSize = 32 * 1024,
            MaxBufferSize = TableLimits.MaxRowCharacters,
        });
    }
}
