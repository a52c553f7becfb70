using System.IO.Compression;
using System.Xml;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>A cell that is not empty, with its row from 1 and its column from 0.</summary>
/// <param name="Valueless">The text of an error, or of a formula that was never worked out.</param>
internal readonly record struct FilledCell(long Row, int Column, string? Valueless);

/// <summary>
/// Finds what the library does not tell. It counts cells that only have a format, of which one may stand in a sheet's
/// far corner. And it gives valueless cells as empty, so that a row of them would pass for a blank one.
/// </summary>
internal static class SheetCells
{
    private const int MaxSheetRows = 1 << 20;

    /// <summary>How far the sheet is filled, and whether any cell is valueless.</summary>
    /// <exception cref="InputException">It has too many rows or columns.</exception>
    public static (long Rows, int Columns, bool HasValueless) Measure(
        ZipArchiveEntry sheet, CancellationToken cancellation)
    {
        var (rows, columns, hasValueless) = (0L, 0, false);
        foreach (var (row, column, valueless) in In(sheet))
        {
            cancellation.ThrowIfCancellationRequested();
            (rows, columns) = (Math.Max(rows, row), Math.Max(columns, column + 1));
            hasValueless |= valueless is not null;
            if (rows > MaxSheetRows || columns > TableLimits.MaxColumns)
            {
                var limit = rows > MaxSheetRows ? "1,048,576 rows in a sheet" : "1,000 columns";
                throw TableError.At(row, column, $"Expected at most {limit}, but found more.");
            }
        }

        return (rows, columns, hasValueless);
    }

    public static IEnumerable<FilledCell> In(ZipArchiveEntry sheet)
    {
        using var xml = WorkbookPackage.OpenXml(sheet);
        var (row, column, isFilled) = (0L, 0, false);
        string? type = null, text = null;
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (long.TryParse(xml.GetAttribute("r"), out var number) ? number : row + 1, -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    (column, type) = (ColumnOf(xml.GetAttribute("r")) ?? column + 1, xml.GetAttribute("t"));
                    (isFilled, text) = (false, null);
                    break;
                case (XmlNodeType.Element, "f") when type is null or "n":
                    (isFilled, text) = (true, $"={TextOf(xml)}");
                    break;
                case (XmlNodeType.Element, "v") when type is "e" || text is not null:
                    isFilled = true;
                    text = TextOf(xml) is not { Length: > 0 } value ? text : type is "e" ? value : null;
                    break;
                case (XmlNodeType.Element, "v" or "is"):
                    isFilled = true;
                    break;
                case (XmlNodeType.EndElement, "c") when isFilled:
                    yield return new FilledCell(row, column, text);
                    break;
            }
        }
    }

    private static string TextOf(XmlReader xml) => !xml.IsEmptyElement && xml.Read() ? xml.Value : "";

    // As in "AB12".
    private static int? ColumnOf(string? reference)
    {
        var column = 0;
        for (var i = 0; i < reference?.Length && char.IsAsciiLetterUpper(reference[i]); i++)
        {
            column = (column * 26) + reference[i] - 'A' + 1;
        }

        return column > 0 ? column - 1 : null;
    }
}
