using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Columns;

internal enum ColumnContent
{
    Nothing,
    Text,

    /// <summary>Dates, times or durations.</summary>
    Dates,

    /// <summary>Whole numbers that only number or identify the rows.</summary>
    Identifiers,

    /// <summary>Numbers with a unit, or a few among dashes. A column of bare numbers is taken before it.</summary>
    PossibleAmounts,
    Amounts,
}

/// <summary>What a column holds, by its header and its first rows.</summary>
internal sealed class ColumnProfile
{
    public ColumnProfile(TableLayout layout, int index)
    {
        (Index, Label, Header) = (index, layout.LabelOf(index), layout.Header?[index].ToString() ?? "");
        Words = new HeaderWords(Header);
        Cells = [.. layout.Body.Where(row => !row[index].IsEmpty).Select(row => row.Cells[index])];
        string[] values = [.. Cells.Where(cell => !CellPatterns.IsDash(cell) && !CellPatterns.IsMissingValue(cell))];
        var usual = values.Select(UnitOf).OfType<string>()
            .GroupBy(unit => Units.Stem(unit).ToString(), StringComparer.OrdinalIgnoreCase).MaxBy(unit => unit.Count());
        Unit = usual?.First() ?? "";
        Content = Cells is [] ? ColumnContent.Nothing
            : layout.Numbers.Contains(index) ? ContentOfNumbers(hasHeader: layout.Header is not null)
            : 2 * values.Count(IsDateOrTime) > values.Length && (Unit == "" || Words.SuggestsDate)
                ? ColumnContent.Dates
            : 2 * usual?.Count() >= values.Length ? ColumnContent.PossibleAmounts
            : ColumnContent.Text;
    }

    public int Index { get; }

    /// <summary>What an option would call it.</summary>
    public string Label { get; }

    public string Header { get; }

    /// <summary>What a message calls it.</summary>
    public string Quoted => Header == "" ? $"{Index + 1}" : Excerpt.Quote(Header);

    public HeaderWords Words { get; }

    /// <summary>Its first cells that are not empty.</summary>
    public string[] Cells { get; }

    public ColumnContent Content { get; }

    /// <summary>The unit that most of its numbers have, if any.</summary>
    public string Unit { get; }

    public bool MayHoldAmounts => Content >= ColumnContent.PossibleAmounts;

    public int DistinctCells => Cells.Distinct().Count();

    /// <summary>Whether it counts up in ones from 0 or 1.</summary>
    public bool CountsRows => WholeNumbers() is [0 or 1, _, ..] numbers
        && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);

    /// <summary>
    /// Whether its values look like identifiers, and its header is no word for an amount. They count up, or are long
    /// and of one length, or start the rows of a table that has no header.
    /// </summary>
    public bool MayIdentifyRows => !Words.SuggestsMeasure && WholeNumbers() is { Length: > 2 } numbers
        && (IsSequence(numbers) || (Header == "" && Index == 0)
            || Array.TrueForAll(Cells, cell => cell.Length > 5 && cell.Length == Cells[0].Length));

    /// <summary>Whether it is taken as numbers, though perhaps not as amounts.</summary>
    public bool IsNumeric { get; private set; }

    private static bool IsDateOrTime(string cell) => CellPatterns.IsDuration(cell) || CellPatterns.IsDate(cell);

    // A list may skip numbers, or start again under each heading.
    private static bool IsSequence(double[] numbers) => numbers is [var only]
        ? only <= 1
        : 2 * numbers.Zip(numbers.Skip(1)).Count(pair => Math.Abs(pair.Second - pair.First) == 1) >= numbers.Length;

    // Empty for a bare number, and null for text.
    private static string? UnitOf(string cell)
    {
        var text = cell.AsSpan();
        return NumeralParser.Parse(text).IsNumber ? "" : Units.Strip(ref text) is [_, ..] unit ? unit.ToString() : null;
    }

    private ColumnContent ContentOfNumbers(bool hasHeader)
    {
        IsNumeric = true;
        if (!hasHeader || WholeNumbers() is not [_, ..] numbers)
        {
            return ColumnContent.Amounts;
        }

        if (Words.SuggestsDate && Array.TrueForAll(numbers, IsYearOrDate))
        {
            return ColumnContent.Dates;
        }

        var hasCodes = !Words.SuggestsMeasure && Cells.All(cell => cell is ['0', _, ..] or { Length: > 19 });
        var isIdentifier = Words.SuggestsIdentifier || hasCodes
            || (Header.Any(char.IsLetter) || Header is "#" or "№" ? Words.SuggestsPosition && IsSequence(numbers)
                : Header == "" && CountsRows);
        return isIdentifier ? ColumnContent.Identifiers : ColumnContent.Amounts;

        // As 2024, as 20240301, or as a spreadsheet's count of days.
        bool IsYearOrDate(double number) => number is (>= 1800 and < 2200) or (>= 18_000_101 and < 22_000_000)
            || (number is >= 30_000 and < 60_000 && Header.Contains("dat", StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Its numbers, if all are bare digits as an identifier's are, and otherwise none.</summary>
    private double[] WholeNumbers()
    {
        var numbers = Cells.Where(cell => NumeralParser.Parse(cell).IsNumber)
            .Select(cell => cell is [.. var whole, '.', '0'] ? whole : cell.TrimEnd('.')).ToArray();
        return Array.TrueForAll(numbers, cell => cell.Length is > 0 and <= 36 && cell.All(char.IsAsciiDigit))
            ? [.. numbers.Select(cell => double.Parse(cell, null))]
            : [];
    }
}
