namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>The app as it runs in Azure, on events and the sweep.</summary>
public sealed class CrashHostFixture() : HostFixture(NoPolling, Events, QuickSweep);

public sealed class CrashTests(CrashHostFixture host) : IClassFixture<CrashHostFixture>
{
    private readonly string _name = $"{Guid.NewGuid():N}";

    [Fact]
    public async Task A_job_outlives_its_worker_and_then_its_host_and_no_reader_sees_a_part_of_it()
    {
        var file = JudgeFile.Large(1);
        var blocks = host.Proxy.Hold(call => call.Is("PUT", $"results/{_name}.out"));
        var commit = host.Proxy.Hold(
            call => call.Is("PUT", $"results/{_name}.out") && call.Query.Contains("blocklist"));

        await host.Storage.WatchAsync(_name, file, async () =>
        {
            var version = await host.SubmitAsync(_name, file.Text);
            await blocks.ReachedAsync();
            await host.App.KillWorkerAsync();
            await commit.ReachedAsync();
            await host.App.RestartAsync();
            await host.Storage.ExpectAsync(version, file);
        });
    }

    [Fact]
    public async Task A_crash_between_the_answers_and_the_report_is_mended()
    {
        var file = JudgeFile.Small(1);
        var report = host.Proxy.Hold(call => call.Is("PUT", $"results/{_name}.json"));
        var version = await host.SubmitAsync(_name, file.Text);
        await report.ReachedAsync();
        Assert.Equal(file.Answers, await host.Storage.Result($"{_name}.out").ReadAsync());

        await host.KillWorkerAsync(version);

        await host.Storage.ExpectAsync(version, file);
    }

    [Fact]
    public async Task A_file_that_always_kills_the_worker_ends_as_failed_and_stays_so()
    {
        var downloads = Enumerable.Range(0, 3).Select(_ => host.HoldDownload(_name)).ToList();
        var version = await host.SubmitAsync(_name, JudgeFile.Small(1).Text);
        foreach (var download in downloads)
        {
            await download.ReachedAsync();
            await host.KillWorkerAsync(version);
        }

        Assert.Contains("died 3 times", (await host.Storage.ExpectAsync(version, "failed", null)).ErrorMessage());

        // The sweep leaves an upload alone for its first five seconds, and runs once a second here.
        await host.App.WaitForLogAsync("Executed 'Functions.Sweep'", host.Count("Executed 'Functions.Sweep'") + 8);
        await host.Storage.ExpectAsync(version, "failed", null);
        Assert.Equal(downloads.Count, host.Downloads(_name));
    }
}
