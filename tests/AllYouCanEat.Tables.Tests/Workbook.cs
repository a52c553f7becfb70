using System.IO.Compression;
using System.Security;

namespace AllYouCanEat.Tables.Tests;

/// <summary>Writes small xlsx files.</summary>
internal static class Workbook
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// Rows are lines, with | between cells. What starts with a digit is stored as a number, with # as an error, with
    /// = as a formula, and with @ as a date. A formula's saved value follows →, and a number's format follows ~.
    /// A sheet or a row that starts with a point is hidden.
    /// </summary>
    public static byte[] Of(params (string Name, string Rows)[] sheets) => Zip(PartsOf(sheets));

    public static Dictionary<string, string> PartsOf(params (string Name, string Rows)[] sheets)
    {
        List<string> formats = [];
        var parts = sheets.Index().ToDictionary(
            sheet => $"xl/worksheets/sheet{sheet.Index}.xml",
            sheet => $"<worksheet xmlns='{Main}'><sheetData>{RowsOf(sheet.Item.Rows, formats)}</sheetData>"
                + "</worksheet>");
        parts["xl/workbook.xml"] = $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
            + string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}' "
                + $"state='{(sheet.Name[0] == '.' ? "hidden" : "visible")}'/>"))
            + "</sheets><calcPr calcId='1'/></workbook>";
        parts["xl/_rels/workbook.xml.rels"] =
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(sheets.Select((_, i) =>
                $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>"))
            + "</Relationships>";
        parts["xl/styles.xml"] = $"<styleSheet xmlns='{Main}'><numFmts>"
            + string.Concat(formats.Select((code, i) =>
                $"<numFmt numFmtId='{164 + i}' formatCode='{SecurityElement.Escape(code)}'/>"))
            + "</numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14' applyNumberFormat='1'/>"
            + string.Concat(formats.Select((_, i) => $"<xf numFmtId='{164 + i}'/>")) + "</cellXfs></styleSheet>";
        return parts;
    }

    public static byte[] Zip(Dictionary<string, string> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var part = new StreamWriter(zip.CreateEntry(name, CompressionLevel.Fastest).Open());
                part.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    private static string RowsOf(string rows, List<string> formats) => string.Concat(
        from row in rows.Split('\n').Index()
        where row.Item != ""
        let cells = row.Item.TrimStart('.').Split('|').Select(cell => CellOf(cell, formats))
        select $"<row r='{row.Index + 1}' hidden='{(row.Item[0] == '.' ? 1 : 0)}'>{string.Concat(cells)}</row>");

    private static string FormattedCell(string number, string code, List<string> formats)
    {
        formats.Add(code);
        return $"<c s='{formats.Count + 1}'><v>{number}</v></c>";
    }

    private static string CellOf(string cell, List<string> formats) => cell switch
    {
        "" => "<c/>",
        _ when cell.Split('~') is [var number, var code] => FormattedCell(number, code, formats),
        ['=', .. var rest] when rest.Split('→') is [var formula, var value] =>
            $"<c><f>{SecurityElement.Escape(formula)}</f><v>{value}</v></c>",
        [>= '0' and <= '9' or '-', ..] => $"<c><v>{cell}</v></c>",
        ['#', ..] => $"<c t='e'><v>{cell}</v></c>",
        ['=', .. var formula] => $"<c><f>{formula}</f><v/></c>",
        ['@', .. var days] => $"<c s='1'><v>{days}</v></c>",
        _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>",
    };
}
