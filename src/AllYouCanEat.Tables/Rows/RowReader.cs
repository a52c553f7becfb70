using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Rows;

/// <summary>Steps through a table's rows, and is itself the current one. Each kind of file has its own.</summary>
internal abstract class RowReader : Row, IDisposable
{
    private const int SampleRows = 200;

    /// <summary>About how many rows there are.</summary>
    public abstract int LikelyRows { get; }

    /// <summary>The separator of a text, or 0.</summary>
    public virtual char Separator => default;

    /// <summary>What a workbook says of the sheet, or null for a text.</summary>
    public virtual SheetInfo? Sheet => null;

    /// <summary>Moves to the next row, which may be blank.</summary>
    /// <exception cref="InputException">The file is malformed, or the row is too large.</exception>
    public abstract bool Read();

    public abstract void Dispose();

    /// <summary>The next rows that are not blank: enough to tell the header, and what each column holds.</summary>
    public virtual List<SavedRow> ReadSample() => [.. Sample()];

    /// <summary>For a guess at the format, under which the text may not fit.</summary>
    public List<SavedRow> ReadSampleUpToFault()
    {
        List<SavedRow> rows = [];
        try
        {
            rows.AddRange(Sample());
        }
        catch (InputException)
        {
            // If the guess is taken, reading meets the fault again.
        }

        return rows;
    }

    /// <summary>Holds the current row to the limits. Empty cells past the last column allowed are dropped.</summary>
    protected void CheckSize()
    {
        if (FindFilled(TableLimits.MaxColumns) is >= 0 and var extra)
        {
            throw TableError.At(Line, extra, "Expected at most 1,000 columns, but found more.");
        }

        Count = Math.Min(Count, TableLimits.MaxColumns);
        for (var column = 0; column < Count; column++)
        {
            if (CellAt(column).Length > TableLimits.MaxCellCharacters)
            {
                var found = Excerpt.Quote(this[column]);
                throw TableError.At(Line, column, $"Expected at most 32,767 characters in a cell, but found {found}.");
            }
        }
    }

    private IEnumerable<SavedRow> Sample()
    {
        for (int rows = 0, size = 0; rows < SampleRows && size < TableLimits.MaxRowCharacters && Read();)
        {
            if (FindFilled() >= 0)
            {
                var row = Save(Count);
                (rows, size) = (rows + 1, size + row.Cells.Sum(cell => cell.Length));
                yield return row;
            }
        }
    }
}
