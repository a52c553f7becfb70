using System.Text;
using AllYouCanEat.Tables.Tests;

namespace AllYouCanEat.Cli.Tests;

/// <summary>Tables as the command line takes and shows them. Reading them is tested with the reader.</summary>
public sealed class TableTests : Tool
{
    private const string Items = "name,value,cost\nrope,40,9.50\n=lamp\u001B[2J,30,26.25\ntent,35,80\n";

    public TableTests() => Save("items.csv", Items);

    [Theory]
    [InlineData("items.csv --target 70", "35.75")]
    [InlineData("- --budget 90", "75")]
    [InlineData("items.csv --target 30 --happiness cost --weight value", "35")]
    [InlineData("marks.csv --target 1 --decimal-mark comma", "1.250")]
    [InlineData("marks.csv --target 1 --decimal-mark point", "1250")]
    public async Task Each_option_reaches_the_reader_and_a_pipe_gets_only_answers(string arguments, string answer)
    {
        Save("marks.csv", "name;value;cost\nrope;1;1,250\n");
        var run = await RunAsync($"solve {arguments}", Items);
        Assert.Equal((0, $"Case #1: {answer}\n"), (run.ExitCode, run.Output));
    }

    [Fact]
    public async Task A_workbook_is_read_from_a_file_and_from_a_pipe()
    {
        var book = Workbook.Of(("Q1", "name|value|cost\nrope|1|2"), ("Q2", "name|value|cost|due\nrope|1|9.5|@45000"));
        File.WriteAllBytes(PathOf("book.xlsx"), book);
        const string Answer = "Case #1: 9.5\n";
        Assert.Equal(Answer, (await RunAsync("solve book.xlsx --target 1 --sheet Q2")).Output);
        Assert.Equal(Answer, (await FinishAsync(Start("solve --target 1 --sheet Q2"), [book])).Output);
    }

    [Fact]
    public async Task Names_in_a_legacy_code_page_are_read()
    {
        File.WriteAllText(PathOf("old.csv"), "name,cost\ncafé \u0080,2\n", Encoding.Latin1);
        Assert.Contains("\"name\":\"café €\"", (await RunAsync("solve old.csv --target 1 --format json")).Output);
    }

    [Theory]
    [InlineData("", "--target")]
    [InlineData("--target many", "many")]
    [InlineData("--target 70 --weight mass", "mass")]
    public async Task A_refusal_starts_with_the_file(string options, string message)
    {
        var run = await RunAsync($"solve items.csv {options}");
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Matches($@"^items\.csv:(\d+:)* .*{message}", run.Errors);
    }

    [Fact]
    public async Task Csv_lists_the_chosen_rows_with_names_as_text() => Assert.Equal(
        "\uFEFFcase,dish,name,count,happiness,weight,status\n1,1,rope,1,40,9.50,optimal\n"
            + "1,2,'=lamp\uFFFD[2J,1,30,26.25,optimal\n",
        (await RunAsync("solve items.csv --target 70 --format csv")).Output);

    [Fact]
    public async Task A_terminal_shows_the_chosen_rows_and_no_name_steers_it() => Assert.Equal(
        """
        Case #1: 35.75
          count  value   cost
              1     40   9.50  rope
              1     30  26.25  =lamp<U+001B>[2J
          total     70  35.75

        """,
        (await ScreenOfAsync("solve items.csv --target 70")).Split('\n', 2)[1]);

    [Fact]
    public async Task A_terminal_shows_a_judge_files_answers_alone()
    {
        Save("a.in", Sample);
        Assert.Equal(SampleAnswers, await ScreenOfAsync("solve a.in"));
    }

    [Fact]
    public async Task Check_judges_a_table_in_its_own_units()
    {
        Save("own.csv", $"budget,90\n{Items}");
        Assert.Equal(0, (await RunAsync("check own.csv -", "Case #1: 75")).ExitCode);
        var run = await RunAsync("check own.csv -", "Case #1: 70");
        Assert.Contains("expected 75, with dishes 1 3 for weight 89.50.", run.Output);
    }
}
