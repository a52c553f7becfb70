using System.Globalization;

namespace AllYouCanEat.Benchmarks;

/// <summary>Times cases on one thread, beside peers, and prints a Markdown table by family.</summary>
/// <param name="contenders">Ours is the first.</param>
/// <param name="limit">The seconds for one case.</param>
/// <param name="peersOver">The others are timed only where ours takes more seconds than this.</param>
internal sealed class Comparison(List<Contender> contenders, double limit, double peersOver)
{
    /// <summary>A case that takes us less than this many seconds is not listed as a loss.</summary>
    private const double Noticeable = 0.05;

    /// <summary>Fails if one of our answers is wrong.</summary>
    public int Run(Instance[] cases)
    {
        // A short pass lets the JIT reach its last tier.
        for (var i = 0; i < cases.Length; i += 1 + (cases.Length / 200))
        {
            contenders[0].Time(cases[i], Math.Min(limit, 0.1));
        }

        var names = string.Join(" | ", contenders.Select(next => $"{next.Name}, ms"));
        Console.WriteLine($"| Family | Cases | Our slowest, ms | {names} |");
        Console.WriteLine($"| --- | ---: | ---: |{string.Concat(contenders.Select(_ => " ---: |"))}");
        List<Row> all = [];
        foreach (var family in cases.GroupBy(next => next.Family))
        {
            Row[] rows = [.. family.Select(Time)];
            PrintTotals(family.Key, rows);
            all.AddRange(rows);
        }

        PrintTotals("all", [.. all]);
        all.ForEach(PrintLosses);
        return all.Exists(row => row.IsWrong(0)) ? 1 : 0;
    }

    /// <summary>A ratio is to our time on the same cases.</summary>
    private static string Cell(Row[] all, int column)
    {
        var rows = Array.FindAll(all, row => column < row.Timings.Length);
        var seconds = rows.Sum(row => row.Timings[column].Seconds);
        var unknown = rows.Count(row => row.Timings[column].Weight is null);
        var wrong = rows.Count(row => row.IsWrong(column));
        return rows.Length == 0 ? "not run" : Figure(seconds * 1000)
            + (rows.Length < all.Length ? $" on {rows.Length}" : "")
            + (column > 0 ? $" ({Figure(seconds / rows.Sum(row => row.Timings[0].Seconds))}x)" : "")
            + (unknown > 0 ? $", {unknown} unknown" : "") + (wrong > 0 ? $", {wrong} WRONG" : "");
    }

    private static string Figure(double value) =>
        value.ToString(value >= 100 ? "N0" : value >= 1 ? "0.0" : "G2", CultureInfo.InvariantCulture);

    private Row Time(Instance next)
    {
        var ours = contenders[0].Time(next, limit);
        var others = ours.Seconds > peersOver ? contenders.Skip(1) : [];
        return new Row(next, [ours, .. others.Select(each => each.Time(next, limit))]);
    }

    private void PrintTotals(string family, Row[] rows)
    {
        var cells = Enumerable.Range(0, contenders.Count).Select(column => Cell(rows, column));
        var slowest = Figure(1000 * rows.Max(row => row.Timings[0].Seconds));
        Console.WriteLine($"| {family} | {rows.Length} | {slowest} | {string.Join(" | ", cells)} |");
    }

    private void PrintLosses(Row row)
    {
        var ours = row.Timings[0];
        foreach (var (theirs, contender) in row.Timings.Zip(contenders))
        {
            if (theirs.Weight is not null && ours.Seconds > Noticeable && theirs.Seconds < ours.Seconds)
            {
                Console.WriteLine(
                    $"{contender.Name} is {Figure(ours.Seconds / theirs.Seconds)}x as fast on {row.Case.Name}, "
                    + $"where we {(ours.Weight is null ? "gave up after" : "took")} {Figure(1000 * ours.Seconds)} ms.");
            }
        }
    }

    private sealed record Row(Instance Case, Timing[] Timings)
    {
        /// <summary>With no known optimum, the lightest that anyone has proven stands for it.</summary>
        public bool IsWrong(int column) =>
            Timings[column].Weight is { } weight && weight != (Case.Optimum ?? Timings.Min(timing => timing.Weight));
    }
}
