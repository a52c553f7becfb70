using System.Text.Json;
using AllYouCanEat.Tests.Batch;

namespace AllYouCanEat.Tests.Reading;

/// <summary>From a JSON case to its line of the report.</summary>
public class JsonQuestionTests
{
    private const string Invoices = """ "dishes":[{"amount":120.50},{"amount":75},{"amount":-20.5},{"amount":25}]""";

    private const string Gear = """
        "dishes":[{"happiness":4,"weight":2},{"happiness":4,"weight":3},{"happiness":9,"weight":9,"required":false}]
        """;

    [Theory]
    [InlineData("\"sum\":54.5", "\"sum\":54.5,\"weight\":54.50,\"happiness\":54.50", "\"unique\":true")]
    [InlineData("\"sum\":100", "\"weight\":100.00", "\"unique\":false")]
    [InlineData("\"sum\":-20.5", "\"weight\":-20.50", "\"dishes\":[3]")]
    [InlineData("\"sum\":76", "\"status\":\"impossible\"", "\"nearest\":{\"below\":75.00,\"above\":79.50}")]
    [InlineData("\"sum\":1000", "\"status\":\"impossible\"", "\"nearest\":{\"below\":220.50}")]
    [InlineData("\"sum\":-1000", "\"status\":\"impossible\"", "\"nearest\":{\"above\":-20.50}")]
    [InlineData("\"sum\":76,\"tolerance\":1", "\"weight\":75.00", "\"dishes\":[2]")]
    [InlineData("\"sum\":75.001,\"tolerance\":1e-3", "\"weight\":75.000", "\"dishes\":[2]")]
    [InlineData("\"sum\":75,\"minItems\":2", "\"status\":\"impossible\"", "\"below\":54.50")]
    [InlineData("\"budget\":60,\"maxItems\":1", "\"happiness\":25.00", "\"dishes\":[4]")]
    public async Task Amounts_may_have_decimals_and_signs(string fields, string expected, string also)
    {
        var line = await SolveAsync($"{fields},{Invoices}");

        Assert.Contains(expected, line, StringComparison.Ordinal);
        Assert.Contains(also, line, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Alternatives_follow_the_best_selection()
    {
        var solved = JsonElement.Parse(await SolveAsync($"\"target\":8,\"alternatives\":2,{Gear}"));

        Assert.Equal(5, solved.GetProperty("weight").GetInt32());
        Assert.Equal(
            ["9 [3] 1", "11 [1,3] 2"],
            solved.GetProperty("alternatives").EnumerateArray().Select(next =>
                $"{next.GetProperty("weight")} {next.GetProperty("dishes")} "
                + next.GetProperty("rows").GetArrayLength()));
        Assert.True(solved.GetProperty("alternativesComplete").GetBoolean());
    }

    [Theory]
    [InlineData("""{"target":8,"dishes":[{"amount":8},{"amount":9,"required":true}]}""", "9")]
    [InlineData("""{"target":-2,"dishes":[{"happiness":-3,"weight":-5},{"happiness":1,"weight":1}]}""", "-4")]
    [InlineData("""{"budget":5,"minItems":2,"dishes":[{"amount":3},{"amount":4}]}""", "Impossible")]
    [InlineData("""{"sum":6,"dishes":[{"happiness":3,"weight":3,"quantity":2}]}""", "6")]
    public async Task One_case_leaves_nothing_behind_for_the_next(string first, string answer)
    {
        const string Next = """{"target":4,"dishes":[{"happiness":3,"weight":1},{"happiness":4,"weight":5}]}""";
        using var input = new TestStream($$"""{"cases":[{{first}},{{Next}}]}""");
        using var answers = new TestStream();

        await BatchSolver.SolveAsync(input, answers, cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal($"Case #1: {answer}\nCase #2: 5\n", answers.Text);
    }

    [Theory]
    [InlineData("\"target\":1,\"sum\":1", ".sum", "a target or a sum")]
    [InlineData("\"sum\":1,\"sum\":1", ".sum", "repeated")]
    [InlineData("\"target\":1,\"tolerance\":0", ".tolerance", "a sum beside the tolerance")]
    [InlineData("\"sum\":1,\"tolerance\":-1", ".tolerance", "0 or more")]
    [InlineData("\"sum\":1e-19", ".sum", "up to 18 digits")]
    [InlineData("\"sum\":1e-40", ".sum", "up to 18 digits")]
    [InlineData("\"sum\":1e19", ".sum", "up to 18 digits")]
    [InlineData("\"sum\":\"1\"", ".sum", "the string")]
    [InlineData("\"sum\":1e18", "", "10^18 units of 0.01")]
    [InlineData("\"sum\":1e-18", ".dishes[0]", "above 10^18 units")]
    [InlineData("\"sum\":1,\"minItems\":3,\"maxItems\":2", "", "3")]
    [InlineData("\"sum\":1,\"maxItems\":-1", ".maxItems", "number of items")]
    [InlineData("\"sum\":1,\"alternatives\":101", ".alternatives", "0 to 100")]
    public void A_bad_question_is_refused_with_its_path(string fields, string path, string cause) =>
        AssertRefused($"{fields},{Invoices}", path, cause);

    [Theory]
    [InlineData("\"amount\":1,\"weight\":1", ".weight", "found both")]
    [InlineData("\"happiness\":1,\"amount\":1", ".amount", "found both")]
    [InlineData("\"amount\":1,\"amount\":1", ".amount", "repeated")]
    [InlineData("\"happiness\":1,\"weight\":2", "", "an \"amount\" to add up")]
    [InlineData("\"name\":\"a\"", ".happiness", "or \"amount\"")]
    [InlineData("\"amount\":1,\"required\":1", ".required", "true or false")]
    [InlineData("\"amount\":1,\"quantity\":-1", ".quantity", "from 0 to 10^9")]
    public void A_bad_dish_is_refused_with_its_path(string fields, string path, string cause) =>
        AssertRefused($"\"sum\":1,\"dishes\":[{{{fields}}}]", $".dishes[0]{path}", cause);

    private static void AssertRefused(string fields, string path, string cause)
    {
        var error = ReadResult.Of($"{{\"cases\":[{{{fields}}}]}}", InputFormat.Json).Error;

        Assert.Equal($"$.cases[0]{path}", error?.JsonPath);
        Assert.Contains(cause, error!.Message, StringComparison.Ordinal);
    }

    private static async Task<string> SolveAsync(string fields)
    {
        using var input = new TestStream($"{{\"cases\":[{{{fields}}}]}}");
        using var report = new TestStream();
        await BatchSolver.SolveAsync(input, null, report, cancellationToken: TestContext.Current.CancellationToken);
        return JsonElement.Parse(report.Text).GetProperty("cases")[0].GetRawText();
    }
}
