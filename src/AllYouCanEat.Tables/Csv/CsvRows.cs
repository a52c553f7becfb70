using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;
using Sylvan.Data.Csv;

namespace AllYouCanEat.Tables.Csv;

/// <summary>The rows of a CSV or TSV text.</summary>
internal sealed class CsvRows(TextReader text, CsvDialect dialect, int likelyRows) : RowReader
{
    private const string UnclosedQuote =
        "Expected a quoted cell to end with its closing quote. A quote inside it must be doubled.";

    private readonly LineFeedReader _lines = new(text);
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
                : UnclosedQuote);
        }

        var raw = _csv.GetRawRecordSpan();
        (Line, Count) = (_nextLine, _csv.RowFieldCount);
        var lines = raw.Count('\n');
        _nextLine += lines;
        if ((lines > 1 || _lines.HasEnded) && raw.Contains('"'))
        {
            CheckQuotes(raw);
        }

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

    /// <summary>
    /// Text may follow a closing quote, as a spreadsheet allows. But a quote that is never closed, or is closed that
    /// way on a later line, has swallowed the rows in between.
    /// </summary>
    private void CheckQuotes(ReadOnlySpan<char> rest)
    {
        for (var column = 0; !rest.IsEmpty; column++)
        {
            var (end, isQuoted) = (0, rest[0] == '"');
            while (isQuoted && end < rest.Length && rest[end] == '"')
            {
                end += rest[(end + 1)..].IndexOf('"') is >= 0 and var length
                    ? length + 2
                    : throw TableError.At(Line, column, UnclosedQuote);
            }

            var next = rest[end..].IndexOf(dialect.Separator) is >= 0 and var at ? end + at : rest.Length;
            if (rest[..end].Contains('\n') && !rest[end..next].IsWhiteSpace())
            {
                throw TableError.At(Line, column, UnclosedQuote);
            }

            rest = rest[Math.Min(next + 1, rest.Length)..];
        }
    }

    private CsvDataReader Open()
    {
        if (dialect.IsDeclared)
        {
            text.ReadLine();
            _nextLine++;
        }

        // The library needs some separator and some comment character: these two are never in a text.
        return CsvDataReader.Create(_lines, new CsvDataReaderOptions
        {
            HasHeaders = false,
            CsvStyle = CsvStyle.Lax,
            Delimiter = dialect.Separator == default ? '\x1F' : dialect.Separator,
            Comment = '\uFFFF',
            BufferSize = 32 * 1024,
            MaxBufferSize = TableLimits.MaxRowCharacters,
        });
    }
}
