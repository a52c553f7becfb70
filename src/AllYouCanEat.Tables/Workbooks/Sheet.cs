using System.IO.Compression;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>A sheet of cells, as the workbook lists it, with the part that holds them.</summary>
internal sealed record Sheet(string Name, bool IsHidden, ZipArchiveEntry Part);
