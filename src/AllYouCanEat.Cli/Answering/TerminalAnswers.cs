using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Answering;

/// <summary>The answers for someone who is looking at them: below each case of a table, its chosen rows.</summary>
internal sealed class TerminalAnswers(Stream terminal) : TextSink(terminal)
{
    private const int MaxRows = 100;

    public override bool NeedsDishes => true;

    protected override ValueTask AppendCaseAsync(SolvedCase solved, CancellationToken cancellation)
    {
        var best = Selection.Of(solved);
        var answer = solved.Status == SolutionStatus.Optimal ? $"{best.Answer}" : $"{solved.Status}";
        Text.Append($"Case #{solved.Number}: {answer}\n");
        if (solved.Details?.Table is { } table)
        {
            var name = best.CaseName is null ? null : Excerpt.Printable(best.CaseName);
            var bounds = solved.Status == SolutionStatus.Unknown
                ? $"The answer is from {best.LowerBound} to {best.UpperBound}. The best rows found:"
                : null;
            string?[] lines = [name, bounds, .. best.Count > 0 ? Rows(best, table) : []];
            Text.Append(string.Concat(lines.OfType<string>().Select(line => $"  {line}".TrimEnd() + "\n")));
        }

        return ValueTask.CompletedTask;
    }

    // Names come last, so that the numbers line up however wide a script's letters are.
    private static IEnumerable<string> Rows(Selection best, TableSummary table)
    {
        var shown = best.Rows.Take(MaxRows).ToList();
        List<string[]> rows =
        [
            ["count", Excerpt.Printable(table.Happiness), Excerpt.Printable(table.Weight), ""],
            .. shown.Select(row => (string[])[$"{row.Count}", $"{row.Happiness}", $"{row.Weight}", NameOf(row)]),
        ];
        if (best.Count - shown.Count is > 0 and var more)
        {
            rows.Add(["", "", "", $"and {Excerpt.Count(more, "more row", "more rows")}, which --format csv lists"]);
        }

        rows.Add(["total", $"{best.Happiness}", $"{best.Weight}", ""]);
        int[] widths = [.. Enumerable.Range(0, 3).Select(column => rows.Max(row => row[column].Length)), 0];
        return rows.Select(row => string.Join("  ", row.Zip(widths, (cell, width) => cell.PadLeft(width))));
    }

    private static string NameOf(ChosenRow row) =>
        row.Name is { Length: > 0 } name ? Excerpt.Printable(name) : $"line {row.Line}";
}
