using System.Text;
using static AllYouCanEat.Testing.JudgeText;

namespace AllYouCanEat.Cli.Tests;

/// <summary>Inputs that are larger than the heap cap, or say that they are.</summary>
public sealed class HeapCapTests : Tool
{
    [SlowTheory]
    [InlineData("solve", "1\n1 5\n5 ", '1', 2)]
    [InlineData("solve", "", 't', 2)]
    [InlineData("solve", "1\n#", ' ', 2)]
    [InlineData("validate", "1\n1 5\n5 ", '1', 1)]
    public async Task A_300_MB_number_or_line_is_refused(string command, string start, char filler, int exitCode)
    {
        var run = await FinishAsync(Start(command), Pieces(start, new string(filler, 1_000_000), 300));
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains("more than 64 KiB", run.Output + run.Errors, StringComparison.Ordinal);
    }

    [SlowFact]
    public async Task A_300_MB_answer_is_wrong()
    {
        Save("a.in", Sample);
        var run = await FinishAsync(Start("check a.in -"), Pieces("Case #1: ", new string('4', 1_000_000), 300));
        Assert.EndsWith("0 of 2 cases right, 1 wrong, 1 missing, 1 extra\n", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("100000000\n1000000 1000000000000000000\n", "1,000,000 dishes declared, 0 found")]
    [InlineData("100000001\n", "above 100,000,000")]
    [InlineData("1\n1000001 5\n", "above 1,000,000")]
    [InlineData("1\n1 1000000000000000001\n", "above 10^18")]
    public async Task A_huge_declaration_is_refused(string input, string cause)
    {
        var run = await FinishAsync(Start("solve"), [Encoding.ASCII.GetBytes(input)]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Errors, StringComparison.Ordinal);
    }

    [SlowFact]
    public async Task The_most_cases_are_answered() => Assert.Equal(
        new Run(0, "Case #100000000: 0\n", ""),
        await FinishAsync(Start("solve"), Pieces("100000000\n", Repeat("0 0\n", 100_000), 1000), LastLineAsync));

    [SlowFact]
    public async Task The_largest_cases_are_answered_on_many_threads()
    {
        var largest = $"1000000 1000000000000000000\n1000000000000000000 7\n{Repeat("0 1\n", 999_999)}";
        var run = await FinishAsync(
            Start("solve --threads 64 --format json"), Pieces("200040\n", largest + NumberedCases(1, 5000), 40));
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.Equal(40, run.Output.AsSpan().Count("\"weight\":7,\"happiness\":1000000000000000000,\"dishes\":[1]"));
    }

    private static Task<string> LastLineAsync(Stream output)
    {
        var (buffer, tail) = (new byte[1 << 16], "");
        for (int count; (count = output.Read(buffer)) > 0;)
        {
            var end = Encoding.ASCII.GetString(buffer.AsSpan(Math.Max(count - 50, 0)..count));
            tail = tail[Math.Max(tail.Length - 50, 0)..] + end;
        }

        return Task.FromResult(tail[Math.Max(tail.LastIndexOf('C'), 0)..]);
    }
}
