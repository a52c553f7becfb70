using System.Text.Json;
using System.Text.RegularExpressions;

namespace AllYouCanEat.Cli.Tests;

/// <summary>Several files and folders, for <c>solve --output</c> and <c>validate</c>.</summary>
public sealed class FolderTests : Tool
{
    private const string Items = "name,value,cost\nrope,40,9.50\nlamp,30,26.25\ntent,35,80\n";

    [Fact]
    public async Task Each_file_gets_its_results_and_a_bad_one_takes_its_old_answers_away()
    {
        Save("week/a.in", $"Week 3\n{Sample}");
        Save("week/deep/[b].in", "1\n1 5\n5 -2\n");
        Save("hard.in", $"1\n{HardCase.Text()}");
        Save("out/week/deep/[b].in.out", "earlier");
        var run = await RunAsync("solve week hard.in --output out --time-limit 0");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(["week/a.in solved 2", "week/deep/[b].in rejected -", "hard.in partial 1"], RowsOf(run));
        Assert.Matches(@"a\.in:1: warning: .*\n.*\[b]\.in:3:3: .*\nhard\.in: 1 of 1 case reached the time", run.Errors);
        Assert.Equal(
            ["hard.in.json", "hard.in.out", "week/a.in.json", "week/a.in.out", "week/deep/[b].in.json"], List("out"));
        Assert.Equal(SampleAnswers, Read("out/week/a.in.out"));
        Assert.Equal((await RunAsync("solve week/a.in --format json")).Output, Read("out/week/a.in.json"));
        Assert.Equal("rejected", StatusOf("out/week/deep/[b].in.json"));
        Assert.Equal(3, (await RunAsync("solve week/a.in hard.in --output out --time-limit 0")).ExitCode);
    }

    [Fact]
    public async Task A_file_that_cannot_be_read_fails_alone()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Creating a link takes a privilege on Windows.");
        Save("week/b.in", Sample);
        File.CreateSymbolicLink(PathOf("week/a.in"), "gone");
        var run = await RunAsync("solve week --output out");
        Assert.Equal(4, run.ExitCode);
        Assert.Equal(["week/a.in failed -", "week/b.in solved 2"], RowsOf(run));
        Assert.Equal("failed", StatusOf("out/week/a.in.json"));

