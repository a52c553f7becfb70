using System.Text;
using static AllYouCanEat.Testing.JudgeText;

namespace AllYouCanEat.Cli.Tests;

public sealed class CheckTests : Tool
{
    private const string Second = "\nCase #2: Impossible";

    public CheckTests() => Save("a.in", Sample);

    [Theory]
    [InlineData(SampleAnswers, "utf-8")]
    [InlineData("  Case\t#1:\r\n4 Case #2:  Impossible", "utf-8")]
    [InlineData("Case #1: 4\r\nCase #2: Impossible\r\n", "utf-16")]
    public async Task Right_tokens_are_right_in_any_layout(string answers, string encoding)
    {
        File.WriteAllText(PathOf("a.out"), answers, Encoding.GetEncoding(encoding));
        Assert.Equal(new Run(0, "a.out: 2 of 2 cases right\n", ""), await RunAsync("check a.in a.out"));
    }

    [Theory]
    [InlineData("Case #1: 5" + Second, "1:10: Case #1 is wrong: found \"5\", expected 4, with dishes 1 3", "1 wrong")]
    [InlineData("Case #1: 04" + Second, "1:10: Case #1 is wrong: found \"04\"", "1 wrong")]
    [InlineData("Case #1: Unknown" + Second, "1:10: Case #1 is wrong", "1 wrong")]
    [InlineData("Case #1: 4\nCase #2: IMPOSSIBLE", "2:10: Case #2 is wrong: found \"IMPOSSIBLE\"", "1 wrong")]
    [InlineData("Case #1: 4\n", "2:1: Case #2 is missing", "1 missing")]
    [InlineData("Case #2: Impossible", "1:10: Case #1 is missing: expected 4", "1 missing")]
    [InlineData("Case #1:" + Second, "1:1: Case #1 is missing", "1 missing")]
    [InlineData(SampleAnswers + "Case #3: 1", "3:10: Expected the end of the output, but found an", "1 extra")]
    [InlineData("Case #1: 4\n" + SampleAnswers, "2:10: Expected \"Case #2:\", but found an extra", "1 extra")]
    [InlineData("n = 3\n" + SampleAnswers, "1:1: Expected \"Case #1:\", but found \"n = 3\".", "1 extra")]
    [InlineData("Case #1:4" + Second, "1:1: Expected \"Case #1:\"", "1 missing, 1 extra")]
    [InlineData("%PDF-", "1:1: Expected \"Case #1:\"", "2 missing, 1 extra")]
    public async Task A_difference_is_placed_and_counted(string answers, string message, string count)
    {
        var run = await RunAsync("check a.in -", answers);
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith($"<stdin>:{message}", run.Output, StringComparison.Ordinal);
        Assert.EndsWith($" of 2 cases right, {count}\n", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Unknown", 2, 3)]
    [InlineData("1", 2, 3)]
    [InlineData("Impossible", 2, 3)]
    [InlineData("1", 9, 1)]
    public async Task An_unknown_optimum_judges_nothing(string first, int second, int exitCode)
    {
        Save("hard.in", $"2\n{HardCase.Text()}{NumberedCases(2, 1)}");
        var answers = $"Case #1: {first}\nCase #2: {second}\n";
        var run = await RunAsync("check hard.in - --time-limit 0", answers);
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains("Case #1 is not judged", run.Output, StringComparison.Ordinal);
        var kattis = await RunAsync("check --kattis hard.in a.in ./ --time-limit 0", answers);
        Assert.Equal(exitCode == 1 ? 43 : 3, kattis.ExitCode);
    }

    [Fact]
    public async Task A_long_file_is_checked_in_step()
    {
        Save("long.in", $"100000\n{NumberedCases(1, 100_000)}");
        var run = await RunAsync("check long.in -", NumberedAnswers(1, 100_000).Replace("#77777: 77777", "#77777: 7"));
        Assert.Equal("""
            <stdin>:77777:14: Case #77777 is wrong: found "7", expected 77777, with dish 2 for happiness 5.
            <stdin>: 99,999 of 100,000 cases right, 1 wrong

            """, run.Output);
    }

    [Fact]
    public async Task Twenty_faults_are_listed_and_the_rest_are_counted()
    {
        Save("long.in", $"1000\n{NumberedCases(2, 1000)}");
        var lines = (await RunAsync("check long.in -", NumberedAnswers(1, 1000))).Output.Split('\n');
        Assert.StartsWith("<stdin>:20:11: Case #20 is wrong", lines[19]);
        Assert.Equal(["<stdin>: and 980 more faults", "<stdin>: 0 of 1,000 cases right, 1,000 wrong", ""], lines[20..]);
    }

    [Fact]
    public async Task The_fault_that_decides_is_listed_however_many_cases_are_not_judged()
    {
        Save("hard.in", $"31\n{Repeat(HardCase.Text(), 30)}{NumberedCases(7, 1)}");
        var run = await RunAsync("check hard.in - --time-limit 0", NumberedAnswers(1, 31));
        Assert.Contains("the time limit of 0 s, which --time-limit raises", run.Output);
        Assert.Contains("Case #31 is wrong", run.Output);
    }

    [Fact]
    public async Task A_long_list_of_dishes_is_cut_short()
    {
        Save("wide.in", $"1\n1000 1000\n{Repeat("1 1\n", 1000)}");
        Assert.Contains(" 40 and 960 more for happiness 1000.", (await RunAsync("check wide.in -")).Output);
    }

    [Theory]
    [InlineData("", SampleAnswers)]
    [InlineData("", "Case #1: 4\n")]
    [InlineData("Case #1:", " 4")]
    [InlineData("Case #1: ", "4")]
    public async Task Output_that_never_ends_is_wrong_and_gets_short_feedback(string start, string loop)
    {
        var chunk = Encoding.ASCII.GetBytes(Repeat(loop, 50_000));
        var endless = Enumerable.Repeat(chunk, int.MaxValue).Prepend(Encoding.ASCII.GetBytes(start));
        var run = await FinishAsync(Start("check a.in -"), endless);
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("is read no further", run.Output);
        Assert.InRange(run.Output.Length, 1, 3000);
    }

    [SlowFact]
    public Task White_space_that_never_ends_is_wrong() =>
        Output_that_never_ends_is_wrong_and_gets_short_feedback(SampleAnswers, "\n");

    [Theory]
    [InlineData(SampleAnswers, 42, "2 of 2 cases right")]
    [InlineData("Case #1: 5", 43, "Case #1 is wrong")]
    [InlineData("", 43, "2 missing")]
    public async Task Kattis_writes_the_judges_message(string answers, int exitCode, string message)
    {
        Save("a.ans", "");
        Directory.CreateDirectory(PathOf("feedback"));
        var run = await RunAsync("check --kattis a.in a.ans feedback/ case_sensitive", answers);
        Assert.Equal(new Run(exitCode, "", ""), run);
        Assert.Contains(message, File.ReadAllText(PathOf("feedback/judgemessage.txt")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("check bad.in -", "bad.in:1:1: ")]
    [InlineData("check a.in missing.out", "no such file")]
    [InlineData("check --kattis bad.in a.in ./", "bad.in:1:1: ")]
    [InlineData("check --kattis a.in a.in", "FEEDBACK_DIR")]
    public async Task A_fault_of_the_graders_gives_no_verdict(string arguments, string message)
    {
        Save("bad.in", "-1\n");
        var run = await RunAsync(arguments, SampleAnswers);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Errors, StringComparison.Ordinal);
    }
}
