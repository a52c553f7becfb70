namespace AllYouCanEat.Tables.Tests;

public class SampleTests
{
    private static readonly string Folder = Repository.PathOf("tests/samples");

    public static TheoryData<string> Tables => [.. NamesIn("tables", "*.csv")];

    public static TheoryData<string> JudgeFiles => [.. NamesIn("forms", "*.in")];

    [Theory]
    [MemberData(nameof(Tables))]
    public async Task A_sample_table_gives_its_answers_or_its_error(string name)
    {
        var run = await Run.OfAsync(File.ReadAllBytes($"{Folder}/{name}"), Beside(name, "args") ?? "");
        if (Beside(name, "err") is { } error)
        {
            Assert.StartsWith(error.TrimEnd(), run.Outcome, StringComparison.Ordinal);
        }
        else
        {
            Assert.Equal(Beside(name, "ans"), run.Error?.Message ?? run.Answers);
        }
    }

    [Theory]
    [MemberData(nameof(JudgeFiles))]
    public async Task A_sample_judge_file_is_left_to_the_judge_reader(string name)
    {
        var head = File.ReadAllBytes($"{Folder}/{name}");
        var format = await FormatDetector.DetectAsync(head, TableOptions.None, TestContext.Current.CancellationToken);
        Assert.Equal(name.Contains("json") ? InputKind.Json : InputKind.Judge, format.Kind);
    }

    [Fact]
    public async Task The_manual_shows_true_answers()
    {
        var table = Markdown.Blocks("docs/tables.md", "csv").Single();
        var runs = Markdown.Blocks("docs/tables.md", "console").Single().Split("$ ayce solve items.csv")[1..];

        Assert.NotEmpty(runs);
        foreach (var lines in runs.Select(run => run.Split('\n', 2)))
        {
            Assert.Equal(lines[1], (await Run.OfAsync(table, lines[0])).Answers);
        }
    }

    private static IEnumerable<string> NamesIn(string folder, string pattern) =>
        Directory.GetFiles($"{Folder}/{folder}", pattern).Select(path => $"{folder}/{Path.GetFileName(path)}");

    private static string? Beside(string name, string extension) =>
        Path.ChangeExtension($"{Folder}/{name}", extension) is var path && File.Exists(path)
            ? File.ReadAllText(path)
            : null;
}
