using System.Text;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Csv;

/// <summary>Opens a text table: finds its encoding and its dialect.</summary>
internal static class CsvFile
{
    private const int StartBytes = 96 * 1024;

    /// <param name="file">It is read from its start, and left open.</param>
    /// <param name="options">They may tell the dialect.</param>
    /// <param name="isLegacy">
    /// Reads Windows-1252. Otherwise a text that marks no encoding and is not UTF-8 throws
    /// <see cref="DecoderFallbackException"/> when the fault is reached.
    /// </param>
    public static CsvRows Open(Stream file, TableOptions options, bool isLegacy)
    {
        var bytes = new byte[Math.Min(file.Length, StartBytes)];
        file.Position = 0;
        file.ReadExactly(bytes);
        var encoding = FileKind.DetectEncoding(bytes, out var markLength);
        if (encoding is UTF8Encoding && markLength == 0)
        {
            encoding = isLegacy ? CodePagesEncodingProvider.Instance.GetEncoding(1252)! : new UTF8Encoding(false, true);
        }

        var characters = new char[bytes.Length + 1];
        var count = encoding.GetDecoder().GetChars(bytes.AsSpan(markLength), characters, bytes.Length == file.Length);
        var start = new string(characters, 0, count);
        var lines = 1L + Math.Max(start.Count('\n'), start.Count('\r'));
        var likelyRows = (int)Math.Min(lines * file.Length / Math.Max(bytes.Length, 1), TableLimits.MaxRows);

        return new CsvRows(OpenText, CsvDialect.Of(start, options), likelyRows);

        TextReader OpenText()
        {
            file.Position = markLength;
            return new StreamReader(file, encoding, false, 32 * 1024, leaveOpen: true);
        }
    }
}
