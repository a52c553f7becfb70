using System.Text.Json.Nodes;

namespace AllYouCanEat.EndToEnd.Tests.Page;

public class JobTests(Chromium chromium) : PageTest(chromium)
{
    private const string Jobs = "**/api/jobs";

    private volatile Answer _status = new(200, """{"status":"queued"}""");
    private int _created;

    [SlowFact]
    public async Task A_partial_table_runs_as_a_real_job_with_its_options()
    {
        await ComeBackPartialAsync();
        await Expect("#explanation").ToContainTextAsync("ran out of time");

        await PressAsync("Run as a job");
        await Expect("#job-text").ToHaveTextAsync("The job has proven every case.");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 6.55");
        Assert.Equal("1 Lentils 48 1.65 1 of 1", (await RowsAsync())[0]);
    }

    [SlowFact]
    public async Task Progress_is_shown_through_an_outage_and_a_failure_leaves_the_partial_answers()
    {
        await StartStagedJobAsync();
        _status = new(503, "{}");
        await Expect("#job-text").ToContainTextAsync("Still trying");

        _status = new(200, """{"status":"running","casesDone":20,"casesDeclared":80}""");
        await Expect("#job-text").ToHaveTextAsync("The job is running: 20 of 80 cases done.");
        await Expect("#job-progress").ToHaveAttributeAsync("value", "0.25");

        _status = new(200, """{"status":"failed","error":{"message":"Upload it again."}}""");
        await Expect("#job-text").ToHaveTextAsync("The job failed. Upload it again.");
        await Expect("#case-title").ToHaveTextAsync("Case #1: Unknown");
    }

    [SlowFact]
    public async Task Trying_again_follows_the_same_job_and_another_input_drops_it()
    {
        await StartStagedJobAsync();
        _status = new(401, "");
        await Expect("#job-text").ToContainTextAsync("function key");

        _status = new(200, """{"status":"running","casesDone":1}""");
        await PressAsync("Try again");
        await Expect("#job-text").ToHaveTextAsync("The job is running: 1 case done.");
        Assert.Equal(1, _created);

        await PressAsync("Sample judge file");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 4");
        await Expect("#job").ToBeHiddenAsync();
    }

    [SlowFact]
    public async Task A_proven_case_whose_alternatives_were_stopped_is_offered_as_a_job()
    {
        await Tab.RouteAsync(SolveUrl, route => route.FulfillAsync(new()
        {
            Body = """
                {"warnings":[],"status":"solved","cases":[{"case":1,"status":"optimal","reason":"time-limit",
                "weight":3,"happiness":7,"dishes":[1],"target":7,"menu":[[7,3]],"alternatives":[]}]}
                """,
        }));
        await PressAsync("Solve");
        await Expect("#job-text").ToContainTextAsync("1 case is not finished");
    }

    private async Task StartStagedJobAsync()
    {
        await Tab.RouteAsync($"{Jobs}?*", route =>
            route.FulfillAsync(new() { Status = 202, Body = $$"""{"id":"{{++_created}}"}""" }));
        await Tab.RouteAsync($"{Jobs}/**", route =>
            route.FulfillAsync(new() { Status = _status.Code, Body = _status.Body }));
        await ComeBackPartialAsync();
        await PressAsync("Run as a job");
        await Expect("#job-text").ToHaveTextAsync("The job is waiting for its turn.");
        await Expect("#job-address").ToContainTextAsync("/api/jobs/1");
    }

    /// <summary>Solves the sample table, and turns its case unknown on the way back.</summary>
    private async Task ComeBackPartialAsync()
    {
        await Tab.RouteAsync(
            SolveUrl,
            async route =>
            {
                var report = JsonNode.Parse(await (await route.FetchAsync()).TextAsync())!;
                var first = report["cases"]![0]!;
                (report["status"], first["status"]) = ("partial", "unknown");
                (first["reason"], first["lowerBound"]) = ("time-limit", 6);
                await route.FulfillAsync(new() { Body = report.ToJsonString() });
            },
            new() { Times = 1 });
        await PressAsync("Sample table");
    }

    private sealed record Answer(int Code, string Body);
}
