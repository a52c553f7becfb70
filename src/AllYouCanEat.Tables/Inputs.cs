using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Workbooks;

namespace AllYouCanEat.Tables;

/// <summary>The one place that detects an input's format, for every way in.</summary>
internal static class Inputs
{
    /// <summary>Reads nothing yet, so every refusal comes from the batch. The stream is left open.</summary>
    /// <param name="stream">It need not seek, and unless it is a file it is only read asynchronously.</param>
    /// <param name="options">What the caller says of a table.</param>
    /// <param name="isJson">The input is labelled as JSON, so its content is not asked.</param>
    public static ICaseSource Open(Stream stream, TableOptions options, bool isJson = false) =>
        new DetectingSource(stream, options, isJson);

    /// <summary>Whether a short input is a workbook that unpacks to more than so many bytes. This uses it up.</summary>
    public static async Task<bool> UnpacksPastAsync(Stream stream, long bytes, CancellationToken cancellation)
    {
        using var input = new TextInput(stream);
        var head = await input.PeekAsync(cancellation);
        return FileKind.IsWorkbook(head.Span) && WorkbookPackage.Exceeds(new MemoryStream(head.ToArray()), bytes);
    }

    /// <summary>What <see cref="Open"/> would take the input for, by its start, which this uses up.</summary>
    public static async Task<InputKind> KindOfAsync(Stream stream, TableOptions options, CancellationToken cancellation)
    {
        using var input = new TextInput(stream);
        return (await FormatDetector.DetectAsync(await input.PeekAsync(cancellation), options, cancellation)).Kind;
    }
}
