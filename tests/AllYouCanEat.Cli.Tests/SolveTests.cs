using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using static AllYouCanEat.Testing.JudgeText;

namespace AllYouCanEat.Cli.Tests;

public sealed class SolveTests : Tool
{
    // Tests that run as a background job pass on an ignored SIGINT, which a shell cannot undo and Node does. This
    // runs a command under Node, and interrupts it on SIGTERM.
    private const string Interruptible = """
        node -e '
        const tool = child_process.spawn(process.argv[1], process.argv.slice(2), { stdio: "inherit" });
        process.on("SIGTERM", () => tool.kill("SIGINT"));
        tool.on("exit", code => process.exit(code ?? 99))'
        """;

    [Theory]
    [InlineData("")]
    [InlineData("solve")]
    [InlineData("solve a.in")]
    [InlineData("solve - --threads 1")]
    [InlineData("solve a.in --format text --time-limit 0.5")]
    public async Task The_sample_gives_its_answers_and_nothing_else(string arguments)
    {
        Save("a.in", Sample);
        var input = arguments.Contains("a.in") ? "" : Sample;
        Assert.Equal(new Run(0, SampleAnswers, ""), await RunAsync(arguments, input));
    }

    [Fact]
    public async Task Json_gives_the_report()
    {
        var report = JsonElement.Parse((await RunAsync("solve --format json", Sample)).Output);
        Assert.Equal("[1,3]", report.GetProperty("cases")[0].GetProperty("dishes").GetRawText());
    }

    [Fact]
    public async Task Warnings_and_errors_name_their_place()
    {
        Save("a.in", "Week 3\n2\n0 0\n1 5\n5 -2\n");
        Assert.Equal(
            new Run(2, "", """
                a.in:1: warning: Skipped the title "Week 3".
                a.in:5:3: Case 2, dish 1: expected W, the weight, but found "-2", which is negative.

                """),
            await RunAsync("solve a.in"));
    }

    [Fact]
    public async Task An_unknown_case_exits_with_3()
    {
        var run = await RunAsync("solve --time-limit 0", $"2\n{HardCase.Text()}{NumberedCases(2, 1)}");
        Assert.Equal((3, "Case #1: Unknown\nCase #2: 2\n"), (run.ExitCode, run.Output));
        Assert.Contains("1 of 2 cases reached the time limit of 0 s, which --time-limit raises.", run.Errors);
    }

    [Fact]
    public async Task A_case_that_the_memory_cannot_hold_names_that_limit_and_is_solved_with_more()
    {
        var large = (await RunAsync("generate --family uniform --cases 1 --dishes 200000")).Output;
        var run = await RunAsync("solve --memory 1", large);
        Assert.Equal((3, "Case #1: Unknown\n"), (run.ExitCode, run.Output));
        Assert.Contains("1 of 1 case reached the memory budget of 1 MB, which --memory raises.", run.Errors);
        Assert.Equal(0, (await RunAsync("solve --memory 100", large)).ExitCode);
    }

