using System.Text;
using System.Text.Json;
using AllYouCanEat.Files;
using AllYouCanEat.Tables;

namespace AllYouCanEat.Cli.Submitting;

/// <summary>
/// The CSV of <see cref="ChosenRowsCsv"/>, made from a saved report. That of a judge file has only the numbers of the
/// dishes, so their amounts are left empty.
/// </summary>
internal static class ReportRows
{
    public static void Save(string reportPath, string path, CancellationToken cancellation)
    {
        using var draft = new AtomicFile(path);
        using (var csv = new StreamWriter(draft.Stream, Encoding.UTF8, 1 << 16, leaveOpen: true) { NewLine = "\n" })
        {
            csv.WriteLine("case,dish,name,count,happiness,weight,status");

            // A report may fill gigabytes, and has each case on a line of its own.
            foreach (var line in File.ReadLines(reportPath).Where(IsCase))
            {
                cancellation.ThrowIfCancellationRequested();
                using var json = JsonDocument.Parse(line.AsMemory().TrimEnd(','));
                var solved = json.RootElement;
                var name = NameOf(solved) ?? $"{solved.GetProperty("case")}";
                foreach (var row in RowsOf(solved).DefaultIfEmpty(",,,,"))
                {
                    csv.WriteLine($"{name},{row},{solved.GetProperty("status")}");
                }
            }
        }

        draft.Publish();
    }

    private static bool IsCase(string line) => line.AsSpan().TrimStart().StartsWith("{\"case\":");

    private static IEnumerable<string> RowsOf(JsonElement solved) =>
        solved.TryGetProperty("rows", out var rows) ? rows.EnumerateArray().Select(Cells)
        : solved.TryGetProperty("dishes", out var dishes) ? dishes.EnumerateArray().Select(dish => $"{dish},,1,,")
        : [];

    private static string Cells(JsonElement row) => $"{row.GetProperty("dish")},{NameOf(row)},"
        + $"{row.GetProperty("count")},{row.GetProperty("happiness")},{row.GetProperty("weight")}";

    private static string? NameOf(JsonElement named) =>
        named.TryGetProperty("name", out var name) ? ChosenRowsCsv.CellOf(name.GetString()!) : null;
}
