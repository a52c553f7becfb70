using System.Globalization;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>The rows of one sheet, from one pass over its XML.</summary>
/// <param name="book">Has what the cells share.</param>
/// <param name="xml">The sheet's part. It is disposed of with this.</param>
/// <param name="sheet">Gains the hidden columns.</param>
internal sealed class SheetRows(WorkbookFile book, XmlPart xml, SheetInfo sheet) : RowReader
{
    private const int MaxColumns = TableLimits.MaxColumns;
    private const int MaxSheetRows = 1 << 20;

    private readonly string[] _cells = new string[MaxColumns];

    // Only the first cell of a shared formula has its text.
    private readonly Dictionary<int, FormulaKind> _sharedFormulas = [];

    // Cells may share one long text, which counts each time.
    private long _characters;

    public override int LikelyRows => 1024;

    public override SheetInfo Sheet => sheet;

    public override bool Read() => WorkbookPackage.Guard(ReadRow);

    /// <summary>A sheet leaves out empty cells, so each row is made as wide as the widest.</summary>
    public override List<SavedRow> ReadSample()
    {
        var rows = base.ReadSample();
        var width = rows.Select(row => row.Count).DefaultIfEmpty().Max();
        return rows.ConvertAll(row => row.Save(width));
    }

    public override void Dispose() => xml.Dispose();

    public override ReadOnlySpan<char> CellAt(int column) => column < Count ? _cells[column] : [];

    private bool ReadRow()
    {
        Infos = Infos is [] ? new CellInfo[MaxColumns] : Infos;
        while (xml.MoveInside())
        {
            if (xml.Name == "col" && xml.IsSet("hidden") && xml.NumberOf("min") is > 0 and <= MaxColumns and var first)
            {
                var last = Math.Clamp(xml.NumberOf("max") ?? 0, first, MaxColumns);
                sheet.IsColumnHidden.AsSpan((first - 1)..last).Fill(true);
            }
            else if (xml is { Name: "row", Depth: 2 })
            {
                var line = xml.NumberOf("r") ?? Line + 1;
                Line = line > Line ? line : throw WorkbookPackage.Damaged();
                IsHidden = xml.IsSet("hidden") || xml["ht"] == "0";
                ReadCells();
                return true;
            }
        }

        return false;
    }

    private void ReadCells()
    {
        Array.Clear(_cells, 0, Count);
        Array.Clear(Infos, 0, Count);
        var before = _characters;
        Count = 0;
        for (var column = -1; xml.MoveInside(2);)
        {
            if (xml.Name != "c")
            {
                continue;
            }

            column = Formulas.CellOf(xml["r"])?.Column ?? column + 1;
            var (text, info) = ReadCell(column);

            // A cell that only has a format may stand in the sheet's far corner.
            if (text != "")
            {
                CheckLimits(column, (_characters += text.Length) - before);
                (_cells[column], Infos[column], Count) = (text, info, Math.Max(Count, column + 1));
            }
        }

        CheckSize();
    }

    private (string Text, CellInfo Info) ReadCell(int column)
    {
        var (type, format) = (xml["t"] ?? "n", book.FormatOf(xml.NumberOf("s") ?? 0));
        var (value, formula, kind) = (default(string), "", FormulaKind.None);
        for (var depth = xml.Depth; xml.MoveInside(depth);)
        {
            if (xml.Name == "f")
            {
                var shared = xml.NumberOf("si");
                formula = xml.ReadText();
                kind = formula != "" ? Formulas.Classify(formula, Line, column)
                    : _sharedFormulas.GetValueOrDefault(shared ?? -1, FormulaKind.Other);
                if (shared is { } index && kind != FormulaKind.Other)
                {
                    _sharedFormulas[index] = kind;
                }
            }
            else
            {
                value = xml.Name switch { "v" => xml.ReadText(), "is" => xml.ReadRichText(), _ => value };
            }
        }

        if (type == "n" && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            var text = CellText.Of(number, format.Kind, kind != FormulaKind.None, book.CountsFrom1904);
            return (text, new CellInfo(format, kind));
        }

        // A formula may give an empty text, but no empty number.
        var hasNoValue = kind != FormulaKind.None && (value is null || (value == "" && type == "n"));
        return (
            hasNoValue ? $"={formula}" : (type, value) switch
            {
                (_, null or "") => "",
                ("s", _) => book.SharedText(value),
                ("b", _) => value is "1" or "true" ? "TRUE" : "FALSE",
                ("d", _) => value.Replace("T00:00:00", ""),
                _ => value,
            },
            new CellInfo(null, kind));
    }

    private void CheckLimits(int column, long rowCharacters)
    {
        var limit = column >= MaxColumns ? "1,000 columns"
            : Line > MaxSheetRows ? "1,048,576 rows in a sheet"
            : rowCharacters > TableLimits.MaxRowCharacters ? "1,048,576 characters in a row"
            : _characters > TableLimits.MaxUnpackedBytes ? "256 MiB of text in a workbook's cells"
            : null;
        if (limit is not null)
        {
            throw TableError.At(Line, column, $"Expected at most {limit}, but found more.");
        }
    }
}
