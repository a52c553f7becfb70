using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;
using Sylvan.Data.Csv;

namespace AllYouCanEat.Tables.Csv;

/// <summary>The rows of a CSV or TSV text.</summary>
/// <param name="open">Gives the text from its start.</param>
internal sealed class CsvRows(Func<TextReader> open, CsvDialect dialect, int likelyRows) : RowReader
{
    private TextReader? _text;
    private LineFeedReader? _lines;
    private CsvDataReader? _csv;
    private long _nextLine = dialect.IsDeclared ? 2 : 1;
    private int _rowsRead;

    // Text may follow a closing quote, as a spreadsheet allows. The library is slower at that, so it waits for a need.
    private bool _isLax;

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
            return ReadAfter(error);
        }

        var raw = _csv.GetRawRecordSpan();
        (Line, Count, _rowsRead) = (_nextLine, _csv.RowFieldCount, _rowsRead + 1);
        _nextLine += _lines!.HasQuote ? raw.Count('\n') : 1;
        if (_isLax)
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
        _text?.Dispose();
    }

    public override ReadOnlySpan<char> CellAt(int column) => column < Count ? _csv!.GetFieldSpan(column) : [];

    private static InputException UnclosedQuote(long line, int column) => TableError.At(
        line, column, "Expected a quoted cell to end with its closing quote. A quote inside it must be doubled.");

    private bool ReadAfter(CsvFormatException error)
    {
        if (error is CsvRecordTooLargeException)
        {
            throw TableError.At(
                _nextLine,
                error.FieldOrdinal,
                "Expected at most 1,048,576 characters in a row, but found more, or a quote that is never closed.");
        }

        Dispose();
        (_csv, _isLax) = (null, _isLax ? throw UnclosedQuote(_nextLine, error.FieldOrdinal) : true);
        return Read();
    }

    /// <summary>A quote that is never closed, or is closed laxly on a later line, has swallowed other rows.</summary>
    private void CheckQuotes(ReadOnlySpan<char> rest)
    {
        for (var column = 0; !rest.IsEmpty; column++)
        {
            var end = 0;
            while (end < rest.Length && rest[end] == '"')
            {
                var length = rest[(end + 1)..].IndexOf('"');
                end += length >= 0 ? length + 2 : throw UnclosedQuote(Line, column);
            }

            var next = rest[end..].IndexOf(dialect.Separator) is >= 0 and var at ? end + at : rest.Length;
            if (rest[..end].Contains('\n') && !rest[end..next].IsWhiteSpace())
            {
                throw UnclosedQuote(Line, column);
            }

            rest = rest[Math.Min(next + 1, rest.Length)..];
        }
    }

    /// <summary>Opens the text, and goes to where the reading has got.</summary>
    private CsvDataReader Open()
    {
        _text = open();
        if (dialect.IsDeclared)
        {
            _text.ReadLine();
        }

        _lines = new LineFeedReader(_text);

        // The library needs some separator and some comment character: these two are never in a text.
        var csv = CsvDataReader.Create(_lines, new CsvDataReaderOptions
        {
            HasHeaders = false,
            CsvStyle = _isLax ? CsvStyle.Lax : CsvStyle.Standard,
            Delimiter = dialect.Separator == default ? '\x1F' : dialect.Separator,
            Comment = '\uFFFF',
            BufferSize = 32 * 1024,
            MaxBufferSize = TableLimits.MaxRowCharacters,
        });
        for (var row = 0; row < _rowsRead; row++)
        {
            csv.Read();
        }

        return csv;
    }
}
