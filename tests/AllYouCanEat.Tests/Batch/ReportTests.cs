using System.Text.Json;
using AllYouCanEat.Batch;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tests.Reading;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Tests.Batch;

public class ReportTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_solved_input_gives_its_answers_and_report()
    {
        using TestStream input = new("Week \"3\"\n" + ReadResult.Sample), answers = new(), report = new();
        using var source = CaseSources.Judge(new TextInput(input));
        var sink = ResultSinks.All(
            ResultSinks.Answers(answers), ResultSinks.Report(report, [("name", "week1/é.in"), ("etag", "\"0x1\"")]));
        var result = await BatchRunner.RunAsync(source, sink, new(), Cancellation);

        Assert.Equal((BatchStatus.Solved, 2, 0), (result.Status, result.Cases, result.UnknownCases));
        Assert.Equal(input.Length, result.BytesRead);
        Assert.Equal("Case #1: 4\nCase #2: Impossible\n", answers.Text);
        Assert.Equal("""
            {
              "formatVersion": 1,
              "input": {"name":"week1/é.in","etag":"\"0x1\""},
              "cases": [
                {"case":1,"status":"optimal","weight":4,"happiness":7,"dishes":[1,3]},
                {"case":2,"status":"impossible"}
              ],
              "warnings": [
                {"line":1,"message":"Skipped the title \"Week \\\"3\\\"\"."}
              ],
              "status": "solved"
            }

            """, report.Text);
        Assert.True(answers.WasFlushed && report.WasFlushed && input.CanRead && answers.CanWrite);
    }

    [Theory]
    [InlineData("0", InputFormat.Judge)]
    [InlineData(""" { "cases":[]}""", InputFormat.Judge)]
    [InlineData("""{"cases":[]}""", InputFormat.Json)]
    public async Task No_cases_is_a_solved_input(string text, InputFormat format)
    {
        using TestStream input = new(text), answers = new(), report = new();
        await BatchSolver.SolveAsync(input, answers, report, new() { InputFormat = format }, Cancellation);
        Assert.Equal("", answers.Text);
        Assert.Equal("""{"formatVersion":1,"cases":[],"warnings":[],"status":"solved"}""", Compact(report));
    }

    [Theory]
    [InlineData(StopReason.TimeLimit, "time-limit")]
    [InlineData(StopReason.MemoryLimit, "memory-limit")]
    [InlineData(ReportReason.WorkerDied, "worker-died")]
    public async Task An_unknown_case_has_its_reason_and_bounds(StopReason reason, string word)
    {
        using var report = new TestStream();
        var known = new Solution(new Outcome(SolutionStatus.Unknown, 93, 71, 90, reason), [1, 4]);
        using var source = new RecallingSource("1 5 70 1 1 1 1 1 1 1 1 1 1", new() { [1] = known });
        await BatchRunner.RunAsync(source, ResultSinks.Report(report), new(), Cancellation);
        Assert.Equal(
            $$"""{"case":1,"status":"unknown","reason":"{{word}}","lowerBound":90,"""
                + "\"weight\":93,\"happiness\":71,\"dishes\":[2,5]}",
            JsonElement.Parse(report.Text).GetProperty("cases")[0].GetRawText());
    }

    [Theory]
    [InlineData("# x\n2\n0 0\n1 5\n5 -2\n", InputFormat.Judge, 1, "\"line\":5,\"column\":3,\"case\":2}")]
    [InlineData("""{"cases":[7]}""", InputFormat.Json, 0, "\"column\":11,\"case\":1,\"path\":\"$.cases[0]\"}")]
    public async Task Bad_input_gives_a_rejected_report(string text, InputFormat format, int warnings, string place)
    {
        using TestStream input = new(text), answers = new(), report = new();
        var error = await Assert.ThrowsAsync<InputException>(
            () => BatchSolver.SolveAsync(input, answers, report, new() { InputFormat = format }, Cancellation));

        var json = JsonElement.Parse(report.Text);
        Assert.Equal(("", 0), (answers.Text, json.GetProperty("cases").GetArrayLength()));
        Assert.Equal(warnings, json.GetProperty("warnings").GetArrayLength());
        Assert.Equal("rejected", json.GetProperty("status").GetString());
        Assert.Equal(error.Message, json.GetProperty("error").GetProperty("message").GetString());
        Assert.EndsWith(place, json.GetProperty("error").GetRawText(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_failed_report_stands_alone_whatever_the_name()
    {
        using var report = new TestStream();
        await ResultSinks.Report(report, [("name", "a\n\ud800"), ("etag", "e")])
            .EndAsync(new(ReportStatus.Failed, [], new InputException("Upload it again.")), Cancellation);
        Assert.Equal(
            """{"formatVersion":1,"input":{"name":"a\n\uFFFD","etag":"e"},"cases":[],"warnings":[],"status":"failed","""
                + "\"error\":{\"message\":\"Upload it again.\"}}",
            Compact(report));
    }

    private static string Compact(TestStream report) => JsonSerializer.Serialize(JsonElement.Parse(report.Text));
}
