using System.Globalization;
using System.Runtime.CompilerServices;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Rows;

/// <summary>The cells of one row as text, whatever the file's format.</summary>
internal abstract class Row
{
    /// <summary>The line on which it starts, or its number in the sheet.</summary>
    public long Line { get; protected set; }

    /// <summary>The number of cells, empty ones included.</summary>
    public int Count { get; protected set; }

    /// <summary>A cell without the blanks at its ends. Any past the last is empty.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var cell = CellAt(column);
            return cell is [> ' ' and < '\x7F', ..] && cell[^1] is > ' ' and < '\x7F' ? cell : Trim(cell);
        }
    }

    /// <summary>Whether a workbook hides it, by hand or with a filter.</summary>
    public bool IsHidden { get; protected set; }

    /// <summary>What a workbook says of each cell. It is empty for a text.</summary>
    protected CellInfo[] Infos { get; set; } = [];

    public CellInfo InfoAt(int column) => column < Count && column < Infos.Length ? Infos[column] : default;

    /// <summary>The kind of a workbook's formula, or of one that is written out as text.</summary>
    public FormulaKind FormulaAt(int column) => InfoAt(column).Formula is not FormulaKind.None and var kind ? kind
        : this[column] is ['=', .. var formula] ? Formulas.Classify(formula, Line, column)
        : FormulaKind.None;

    /// <summary>The first cell from a column on that is not empty, or -1.</summary>
    public int FindFilled(int from = 0)
    {
        for (var column = from; column < Count; column++)
        {
            if (!this[column].IsEmpty)
            {
                return column;
            }
        }

        return -1;
    }

    public Numeral NumeralAt(int column)
    {
        var numeral = NumeralParser.Parse(this[column]);
        return InfoAt(column).Format is null ? numeral : numeral with { Mark = default, IsAmbiguous = false };
    }

    public bool IsNumber(int column) => NumeralAt(column).IsNumber;

    /// <summary>A copy that outlasts the reader's next step.</summary>
    /// <param name="width">How many cells it has.</param>
    /// <param name="change">Gives the text that each cell has in the copy.</param>
    public SavedRow Save(int width, Func<string, string>? change = null)
    {
        var cells = new string[width];
        for (var column = 0; column < width; column++)
        {
            cells[column] = change is null ? this[column].ToString() : change(this[column].ToString());
        }

        return new SavedRow(Line, cells, Infos[..Math.Min(Count, Infos.Length)], IsHidden);
    }

    /// <summary>Its start, for a message.</summary>
    public string Quote()
    {
        var text = "";
        for (var column = FindFilled(); column >= 0 && text.Length < 100; column = FindFilled(column + 1))
        {
            text = string.Concat(text, text == "" ? "" : ", ", this[column]);
        }

        return Excerpt.Quote(text);
    }

    /// <summary>A cell as it is, blanks and all.</summary>
    public abstract ReadOnlySpan<char> CellAt(int column);

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell)
    {
        while (!cell.IsEmpty && IsBlank(cell[0]))
        {
            cell = cell[1..];
        }

        while (!cell.IsEmpty && IsBlank(cell[^1]))
        {
            cell = cell[..^1];
        }

        return cell;
    }

    // Old programs end a file with Ctrl-Z.
    private static bool IsBlank(char character) => char.IsWhiteSpace(character) || character == '\x1A'
        || char.GetUnicodeCategory(character) == UnicodeCategory.Format;
}
