using System.IO.Compression;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>An xlsx workbook: its list of sheets, and the text and number formats that their cells share.</summary>
internal sealed class WorkbookFile : IDisposable
{
    private readonly CancellationToken _cancellation;
    private readonly WorkbookPackage _package;
    private readonly NameList _sharedText = new();
    private NumberFormat[] _formats = [];

    // A spreadsheet program always says how it calculated. A library that cannot calculate asks the next one to.
    private bool _isUncalculated = true;

    /// <param name="file">It is left open.</param>
    /// <exception cref="InputException">It is no workbook, or is too large.</exception>
    public WorkbookFile(Stream file, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        _package = WorkbookPackage.Guard(() => new WorkbookPackage(file));
        Sheets = WorkbookPackage.Guard(Load);
        VisibleSheets = [.. Sheets.Where(sheet => !sheet.IsHidden).Select(sheet => sheet.Name)];
    }

    public Sheet[] Sheets { get; }

    public string[] VisibleSheets { get; }

    /// <summary>Its dates count the days from 1904, and not from 1900.</summary>
    public bool CountsFrom1904 { get; private set; }

    public SheetRows Open(Sheet sheet) => WorkbookPackage.Guard(() => new SheetRows(
        this, new XmlPart(sheet.Part, _cancellation), new SheetInfo(sheet.Name, VisibleSheets, _isUncalculated)));

    public string SharedText(string index) => int.TryParse(index, null, out var at) && (uint)at < _sharedText.Count
        ? _sharedText.TextOf(at) ?? ""
        : throw WorkbookPackage.Damaged();

    public NumberFormat FormatOf(int style) => (uint)style < _formats.Length ? _formats[style] : NumberFormats.General;

    public void Dispose() => _package.Dispose();

    private Sheet[] Load()
    {
        var book = _package.Find("xl/workbook.xml") ?? throw TableError.OfInput(
            "Expected an xlsx workbook, but found another archive. Save it as xlsx or CSV.");
        var relations = _package.Find("xl/_rels/workbook.xml.rels") ?? throw WorkbookPackage.Damaged();
        var links = ReadLinks(relations);
        var (text, styles) = (PartOf("sharedStrings"), PartOf("styles"));
        WorkbookPackage.CheckTotal(
            [book, relations, text, styles], TableLimits.MaxHeldBytes, "of shared text and styles");
        var sheets = ReadSheets(book, links);

        // Sheets that share a part would have it read again and again.
        WorkbookPackage.CheckTotal(sheets.Select(sheet => sheet.Part), TableLimits.MaxUnpackedBytes, "in a workbook");
        if (styles is not null)
        {
            using var xml = new XmlPart(styles, _cancellation);
            _formats = NumberFormats.Read(xml);
        }

        if (text is not null)
        {
            ReadSharedText(text);
        }

        return sheets;

        ZipArchiveEntry? PartOf(string type) =>
            links.Values.FirstOrDefault(link => link.Type == type).Part ?? _package.Find($"xl/{type}.xml");
    }

    private Dictionary<string, (string Type, ZipArchiveEntry? Part)> ReadLinks(ZipArchiveEntry relations)
    {
        Dictionary<string, (string, ZipArchiveEntry?)> links = [];
        using var xml = new XmlPart(relations, _cancellation);
        while (xml.MoveInside() && links.Count <= WorkbookPackage.MaxParts)
        {
            if (xml["Id"] is { } id && xml["Target"] is { } target && xml["Type"] is { } type)
            {
                var path = target.StartsWith('/') ? target[1..] : $"xl/{target}".Replace("xl/../", "");
                links[id] = (type[(type.LastIndexOf('/') + 1)..], _package.Find(path));
            }
        }

        return links;
    }

    private Sheet[] ReadSheets(ZipArchiveEntry book, Dictionary<string, (string Type, ZipArchiveEntry? Part)> links)
    {
        List<Sheet> sheets = [];
        using var xml = new XmlPart(book, _cancellation);
        while (xml.MoveInside() && sheets.Count <= WorkbookPackage.MaxParts)
        {
            CountsFrom1904 |= xml.Name == "workbookPr" && xml.IsSet("date1904");
            _isUncalculated = xml.Name == "calcPr" ? xml.IsSet("fullCalcOnLoad") : _isUncalculated;
            if (xml.Name == "sheet" && links.GetValueOrDefault(xml.Prefixed("id") ?? "") is ("worksheet", var part))
            {
                var isHidden = xml["state"] is "hidden" or "veryHidden";
                sheets.Add(new Sheet(xml["name"] ?? "", isHidden, part ?? throw WorkbookPackage.Damaged()));
            }
        }

        return sheets.Count is > 0 and <= WorkbookPackage.MaxParts ? [.. sheets] : throw WorkbookPackage.Damaged();
    }

    private void ReadSharedText(ZipArchiveEntry text)
    {
        using var xml = new XmlPart(text, _cancellation);
        while (xml.MoveInside())
        {
            if (xml.Name == "si")
            {
                _sharedText.Add(xml.ReadRichText());
            }
        }
    }
}
