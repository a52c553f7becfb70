namespace AllYouCanEat.EndToEnd.Tests.Http;

public class LoadTests
{
    [SlowFact]
    public async Task Of_64_callers_the_easy_all_get_their_answers_and_the_hard_a_partial_result_or_503()
    {
        await using var storage = await TestStorage.StartAsync();
        await using var app = await TestApp.StartAsync(
            storage.ConnectionString, TestApp.HeapCap, ("AYCE_HTTP_SECONDS", "3"), ("AYCE_CORES", "2"));
        var hard = Samples.Hard(70);
        var alone = await Reply.ToSolveAsync(app.Http, hard, ("Accept", "application/json"));
        Assert.Equal("partial", alone.AyceStatus);
        Assert.Equal("time-limit", (string)alone.Json["cases"]![69]!["reason"]!);

        var hardCalls = Task.WhenAll(Enumerable.Range(0, 32).Select(_ => Reply.ToSolveAsync(app.Http, hard)));
        var easyCalls = Task.WhenAll(Enumerable.Range(0, 32).Select(_ => SolveEasyAsync(retries: 2)));

        Assert.All(await easyCalls, reply => Assert.Equal((200, Samples.Answers), (reply.Status, reply.Body)));

        // Four searches run at once. How many more outlast the queue depends on the machine.
        var admitted = (await hardCalls).Where(reply => reply.Status != 503).ToList();
        Assert.InRange(admitted.Count, 4, 32);
        Assert.All(admitted, reply => Assert.Equal("partial", reply.AyceStatus));
        Assert.Equal(Samples.Answers, (await Reply.ToSolveAsync(app.Http, Samples.Input)).Body);
        Assert.Single(app.WorkerIds);

        // On an overloaded machine even the quick attempts can outlast their queue.
        async Task<Reply> SolveEasyAsync(int retries)
        {
            var reply = await Reply.ToSolveAsync(app.Http, Samples.Input);
            if (reply.Status != 503 || retries == 0)
            {
                return reply;
            }

            await Task.Delay(reply.Headers.RetryAfter!.Delta!.Value, Wait.Cancellation);
            return await SolveEasyAsync(retries - 1);
        }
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
