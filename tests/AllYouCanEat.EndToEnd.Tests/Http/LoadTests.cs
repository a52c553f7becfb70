namespace AllYouCanEat.EndToEnd.Tests.Http;

public class LoadTests
{
    [SlowFact]
    public async Task Of_64_callers_the_easy_all_get_their_answers_and_the_hard_fill_the_searches_and_the_queue()
    {
        await using var storage = await TestStorage.StartAsync();
        await using var app = await TestApp.StartAsync(
            storage.ConnectionString, TestApp.HeapCap, ("AYCE_HTTP_SECONDS", "3"), ("AYCE_CORES", "2"));
        var hard = Samples.Hard(70);
        var alone = await Reply.ToSolveAsync(app.Http, hard, ("Accept", "application/json"));
        Assert.Equal("partial", alone.AyceStatus);
        Assert.Equal("time-limit", (string)alone.Json["cases"]![69]!["reason"]!);

        var hardCalls = Task.WhenAll(Enumerable.Range(0, 32).Select(_ => Reply.ToSolveAsync(app.Http, hard)));
        var easyCalls = Task.WhenAll(Enumerable.Range(0, 32).Select(_ => Reply.ToSolveAsync(app.Http, Samples.Input)));

        Assert.All(await easyCalls, reply => Assert.Equal((200, Samples.Answers), (reply.Status, reply.Body)));

        // Four searches and a queue of 16 are admitted, however the calls interleave.
        var admitted = (await hardCalls).Where(reply => reply.Status != 503).ToList();
        Assert.InRange(admitted.Count, 20, 32);
        Assert.All(admitted, reply => Assert.Equal("partial", reply.AyceStatus));
        Assert.Equal(Samples.Answers, (await Reply.ToSolveAsync(app.Http, Samples.Input)).Body);
        Assert.Single(app.WorkerIds);
    }

    [SlowFact]
    public async Task Without_storage_the_app_is_unhealthy_and_still_solves()
    {
        var storage = await TestStorage.StartOwnAsync();
        await using var app = await TestApp.StartAsync(
            storage.ConnectionString, ("AzureWebJobsStorage__Retry__MaxRetries", "0"));
        await using (storage)
        {
            await Wait.UntilAsync(async () => (await Reply.ToGetAsync(app.Http, "api/health")).Status == 200, "health");
        }

        await Wait.UntilAsync(async () => (await Reply.ToGetAsync(app.Http, "api/health")).Status == 503, "a 503");
        Assert.Equal("Storage does not answer.", (await Reply.ToGetAsync(app.Http, "api/health")).Detail);
        await app.WaitForLogAsync("Restarting the listeners");
        Assert.Equal(Samples.Answers, (await Reply.ToSolveAsync(app.Http, Samples.Input)).Body);
    }
}
