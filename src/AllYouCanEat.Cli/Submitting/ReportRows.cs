using System.Globalization;
using System.Text.Json;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using AllYouCanEat.Tables;

namespace AllYouCanEat.Cli.Submitting;

/// <summary>Reads the chosen rows out of a saved report, for <see cref="ChosenRowsCsv"/> to write.</summary>
internal static class ReportRows
{
    public static Task SaveAsync(string reportPath, string path, CancellationToken cancellation) =>
        ResultFolder.SaveAsync(path, async stream =>
        {
            var csv = new ChosenRowsCsv(stream);

            // A report may fill gigabytes, and has each case on a line of its own.
            foreach (var line in File.ReadLines(reportPath).Where(IsCase))
            {
                cancellation.ThrowIfCancellationRequested();
                using var json = JsonDocument.Parse(line.AsMemory().TrimEnd(','));
                await csv.AppendAsync(CaseOf(json.RootElement), cancellation);
            }

            await csv.EndAsync(new(ReportStatus.Solved, []), cancellation);
        });

    private static bool IsCase(string line) => line.AsSpan().TrimStart().StartsWith("{\"case\":");

    private static ChosenRowsCsv.Case CaseOf(JsonElement solved) => new(
        solved.GetProperty("case").GetInt32(),
        NameOf(solved),
        solved.GetProperty("status").GetString()!,
        RowsOf(solved),
        ItemsOf(solved, "alternatives").Select(RowsOf),
        [.. ItemsOf(solved, "notes").Select(note => note.GetString()!)],
        HasAmounts: solved.TryGetProperty("rows", out _));

    // A judge case has only the numbers of its dishes.
    private static IEnumerable<ChosenRow> RowsOf(JsonElement selection) => selection.TryGetProperty("rows", out _)
        ? ItemsOf(selection, "rows").Select(RowOf)
        : ItemsOf(selection, "dishes").Select(dish => new ChosenRow { Dish = dish.GetInt32(), Count = 1 });

    private static ChosenRow RowOf(JsonElement row) => new(
        row.GetProperty("dish").GetInt32(),
        Line: null,
        NameOf(row),
        row.GetProperty("count").GetInt32(),
        AmountOf(row.GetProperty("happiness").GetRawText()),
        AmountOf(row.GetProperty("weight").GetRawText()));

    private static Amount AmountOf(string number) => new(
        long.Parse(number.Replace(".", ""), CultureInfo.InvariantCulture),
        number.IndexOf('.') is >= 0 and var point ? number.Length - point - 1 : 0);

    private static string? NameOf(JsonElement named) =>
        named.TryGetProperty("name", out var name) ? name.GetString() : null;

    private static IEnumerable<JsonElement> ItemsOf(JsonElement owner, string field) =>
        owner.TryGetProperty(field, out var list) ? list.EnumerateArray() : Enumerable.Empty<JsonElement>();
}
