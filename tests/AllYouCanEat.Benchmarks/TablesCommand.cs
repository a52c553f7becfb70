using System.CommandLine;
using System.Diagnostics;
using System.Text;
using AllYouCanEat.Batch;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;
using Sylvan.Data.Csv;

namespace AllYouCanEat.Benchmarks;

/// <summary>An easy CSV from its bytes to its answer, against the CSV library only reading it.</summary>
internal static class TablesCommand
{
    private const int Rounds = 11;

    public static Command Create()
    {
        var command = new Command("tables", "Time an easy CSV of up to a million rows against just reading it.");
        command.SetAction(_ =>
        {
            Console.WriteLine("| Rows | Goal | Answered ms | MiB allocated | Read ms | Ratio | Split ms | Ratio |");
            Console.WriteLine("| ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
            foreach (var rows in new[] { 100_000, 1_000_000 })
            {
                var (csv, half) = (Csv(rows), $"{rows * 250L}");
                Print(rows, csv, new TableOptions(Target: half));
                Print(rows, csv, new TableOptions(Budget: half));
            }
        });
        return command;
    }

    // They take turns, so that all meet the same machine. The medians are of warm runs.
    private static void Print(int rows, byte[] csv, TableOptions goal)
    {
        Action[] ways = [() => Split(csv), () => Read(csv), () => Answer(csv, goal)];
        var rounds = Enumerable.Range(0, 2 * Rounds).Select(_ => Array.ConvertAll(ways, Measure)).ToArray()[Rounds..];
        var (split, read, answer) = (Median(0).Ms, Median(1).Ms, Median(2));
        Console.WriteLine($"| {rows:N0} | {goal.Given.First().Name} | {answer.Ms:N1} | {answer.Bytes / 1048576.0:N1} "
            + $"| {read:N1} | {answer.Ms / read:N2} | {split:N1} | {answer.Ms / split:N2} |");

        (double Ms, long Bytes) Median(int way) => rounds.Select(round => round[way]).Order().ElementAt(Rounds / 2);
    }

    private static (double Ms, long Bytes) Measure(Action run)
    {
        GC.Collect();
        var (bytes, started) = (GC.GetTotalAllocatedBytes(precise: true), Stopwatch.GetTimestamp());
        run();
        return (Stopwatch.GetElapsedTime(started).TotalMilliseconds, GC.GetTotalAllocatedBytes(precise: true) - bytes);
    }

    /// <summary>Names, and values and weights of up to 1,000.00.</summary>
    private static byte[] Csv(int rows)
    {
        var (random, text) = (new Random(rows), new StringBuilder("name,value,weight\n"));
        for (var row = 1; row <= rows; row++)
        {
            text.Append("item ").Append(row).Append(',').Append(new Amount(random.Next(1, 100_001), 2))
                .Append(',').Append(new Amount(random.Next(1, 100_001), 2)).Append('\n');
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static CsvDataReader Open(byte[] csv) =>
        CsvDataReader.Create(new StreamReader(new MemoryStream(csv), bufferSize: 32 * 1024));

    /// <summary>Reads each row's name and two decimals, and keeps none.</summary>
    private static decimal Read(byte[] csv)
    {
        using var reader = Open(csv);
        var last = 0m;
        while (reader.Read())
        {
            _ = (reader.GetString(0), reader.GetDecimal(1), last = reader.GetDecimal(2));
        }

        return last;
    }

    /// <summary>Only finds the cells: parses no number and makes no string.</summary>
    private static long Split(byte[] csv)
    {
        using var reader = Open(csv);
        var characters = 0L;
        while (reader.Read())
        {
            for (var column = 0; column < reader.RowFieldCount; column++)
            {
                characters += reader.GetFieldSpan(column).Length;
            }
        }

        return characters;
    }

    private static void Answer(byte[] csv, TableOptions goal)
    {
        using var source = Inputs.Open(new MemoryStream(csv), goal);
        if (BatchRunner.RunAsync(source, ResultSinks.Answers(Stream.Null), new(), default).Result.Status != BatchStatus.Solved)
        {
            throw new InvalidOperationException("The table was not solved.");
        }
    }
}
