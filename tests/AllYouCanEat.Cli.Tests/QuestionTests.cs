namespace AllYouCanEat.Cli.Tests;

/// <summary>How sums, conditions and alternatives are shown. Their answers are tested with the solver.</summary>
public sealed class QuestionTests : Tool
{
    public QuestionTests() => Save("open.csv", "Invoice,Amount\nA,100.00\nB,250.50\nC,75.25\nD,150.50\nE,-25.25\n");

    [Theory]
    [InlineData("--sum -25.25", "-25.25", "This is the only match.")]
    [InlineData("--sum 250.50 --min-items 2 --alternatives 1", "250.50", "only match. There is no alternative.")]
    [InlineData("--sum 199", "Impossible", "No selection adds up to 199. The nearest totals are 175.25 and 200.50.")]
    [InlineData("--sum 199 --tolerance 2", "200.50", "Nothing adds up to exactly 199. The nearest total is 200.50.")]
    [InlineData("--target 300 --max-items 1", "Impossible", "No selection that meets the conditions reaches")]
    [InlineData("--budget 80 --alternatives 2", "75.25", "The 2 alternatives give 74.75, 50.00.")]
    public async Task A_pipe_gets_one_line_a_case_and_the_rest_is_said_beside_it(
        string options, string answer, string note)
    {
        var run = await RunAsync($"solve open.csv {options}");
        Assert.Equal((0, $"Case #1: {answer}\n"), (run.ExitCode, run.Output));
        Assert.Matches("^open.csv: (?=.*Amount)(?=.*5 rows)(?s:.*)\nopen.csv: Case #1: ", run.Errors);
        Assert.Contains(note, run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_terminal_shows_how_the_table_was_read_and_each_alternative()
    {
        Save("few.csv", "Invoice,Amount\nA,100.00\nB,250.50\nD,150.50\n");
        var screen = (await ScreenOfAsync("solve few.csv --target 251 --alternatives 1")).Split('\n', 2);
        Assert.Matches("^few.csv: (?=.*Invoice)(?=.*Amount)(?=.*3 rows)", screen[0]);
        Assert.Equal(
            """
            Case #1: 350.50
              count  Amount
                  1  100.00  A
                  1  250.50  B
              total  350.50
              The alternative gives 401.00.
              Alternative 1: 401.00
                count  Amount
                    1  250.50  B
                    1  150.50  D
                total  401.00

            """,
            screen[1]);
    }

    [Fact]
    public async Task The_csv_keeps_its_columns_when_only_a_later_case_has_alternatives_and_notes() => Assert.Equal(
        "\uFEFF" + """
        case,dish,name,count,happiness,weight,status
        1,1,,1,1,2,optimal
        2,1,,1,-1.5,-1.5,optimal
        2,,,,,,alternative 1
        2,,The alternative gives 0.0.,,,,note
        2,,There is no further alternative.,,,,note

        """,
        (await RunAsync("solve --format csv", """
            {"cases":[{"target":1,"dishes":[{"happiness":1,"weight":2}]},
                      {"target":-2,"alternatives":2,"dishes":[{"amount":-1.5}]}]}
            """)).Output);

    [Fact]
    public async Task A_limit_that_leaves_a_proven_answer_unfinished_is_said()
    {
        // The last dish alone is best. The next best selection takes a search.
        var (dishes, target) = HardCase.Make();
        Save("hard.csv", $"amount\n{string.Concat(dishes.Select(dish => $"{dish.Weight}\n"))}{target}");
        var run = await RunAsync($"solve hard.csv --target {target} --alternatives 1 --time-limit 0.5");
        Assert.Equal((0, $"Case #1: {target}\n"), (run.ExitCode, run.Output));
        Assert.Contains("The alternatives are incomplete: the search ran out of time.", run.Errors);
        Assert.Contains("1 of 1 case reached the time limit", run.Errors);
    }

    [Fact]
    public async Task The_notes_of_many_cases_are_counted()
    {
        var rows = string.Concat(Enumerable.Range(0, 50).Select(row => $"c{row / 2},{(row % 2) + 1}\n"));
        var run = await RunAsync("solve --sum 3", $"case,amount\n{rows}");
        Assert.EndsWith("#20: This is the only match.\n<stdin>: The report has notes on 5 more cases.\n", run.Errors);
    }
}