        run = await RunAsync("validate week");
        Assert.Equal((4, "week/b.in: valid\n"), (run.ExitCode, run.Output));
    }

    [Fact]
    public async Task An_output_folder_that_cannot_be_made_is_named()
    {
        Save("a.in", Sample);
        var run = await RunAsync("solve a.in --output a.in");
        Assert.Equal((4, Sample), (run.ExitCode, Read("a.in")));
        Assert.Contains("a.in", run.Errors);
    }

    [Fact]
    public async Task A_kattis_package_and_a_polygon_folder_come_out_clean()
    {
        string[] inputs = ["p/data/sample/1.in", "p/data/secret/big.in", "p/extra/case.txt", "p/tests/01"];
        (string Name, string Text)[] others =
        [
            ("problem.yaml", "name: Eat\n"), ("data/sample/1.ans", SampleAnswers), ("data/secret/big.desc", "18\n"),
            ("data/secret/testdata.yaml", ""), ("data/invalid_input/zero.in", "0\n"), ("tests/01.a", SampleAnswers),
            ("tests/desktop.ini", "[.ShellClassInfo]\n"), (".timelimit", "1\n"), ("extra/output1.txt", SampleAnswers),
            ("statement/problem.en.md", $"Sample\n{Sample}"), ("LICENSE", "Free to use.\nCopyright 2019\n"),
            ("submissions/accepted/a.py", "import sys\nn = 5\nprimes = [\n2, 3, 5\n]\n"), ("tags", ""),
            ("figure.png", "\0\u0001"), ("old.json", """{"formatVersion":1,"cases":[]}"""), ("~$book.xlsx", "lock"),
        ];
        Array.ForEach(inputs, name => Save(name, Sample));
        Array.ForEach(others, other => Save($"p/{other.Name}", other.Text));
        Save("p/.git/0", "not counted");
        var note = $"ayce: passed over {others.Length} files that are not inputs.\n";

        var validated = await RunAsync("validate p");
        Assert.Equal(
            new Run(0, string.Concat(inputs.Select(name => $"{name}: valid\n")), note),
            validated with { Output = validated.Output.Replace('\\', '/') });
        var solved = await RunAsync("solve p --output out");
        Assert.Equal((0, note), (solved.ExitCode, solved.Errors));
        Assert.Equal(inputs.Select(name => $"{name} solved 2"), RowsOf(solved));
    }

    [Fact]
    public async Task A_broken_input_is_never_passed_over()
    {
        Save("p/empty.in", "");
        Save("p/07", "oops");
        Save("p/short.txt", "Week 3\n2\n1 5\n");
        Save("p/no-goal.csv", Items);
        Assert.Equal(
            ["p/07 rejected -", "p/empty.in rejected -", "p/no-goal.csv rejected -", "p/short.txt rejected -"],
            RowsOf(await RunAsync("solve p --output out")));
    }

    [Fact]
    public async Task A_goal_is_for_the_folders_tables_alone_and_saved_results_are_no_inputs()
    {
        Save("p/a.in", Sample);
        Save("p/items.csv", Items);
        Save("p/own-goal.txt", $"target,30\n{Items}");
        Save("p/request.json", """{"cases":[{"target":1,"dishes":[{"happiness":1,"weight":6}]}]}""");
        const string SavedRows = "\uFEFFcase,dish,name,count,happiness,weight,status\n1,1,rope,1,40,9.50,optimal\n";
        Array.ForEach(["items.chosen.csv", "chosen.csv", "items.csv.rows (1).csv"], n => Save($"p/{n}", SavedRows));
        Save("p/we.chosen.csv", Items);
        string[] rows =
        [
            "p/a.in solved 2", "p/items.csv solved 1", "p/own-goal.txt solved 1", "p/request.json solved 1",
            "p/we.chosen.csv solved 1",
        ];
        Assert.Equal(rows, RowsOf(await RunAsync("solve p --output p/out --target 70 --format csv")));
        Assert.Equal(rows, RowsOf(await RunAsync("solve p --output p/out --target 70 --format csv")));

        Assert.Equal("Case #1: 35.75\n", Read("p/out/p/items.csv.out"));
        Assert.Contains("1,2,lamp,1,30,26.25,optimal", Read("p/out/p/items.csv.rows.csv"));
        Assert.Matches(@"^p.a\.in: valid\n$", (await RunAsync("validate p")).Output);
    }

    [Fact]
    public async Task A_jurys_answers_are_saved_beside_each_input_that_is_wholly_proven()
    {
        Array.ForEach(["t/01.in", "t/deep/02", "t/1.2"], name => Save(name, Sample));
        Save("t/01.ans", "earlier");
        Save("t/bad.in", "1\n1 5\n");
        Save("t/bad.ans", "earlier");
        Save("t/hard.in", $"2\n0 0\n{HardCase.Text()}");
        Save("t/items.csv", Items);
        var run = await RunAsync("solve t --ans --time-limit 0");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(
            ["t/01.in solved 2", "t/1.2 solved 2", "t/bad.in rejected -", "t/deep/02 solved 2", "t/hard.in partial -"],
            RowsOf(run));
        Assert.Equal(
            "01.ans 01.in 1.2 1.2.ans bad.ans bad.in deep/02 deep/02.ans hard.in items.csv",
            string.Join(' ', List("t")));
        Assert.Equal([SampleAnswers, "earlier"], [Read("t/01.ans"), Read("t/bad.ans")]);
        Assert.Matches(@"bad\.ans: not replaced(?s:.*)hard\.ans: not written", run.Errors);
    }

    [Theory]
    [InlineData("a.txt", "would replace those of a.in")]
    [InlineData("a.ans", "would replace the input a.ans")]
    public async Task Answers_that_would_replace_another_file_of_the_run_are_refused(string other, string message)
    {
        Save("a.in", Sample);
        Save(other, Sample);
        var run = await RunAsync($"solve a.in {other} --ans");
        Assert.Equal((2, 2, Sample), (run.ExitCode, List(".").Count(), Read(other)));
        Assert.Contains(message, run.Errors);
    }

    private static string[] RowsOf(Run run)
    {
        var lines = run.Output.Split('\n');
        Assert.Equal("file\tstatus\tcases\ttime", lines[0]);
        return [.. lines[1..^1].Select(line => Regex.Replace(line, @"\t\d+\.\d s$", "").Replace('\t', ' '))];
    }

    private string? StatusOf(string report) => JsonElement.Parse(Read(report)).GetProperty("status").GetString();
}
