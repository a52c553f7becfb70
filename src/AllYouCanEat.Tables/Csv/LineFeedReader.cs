namespace AllYouCanEat.Tables.Csv;

/// <summary>Makes a line feed of each lone carriage return, as the library expects one kind of line end.</summary>
internal sealed class LineFeedReader(TextReader text) : TextReader
{
    /// <summary>Whether a quote has come yet. Until then, each row is one line.</summary>
    public bool HasQuote { get; private set; }

    public override int Read(char[] buffer, int index, int count)
    {
        var read = text.ReadBlock(buffer, index, count);
        HasQuote = HasQuote || buffer.AsSpan(index, read).Contains('"');
        for (var rest = buffer.AsSpan(index, read); rest.IndexOf('\r') is >= 0 and var at; rest = rest[(at + 1)..])
        {
            rest[at] = (at + 1 < rest.Length ? rest[at + 1] : text.Peek()) == '\n' ? '\r' : '\n';
        }

        return read;
    }
}
