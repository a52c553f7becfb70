using System.IO.Compression;
using System.Xml;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>A workbook's zip archive, which is held to the limits before any of it is unpacked.</summary>
internal sealed class WorkbookPackage : IDisposable
{
    public const int MaxParts = 10_000;

    private readonly ZipArchive _zip;
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="file">It is left open.</param>
    /// <exception cref="InputException">It is too large.</exception>
    public WorkbookPackage(Stream file)
    {
        _zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (_zip.Entries.Count > MaxParts)
        {
            throw TableError.OfInput("Expected at most 10,000 parts in a workbook, but found more.");
        }

        if (!_zip.Entries.All(part => _parts.TryAdd(part.FullName.Replace('\\', '/').TrimStart('/'), part)))
        {
            throw Damaged();
        }

        // The archive stops each part at its declared size.
        CheckTotal(_zip.Entries, TableLimits.MaxUnpackedBytes, "in a workbook");
    }

    public static InputException Damaged() =>
        TableError.OfInput("Expected an xlsx workbook, but it is damaged or cut short. Save it again, or as CSV.");

    /// <summary>Runs a step, and turns a fault of the archive or of its XML into the workbook's.</summary>
    public static T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or NotSupportedException)
        {
            throw Damaged();
        }
        catch (OutOfMemoryException)
        {
            throw TableError.OfInput("The workbook needs more memory than there is. Save the sheet as CSV.");
        }
    }

    /// <summary>Whether an archive says that it unpacks to more than so many bytes.</summary>
    public static bool Exceeds(Stream file, long bytes)
    {
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            return SizeOf(zip.Entries) > bytes;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    public static void CheckTotal(IEnumerable<ZipArchiveEntry?> parts, int limit, string what)
    {
        if (SizeOf(parts) is var total && total > limit)
        {
            throw TableError.OfInput($"Expected at most {limit >> 20} MiB {what}, unpacked, but found "
                + $"{Math.Ceiling(total / (1 << 20))} MiB. Save the sheet as CSV.");
        }
    }

    public ZipArchiveEntry? Find(string path) => _parts.GetValueOrDefault(path);

    public void Dispose() => _zip.Dispose();

    private static decimal SizeOf(IEnumerable<ZipArchiveEntry?> parts) =>
        parts.Sum(part => (decimal)(ulong)(part?.Length ?? 0));
}
