using System.Buffers;
using System.Globalization;
using System.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>Says what a refused input recognisably is, from its start. It never decides whether one is read.</summary>
internal static class FormatHints
{
    private const string Capacity =
        " If M is a capacity, as in most published knapsack files, send the dishes as a table with that budget.";

    private static readonly SearchValues<char> FormCharacters = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789%+=&-._~*");

    /// <summary>Sentences to end an error with, or null.</summary>
    /// <param name="start">The input's first bytes.</param>
    /// <param name="isWhole">Whether they are all of it.</param>
    public static string? Describe(ReadOnlySpan<byte> start, bool isWhole)
    {
        var text = Encoding.UTF8.GetString(start).Trim();
        return IsForm(text)
                ? " It looks like a URL-encoded form: send the file itself, as `curl --data-binary` or `curl -F` does."
            : text.StartsWith('<') && text.Contains("</", StringComparison.Ordinal)
                ? " It looks like HTML or XML: copy its numbers into a text file."
            : text.StartsWith("Case #1:", StringComparison.Ordinal) ? " It looks like a file of answers, not of cases."
            : DescribeNumbers(RowsOf(text, isWhole), isWhole);
    }

    private static bool IsForm(string text)
    {
        var isEscaped = text.Contains("%0A", StringComparison.OrdinalIgnoreCase)
            || text.Contains("%0D", StringComparison.OrdinalIgnoreCase)
            || text.Contains("%20", StringComparison.Ordinal);
        var hasFields = text.Contains('=') && text.AsSpan().ContainsAny('+', '&');
        return (isEscaped || hasFields) && !text.AsSpan().ContainsAnyExcept(FormCharacters);
    }

    private static string? DescribeNumbers(ReadOnlySpan<Row> rows, bool isWhole)
    {
        var header = rows is [{ Count: 2 }, ..] ? 1 : rows is [{ Count: 1 }, { Count: 1 }, _, _, ..] ? 2 : 0;
        if (header > 0)
        {
            var (first, second) = (rows[0].First, rows[header - 1].Last);
            var rest = rows[header..];
            if (IsDishes(rest, first, width: 2, isWhole))
            {
                return $" It looks like one case with no line for T: put a line \"1\" above it.{Capacity}";
            }

            if (rest is [var values, var weights] && values.Count == first && weights.Count == first)
            {
                return $" It looks like one case with no line for T, and with a row each for H and W.{Capacity}";
            }

            if (isWhole && IsDishes(rest, second, width: 2, isWhole))
            {
                return $" It looks like one case with no line for T, and with M before N.{Capacity}";
            }
        }

        if (isWhole && CountCases(rows) is > 1 and var cases)
        {
            return $" It looks like {cases} cases with no line for T: put a line \"{cases}\" above them.";
        }

        return rows is [{ Count: 1, First: > 2 } n, { Count: 2 or 3 } dish, ..]
            && (isWhole ? rows.Length == n.First + 2 && rows[^1].Count == 1 : dish.Count == 3)
            && IsDishes(rows[1..], n.First, dish.Count, isWhole)
            ? $" It looks like one case with no line for T, and with M after the dishes.{Capacity}"
            : null;
    }

    /// <summary>Whether the rows are so many dishes. Published files often add a line with their solution.</summary>
    private static bool IsDishes(ReadOnlySpan<Row> rows, long count, int width, bool isWhole)
    {
        var run = RunOf(rows, width);
        return run > 0 && count <= Limits.MaxDishes
            && (isWhole ? run == count && rows.Length <= count + 1 : run == rows.Length && run <= count);
    }

    /// <summary>How many cases a list of pairs is, or 0 if it does not come out even.</summary>
    private static int CountCases(ReadOnlySpan<Row> rows)
    {
        var (next, cases) = (RunOf(rows, 2) == rows.Length ? 0L : long.MaxValue, 0);
        for (; next < rows.Length; cases++)
        {
            next += 1 + rows[(int)next].First;
        }

        return next == rows.Length ? cases : 0;
    }

    private static int RunOf(ReadOnlySpan<Row> rows, int width)
    {
        var run = 0;
        while (run < rows.Length && rows[run].Count == width)
        {
            run++;
        }

        return run;
    }

    /// <summary>The lines that start with a number, less the last if it may be cut short.</summary>
    private static Row[] RowsOf(string text, bool isWhole)
    {
        var lines = text.Split('\r', '\n');
        return
        [
            .. from line in isWhole ? lines : lines[..^1]
               let words = line.Split('#')[0].Split([' ', '\t', ',', ';', '"'], StringSplitOptions.RemoveEmptyEntries)
               where words.Length > 0 && char.IsAsciiDigit(words[0][0])
               select new Row(words.Length, CountIn(words[0]), CountIn(words[^1])),
        ];
    }

    // A word that is no count of dishes stands for more of them than any file has.
    private static long CountIn(string word) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : int.MaxValue;

    private readonly record struct Row(int Count, long First, long Last);
}