    [Theory]
    [InlineData("solve missing.in", "missing.in: no such file")]
    [InlineData("solve @missing --threads 1", "@missing: no such file")]
    [InlineData("solve .", "a folder")]
    [InlineData("solve --threads 0", "--threads takes")]
    [InlineData("solve --time-limit 0,5", "--time-limit takes")]
    [InlineData("solve --time-limit NaN", "--time-limit takes")]
    [InlineData("solve --format xml", "xml")]
    [InlineData("solve --thread", "--thread")]
    [InlineData("sovle", "sovle")]
    [InlineData("solve --memory 0", "--memory takes")]
    [InlineData("solve --memory 1GB", "--memory takes")]
    [InlineData("solve a.in b.in", "need --output")]
    [InlineData("solve --output results", "standard input")]
    [InlineData("solve a.in --output results", "a.in: there is no such file")]
    [InlineData("solve --sum 1 --budget 1", "Give --budget or --sum, not both")]
    [InlineData("solve a.in --ans --output results", "not both")]
    [InlineData("solve --ans", "standard input")]
    [InlineData("check a.in a.out --sum 1", "--sum")]
    [InlineData("submit a.in --timeout 0", "--timeout takes")]
    [InlineData("submit a.in --account-url secret", "NAME.blob.core.windows.net.\n")]
    [InlineData("submit a.in", "a.in: there is no such file")]
    [InlineData("validate a.in b.in", "a.in: there is no such file")]
    [InlineData("validate . -", "Standard input")]
    [InlineData("validate .", "no judge files")]
    [InlineData("generate --family best", "--family takes")]
    [InlineData("generate --cases 0", "--cases takes a whole number from 1 to 100,000,000")]
    [InlineData("generate --dishes 1000001", "--dishes takes")]
    [InlineData("generate --seed 1.5", "--seed takes")]
    [InlineData("generate --dishes 2 --max 500000000000000001", "--max may be 500000000000000000 at most")]
    [InlineData("check a.in", "check --help")]
    [InlineData("check - -", "both")]
    [InlineData("check a.in a.out --more", "--more")]
    public async Task Bad_usage_exits_with_2_and_says_why(string arguments, string message)
    {
        var run = await RunAsync(arguments, Sample);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Every_command_has_an_example()
    {
        var help = (await RunAsync("--help")).Output.ReplaceLineEndings("\n");
        var commands = Regex.Matches(help.Split("Commands:")[1].Split("Examples:")[0], @"\n  (\w+)");
        Assert.InRange(commands.Count, 3, 10);
        foreach (var command in commands.Select(match => match.Groups[1].Value))
        {
            var run = await RunAsync($"{command} --help");
            Assert.Equal(0, run.ExitCode);
            Assert.Contains($"ayce {command}", run.Output.Split("Examples:")[1], StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_closed_pipe_ends_the_work_quietly()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The Windows console stream does not report a closed pipe.");
        var run = await FinishAsync(Start("solve"), Pieces("100000000\n", NumberedCases(1, 1000), 99_999), async pipe =>
        {
            using var reader = new StreamReader(pipe);
            return await reader.ReadLineAsync(Patience) ?? "";
        });
        Assert.Equal(new Run(4, "Case #1: 1", ""), run);
    }

    [Theory]
    [InlineData("solve a.in")]
    [InlineData("validate a.in")]
    [InlineData("check a.in a.in")]
    [InlineData("generate")]
    public async Task A_full_disk_exits_with_4(string arguments)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "Needs /dev/full.");
        Save("a.in", Sample);
        Assert.Equal(
            new Run(4, "", "ayce: Cannot write to standard output: No space left on device.\n"),
            await FinishAsync(StartShell($"$AYCE {arguments} > /dev/full"), []));
        Assert.Equal(4, (await FinishAsync(StartShell($"$AYCE {arguments} > /dev/full 2>&1"), [])).ExitCode);
    }

    [Fact]
    public async Task Runs_that_share_a_redirection_do_not_overwrite_each_other()
    {
        Save("a.in", Sample);
        var run = await FinishAsync(StartShell("($AYCE solve a.in; $AYCE solve a.in; echo end) > out; cat out"), []);
        Assert.Equal($"{SampleAnswers}{SampleAnswers}end\n", run.Output);
    }

    [Theory]
    [InlineData("solve", true)]
    [InlineData("solve", false)]
    [InlineData("solve --threads 2", true)]
    [InlineData("validate", false)]
    public async Task Ctrl_C_ends_a_search_or_a_wait_for_input(string arguments, bool inputEnds)
    {
        var process = StartShell($"exec {Interruptible} $AYCE {arguments} > /dev/null");

        // Once the tool has taken more than a pipe holds, it is past its start-up.
        var input = process.StandardInput;
        await input.WriteAsync($"100\n{Repeat(HardCase.Text(), 100)}");
        await input.FlushAsync(Patience);
        if (inputEnds)
        {
            input.Close();
        }

        await StartShell($"kill {process.Id}").WaitForExitAsync(Patience);
        await process.WaitForExitAsync(Patience);
        Assert.Equal((130, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync(Patience)));
    }

    [Fact]
    public async Task Ctrl_C_leaves_no_part_of_a_saved_result()
    {
        Save("a.in", $"1\n{HardCase.Text()}");
        Save("results/a.in.out", "earlier");
        var process = StartShell($"exec {Interruptible} $AYCE solve a.in --output results");
        while (List("results").Count() == 1)
        {
            await Task.Delay(20, Patience);
        }

        await StartShell($"kill {process.Id}").WaitForExitAsync(Patience);
        await process.WaitForExitAsync(Patience);
        Assert.Equal((130, "a.in.out"), (process.ExitCode, string.Join(' ', List("results"))));
        Assert.Equal("earlier", Read("results/a.in.out"));
    }

    [Fact]
    public async Task A_terminal_shows_progress_and_is_left_clean()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && File.Exists("/usr/bin/script"), "Needs util-linux's script.");
        Save("a.in", $"300\n{Repeat(HardCase.Text(), 300)}");
        var process = StartShell($"exec {Interruptible} script -qec '$AYCE solve a.in > out' /dev/null");
        var screen = new StringBuilder();
        var next = new char[1];
        while (!screen.ToString().Contains(" done") && await process.StandardOutput.ReadAsync(next, Patience) > 0)
        {
            screen.Append(next);
        }

        await process.StandardInput.WriteAsync('\x03');
        await process.StandardInput.FlushAsync(Patience);
        screen.Append(await process.StandardOutput.ReadToEndAsync(Patience));
        Assert.Matches(@"\rSolving: \d+( of 300)? cases done, \d+ s\r(?s:.*)\r {20,}\r", screen.ToString());
    }
}
