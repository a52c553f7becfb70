using static AllYouCanEat.Testing.JudgeText;

namespace AllYouCanEat.Cli.Tests;

/// <summary>The largest tables, and larger ones, under the heap cap.</summary>
public sealed class TableHeapTests : Tool
{
    [SlowFact]
    public async Task The_most_rows_and_names_are_reported()
    {
        var rows = Repeat($"{new string('n', 50)},1.5,2,1\n", 1000);
        var table = Pieces("name,value,weight,qty\n", rows, 1000);
        var run = await FinishAsync(Start("solve --budget 3000000 --format json"), table, CountRowsAsync);
        Assert.Equal((0, "1000000"), (run.ExitCode, run.Output));
    }

    [SlowTheory]
    [InlineData(1, 1001, ":1000002:1: Expected at most 1,000,000 rows")]
    [InlineData(60, 1000, "at most 48 MiB of names")]
    [InlineData(300, 1000, "at most 128 MiB in a table")]
    public async Task One_past_a_limit_is_refused(int nameLength, int thousands, string cause)
    {
        var rows = Repeat($"{new string('n', nameLength)},1\n", 1000);
        var run = await FinishAsync(Start("solve --target 5"), Pieces("name,amount\n", rows, thousands));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Errors, StringComparison.Ordinal);
    }

    // The rows stand on one line, which is too long to hold.
    private static Task<string> CountRowsAsync(Stream output)
    {
        using var reader = new StreamReader(output);
        var (rows, matched) = (0, 0);
        const string Start = "{\"dish\":";
        for (int next; (next = reader.Read()) >= 0;)
        {
            matched = next == Start[matched] ? matched + 1 : 0;
            (rows, matched) = matched == Start.Length ? (rows + 1, 0) : (rows, matched);
        }

        return Task.FromResult($"{rows}");
    }
}
