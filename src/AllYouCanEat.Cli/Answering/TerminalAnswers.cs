using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Answering;

/// <summary>
/// The answers for someone who is looking at them. A table's start with how it was read, and each of its cases has its
/// chosen rows, its notes and its alternatives.
/// </summary>
internal sealed class TerminalAnswers(Stream terminal, string input) : TextSink(terminal)
{
    private const int MaxRows = 100;

    public override bool NeedsDishes => true;

    protected override ValueTask AppendCaseAsync(SolvedCase solved, CancellationToken cancellation)
    {
        if (solved is { Number: 1, Details.Table: { } table })
        {
            Text.Append($"{input}: {table.Description}\n");
        }

        var best = Selection.Of(solved);
        var answer = solved.Status == SolutionStatus.Optimal ? $"{best.Answer}" : $"{solved.Status}";
        Text.Append($"Case #{solved.Number}: {answer}\n");
        foreach (var line in solved.Details is null ? [] : Details(solved, best))
        {
            Text.Append($"  {line}".TrimEnd()).Append("\n"u8);
        }

        return ValueTask.CompletedTask;
    }

    private static List<string> Details(SolvedCase solved, Selection best)
    {
        var table = solved.Details!.Table;
        List<string> lines = best.CaseName is null ? [] : [Excerpt.Printable(best.CaseName)];
        if (best.Solution is { Status: SolutionStatus.Unknown, HasSelection: true })
        {
            var bounds = best.Goal == Goal.Sum ? "" : $"The answer is from {best.LowerBound} to {best.UpperBound}. ";
            lines.Add($"{bounds}The best rows found:");
        }

        lines.AddRange([.. Rows(best, table), .. CaseNotes.Of(solved)]);
        foreach (var (place, next) in best.Alternatives.Index())
        {
            lines.Add($"Alternative {place + 1}: {next.Answer}{(next.Count == 0 ? ", with no rows" : "")}");
            lines.AddRange(Rows(next, table).Select(row => $"  {row}"));
        }

        return lines;
    }

    // Names come last, so that the numbers line up however wide a script's letters are.
    private static IEnumerable<string> Rows(Selection selection, TableSummary? table)
    {
        var shown = selection.Rows.Take(MaxRows).ToList();
        var (happiness, weight) = table is not null ? (table.Happiness, table.Weight)
            : selection.Goal == Goal.Sum ? ("amount", "amount")
            : ("happiness", "weight");
        List<string[]> rows =
        [
            ["count", Excerpt.Printable(happiness), Excerpt.Printable(weight), ""],
            .. shown.Select(row => (string[])[$"{row.Count}", $"{row.Happiness}", $"{row.Weight}", NameOf(row)]),
        ];
        if (selection.Count - shown.Count is > 0 and var more)
        {
            rows.Add(["", "", "", $"and {Excerpt.Count(more, "more row", "more rows")}, which --format csv lists"]);
        }

        rows.Add(["total", $"{selection.Happiness}", $"{selection.Weight}", ""]);
        int[] widths = [.. Enumerable.Range(0, 3).Select(column => rows.Max(row => row[column].Length)), 0];
        int[] columns = happiness == weight ? [0, 2, 3] : [0, 1, 2, 3];
        return shown.Count == 0
            ? []
            : rows.Select(row => string.Join("  ", columns.Select(column => row[column].PadLeft(widths[column]))));
    }

    private static string NameOf(ChosenRow row) => row switch
    {
        { Name: { Length: > 0 } name } => Excerpt.Printable(name),
        { Line: { } line } => $"line {line}",
        _ => $"dish {row.Dish}",
    };
}
