namespace AllYouCanEat.Tables.Tests;

public class SampleTests
{
    private static readonly string Folder = Repository.PathOf("tests/samples");

    public static TheoryData<string> Tables =>
    [
        .. NamesIn("tables", "*.csv"), .. NamesIn("sheets", "*.csv"), .. NamesIn("sheets", "*.xlsx"),
        .. NamesIn("questions", "*.csv"),
    ];

    public static TheoryData<string> JudgeFiles => [.. NamesIn("forms", "*.in")];

    [Theory]
    [MemberData(nameof(Tables))]
    public async Task A_sample_table_gives_its_answers_and_warnings_or_its_error(string name)
    {
        var run = await Run.OfSampleAsync(name);
        if (Run.Beside(name, "err") is { } error)
        {
            Assert.StartsWith(error.TrimEnd(), run.Outcome, StringComparison.Ordinal);
        }
        else
        {
            Assert.Equal(Run.Beside(name, "ans"), run.Error?.Message ?? run.Answers);
            run.AssertAnswered(run.Outcome, Run.Beside(name, "warn")?.TrimEnd().Split('\n') ?? []);
        }
    }

    [Theory]
    [InlineData("filtered.xlsx", "--target 300", "300", "2: Read 2 hidden rows: lines 2 and 4.", "skip-hidden")]
    [InlineData("shown-cents.xlsx", "--target 353.68", "424.175", "more decimals than it shows", "decimals")]
    [InlineData("line-totals.csv", "--target 60", "60.00", "--quantity none", "quantity")]
    [InlineData(
        "float-noise.csv",
        "--budget 1500 --happiness Points --weight Salary",
        "83.8380940755208300",
        "Rounded the column \"Points\" to 16 decimals",
        "decimals")]
    [InlineData(
        "price-per-case.csv", "--budget 25 --happiness Score --weight Bottle", "90 | 85 | 88", "--case none", "case")]
    public async Task Without_its_option_a_sample_has_a_warning_that_names_it(
        string name, string arguments, string answer, string warning, string option)
    {
        var run = await Run.OfSampleAsync($"sheets/{name}", arguments);
        run.AssertAnswered(answer, warning);
        Assert.Equal(option, run.Json.GetProperty("warnings")[0].GetProperty("option").GetString());
    }

    [Fact]
    public async Task Without_its_option_an_invalid_row_is_refused()
    {
        var run = await Run.OfSampleAsync("sheets/skip-invalid.csv", "--target 7");
        run.AssertRefused("3:2", "--skip-invalid");
        Assert.Equal("skip-invalid", run.Error!.Needs);
    }

    [Theory]
    [InlineData("sheets/invoice-numbers.csv", null, "1001 1003")]
    [InlineData("sheets/invoice-numbers.csv", "--target 175.25", "1001 1003")]
    [InlineData("questions/cancel-out.csv", null, "a b d")]
    [InlineData("questions/one-match.csv", null, "A C")]
    [InlineData("questions/with-a-credit.csv", null, "C E")]
    [InlineData("questions/at-most-two.csv", "--target 85", "rope map flask")]
    [InlineData("questions/required.csv", null, "rope map flask")]
    [InlineData("questions/required.csv", "--target 65", "rope flask")]
    public async Task A_sample_takes_these_rows(string name, string? arguments, string names) =>
        Assert.Equal(names, (await Run.OfSampleAsync(name, arguments)).ChosenNames);

    [Theory]
    [InlineData("one-match", "unique", "true")]
    [InlineData("two-matches", "unique", "false")]
    [InlineData("no-match", "nearest", """{"below":175.25,"above":200.50}""")]
    public async Task A_sample_sum_says_what_else_would_match(string name, string field, string json) =>
        Assert.Equal(
            json, (await Run.OfSampleAsync($"questions/{name}.csv")).FirstCase.GetProperty(field).GetRawText());

    [Theory]
    [InlineData("next-best", "20 22 25")]
    [InlineData("two-matches", "250.50")]
    public async Task A_sample_has_these_alternatives(string name, string weights)
    {
        var found = (await Run.OfSampleAsync($"questions/{name}.csv")).FirstCase.GetProperty("alternatives");
        Assert.Equal(weights, string.Join(' ', found.EnumerateArray().Select(other => other.GetProperty("weight"))));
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
}
