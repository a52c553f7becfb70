using System.IO.Compression;
using System.Xml;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>A workbook's zip archive, which is held to the limits before the library loads any of it.</summary>
/// <param name="file">It is left open.</param>
internal sealed class WorkbookPackage(Stream file) : IDisposable
{
    public const int MaxParts = 10_000;

    private static readonly string[] HeldParts =
        ["xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"];

    private readonly ZipArchive _zip = new(file, ZipArchiveMode.Read, leaveOpen: true);
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    public static InputException Damaged() =>
        TableError.OfInput("Expected an xlsx workbook, but it is damaged or cut short. Save it again, or as CSV.");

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

    public static XmlReader OpenXml(ZipArchiveEntry part) => XmlReader.Create(part.Open(), new() { CloseInput = true });

    /// <summary>Gives the sheets.</summary>
    /// <exception cref="InputException">It is no workbook, or is too large.</exception>
    public Sheet[] Check(CancellationToken cancellation)
    {
        if (_zip.Entries.Count > MaxParts)
        {
            throw TableError.OfInput("Expected at most 10,000 parts in a workbook, but found more.");
        }

        if (!_zip.Entries.All(part => _parts.TryAdd(part.FullName.Replace('\\', '/'), part)))
        {
            throw Damaged();
        }

        // The archive stops each part at its declared size.
        ZipArchiveEntry[] held = [.. HeldParts.Select(Find).OfType<ZipArchiveEntry>()];
        CheckTotal(_zip.Entries, TableLimits.MaxUnpackedBytes, "in a workbook");
        CheckTotal(held, TableLimits.MaxHeldBytes, "of shared text and styles");
        var sheets = Sheet.ListIn(this);

        // Sheets that share a part would have it read again and again.
        ZipArchiveEntry[] cells = [.. sheets.Select(sheet => sheet.Part)];
        CheckTotal(cells, TableLimits.MaxUnpackedBytes, "in a workbook");
        foreach (var part in held.Concat(cells).Where(part => part.Length > TableLimits.MaxRowCharacters))
        {
            CheckCells(part, cancellation);
        }

        return sheets;
    }

    public ZipArchiveEntry? Find(string path) => _parts.GetValueOrDefault(path);

    public void Dispose() => _zip.Dispose();

    private static decimal SizeOf(IEnumerable<ZipArchiveEntry> parts) => parts.Sum(part => (decimal)(ulong)part.Length);

    private static void CheckTotal(IEnumerable<ZipArchiveEntry> parts, int limit, string what)
    {
        if (SizeOf(parts) is var total && total > limit)
        {
            throw TableError.OfInput($"Expected at most {limit >> 20} MiB {what}, unpacked, but found "
                + $"{Math.Ceiling(total / (1 << 20))} MiB. Save the sheet as CSV.");
        }
    }

    // The library would take a cell of any length into memory, and a cell's text holds no "<".
    private static void CheckCells(ZipArchiveEntry part, CancellationToken cancellation)
    {
        using var xml = part.Open();
        var window = new byte[TableLimits.MaxRowCharacters / 2];
        while (xml.ReadAtLeast(window, window.Length, throwOnEndOfStream: false) == window.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!window.Contains((byte)'<'))
            {
                throw TableError.OfInput("Expected at most 32,767 characters in a cell, but found far more.");
            }
        }
    }
}
