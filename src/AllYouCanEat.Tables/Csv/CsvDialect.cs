using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Csv;

/// <summary>How a text sets out its cells.</summary>
/// <param name="Separator">What is between them, or 0 where each line is one cell.</param>
/// <param name="IsDeclared">The first line is no row, but says so: <c>sep=;</c>.</param>
internal readonly record struct CsvDialect(char Separator, bool IsDeclared = false)
{
    // On a tie the comma loses, as it is also found inside numbers.
    private const string Separators = "\t;|,";

    /// <summary>Takes the separator under which the start of the text has the most numbers and known headers.</summary>
    public static CsvDialect Of(string start, TableOptions options)
    {
        var first = start.AsSpan(0, start.AsSpan().IndexOfAny('\r', '\n') is >= 0 and var end ? end : 0).TrimStart('"');
        if (first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && first is [_, _, _, _, (';' or ',' or '|' or ':' or '\t' or ' ' or '~' or '^') and var declared, ..])
        {
            return new CsvDialect(declared, IsDeclared: true);
        }

        var lines = Sample(start, default);
        var (best, bestScore) = (default(char), -1);
        foreach (var separator in Separators.Where(start.Contains))
        {
            var rows = Sample(start, separator);

            // No rows means a fault in the first, which is worth reporting if nothing else fits.
            var score = rows is [] || rows.Exists(row => row.Count > 1) ? Score(rows) : -1;
            (best, bestScore) = score > bestScore ? (separator, score) : (best, bestScore);
        }

        var isOneColumn = Score(lines) > bestScore || (best == ',' && HasCommasInNumbers(lines, options));
        return new CsvDialect(isOneColumn ? default : best);
    }

    private static List<SavedRow> Sample(string start, char separator)
    {
        using var rows = new CsvRows(() => new StringReader(start), new CsvDialect(separator), 0);
        return rows.ReadSampleUpToFault();
    }

    // Digits, not cells, so that cutting a number in two gains nothing.
    private static int Score(List<SavedRow> rows) => rows.Sum(row => row.Filled.Sum(column =>
        row.IsNumber(column) ? row.Cells[column].Count(char.IsAsciiDigit)
        : Headers.RoleOf(row[column]) == Role.None ? 0 : 3));

    /// <summary>Whether lines such as <c>12,99</c> show some sign of being one number each, and not two.</summary>
    private static bool HasCommasInNumbers(List<SavedRow> lines, TableOptions options)
    {
        var above = lines.TakeWhile(line => !line.IsNumber(0)).Select(line => line.Cells[0]).ToList();
        var numbers = lines[above.Count..];
        return numbers.Count > 0 && !above.Exists(line => line.Contains(',') && line.Split(',').Any(IsKnown))
            && numbers.Count(line => !line.IsNumber(0)) <= numbers.Count / 4
            && !numbers.TrueForAll(line => line[0].EndsWith(','))
            && !options.ChoosesByNumber
            && (above is [.., var header] ? !header.Contains(',')
                : options.DecimalMark is not null || numbers.Exists(line => !line[0].Contains(',')));

        static bool IsKnown(string cell) => Headers.RoleOf(cell.AsSpan().Trim()) != Role.None;
    }
}
