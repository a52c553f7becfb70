using System.IO.Compression;
using System.Xml;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>A sheet of cells, as the workbook lists it, with the part that holds them.</summary>
internal sealed record Sheet(string Name, bool IsHidden, ZipArchiveEntry Part)
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <exception cref="InputException">The archive is no workbook.</exception>
    public static Sheet[] ListIn(WorkbookPackage package)
    {
        using var book = WorkbookPackage.OpenXml(package.Find("xl/workbook.xml")
            ?? throw TableError.OfInput("Expected an xlsx workbook, but found another archive. Save it as xlsx or CSV."));
        if (book.MoveToContent() == XmlNodeType.Element && book.NamespaceURI != Main)
        {
            throw TableError.OfInput("Expected an xlsx workbook, but found Strict Open XML. Save it as plain xlsx or CSV.");
        }

        Dictionary<string, string> paths = [];
        using var links = WorkbookPackage.OpenXml(
            package.Find("xl/_rels/workbook.xml.rels") ?? throw WorkbookPackage.Damaged());
        while (links.Read())
        {
            if (links.GetAttribute("Id") is { } id && links.GetAttribute("Target") is { } target
                && links.GetAttribute("Type") == $"{Relations}/worksheet")
            {
                paths[id] = target.StartsWith('/') ? target[1..] : $"xl/{target}";
            }
        }

        List<Sheet> sheets = [];
        while (book.ReadToFollowing("sheet", Main))
        {
            if (paths.TryGetValue(book.GetAttribute("id", Relations) ?? "", out var path))
            {
                sheets.Add(new Sheet(
                    book.GetAttribute("name") ?? "",
                    book.GetAttribute("state") is "hidden" or "veryHidden",
                    package.Find(path) ?? throw WorkbookPackage.Damaged()));
            }
        }

        return sheets.Count is > 0 and <= WorkbookPackage.MaxParts ? [.. sheets] : throw WorkbookPackage.Damaged();
    }
}
