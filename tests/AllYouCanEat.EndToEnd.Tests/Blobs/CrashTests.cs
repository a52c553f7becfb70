using AllYouCanEat.EndToEnd.Tests.Http;
using static AllYouCanEat.EndToEnd.Tests.Blobs.HostFixture;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Real workers and hosts that are stopped and killed. No sweep runs, so none can cover for a fault.</summary>
public sealed class CrashTests
{
    private const string Id = "0123456789abcdef0123456789abcdef";
    private const string Name = $"http/{Id}";

    [Fact]
    public async Task A_crash_between_the_answers_and_the_report_is_mended()
    {
        await using var host = await StartHostAsync();
        var file = JudgeFile.Small(1);
        var report = host.Proxy.Hold(call => call.Is("PUT", $"results/{Name}.json"));
        var version = await host.SubmitAsync(Name, file.Text);
        await report.ReachedAsync();
        Assert.Equal(file.Answers, await host.Storage.Result($"{Name}.out").ReadAsync());

        await host.KillWorkerAsync();

        await host.Storage.ExpectAsync(version, file);
    }

    [SlowFact]
    public async Task A_job_outlives_its_worker_and_then_its_host_and_no_reader_sees_a_part_of_it()
    {
        await using var host = await StartHostAsync();
        var file = JudgeFile.Large(1);
        var blocks = host.Proxy.Hold(call => call.Writes(".out"));
        var commit = host.Proxy.Hold(call => call.Writes(".out") && call.Query.Contains("blocklist"));

        await host.Storage.WatchAsync(Name, file, async () =>
        {
            var version = await host.SubmitAsync(Name, file.Text);
            await blocks.ReachedAsync();
            await host.App.KillWorkerAsync();
            await commit.ReachedAsync();
            await host.App.RestartAsync();
            await host.Storage.ExpectAsync(version, file);
        });
    }

    [SlowFact]
    public async Task A_job_in_parts_outlives_a_worker_and_a_host_and_solves_no_finished_part_again()
    {
        const int Parts = 10;
        await using var host = await StartHostAsync();
        var version = await host.UploadForPartsAsync(Name, SearchedCases.Judge(Parts));

        // Each crash comes as a part is about to store its results.
        var writes = 0;
        host.Proxy.On(call => call.Writes(".results-") && Interlocked.Increment(ref writes) < 0, FaultProxy.Drop);
        var crashes = new[] { 4, 8 }
            .Select(after => host.Proxy.Hold(call => call.Writes(".results-") && writes >= after)).ToList();
        await host.AnnounceAsync(version);
        await crashes[0].ReachedAsync();
        var running = (await Reply.ToGetAsync(host.App.Http, $"api/jobs/{Id}")).Json;
        await host.KillWorkerAsync();
        await crashes[1].ReachedAsync();
        await host.App.RestartAsync();

        await host.Storage.ExpectAsOneBatchAsync(version);
        Assert.Equal(("running", 2 * Parts), ((string)running["status"]!, (int)running["casesDeclared"]!));
        Assert.InRange((int)running["casesDone"]!, Parts + 1, (2 * Parts) - 1);

        // Only the parts in flight are lost, one from each of three queues.
        Assert.InRange(writes, Parts + crashes.Count, Parts + (crashes.Count * 3));
        Assert.Equal(1, host.Count($"Split {Name}"));
    }

    [SlowFact]
    public async Task A_case_that_always_kills_its_worker_is_given_up()
    {
        await using var host = await StartHostAsync();
        var version = await host.UploadForPartsAsync(Name, SearchedCases.Judge(1));
        var searches = Enumerable.Range(0, 3).Select(_ => host.Proxy.Hold(call => call.Reads(".cases"))).ToList();

        await host.AnnounceAsync(version);
        foreach (var search in searches)
        {
            await search.ReachedAsync();
            await host.KillWorkerAsync();
        }

        var report = await host.Storage.ExpectAsync(version, "partial", "Case #1: 0\nCase #2: Unknown\n");
        Assert.Equal("worker-died", report.GetProperty("cases")[1].GetProperty("reason").GetString());
    }

    [SlowTheory]
    [InlineData(0, 3)]
    [InlineData(5, 5, Explicit = true)]
    public async Task Orderly_restarts_of_the_host_are_not_deaths(int asItIsRead, int inItsPart)
    {
        await using var host = await StartHostAsync();
        var version = await host.UploadForPartsAsync(Name, SearchedCases.Judge(1));
        var moments = Enumerable.Range(0, asItIsRead + inItsPart)
            .Select(i => i < asItIsRead ? host.HoldDownload(Name) : host.Proxy.Hold(call => call.Reads(".cases")))
            .ToList();

        await host.AnnounceAsync(version);
        foreach (var moment in moments)
        {
            await moment.ReachedAsync();
            await host.App.StopAsync();
            await host.App.RestartAsync();
        }

        await host.Storage.ExpectAsOneBatchAsync(version);
    }

    private static Task<HostFixture> StartHostAsync() =>
        StartAsync(NoPolling, Events, NoSweep, OneCore, QuickQueues, NoRetryPause);
}
