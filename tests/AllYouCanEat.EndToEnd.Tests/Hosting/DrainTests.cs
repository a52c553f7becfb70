using AllYouCanEat.EndToEnd.Tests.Blobs;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

public sealed class DrainTests
{
    // The pinned listeners cancel their invocations on a drain, though Azure then waits for them.
    [SlowFact]
    public async Task A_job_runs_to_its_end_on_an_instance_that_is_being_drained()
    {
        await using var host = new HostFixture(HostFixture.NoPolling, HostFixture.Events, HostFixture.NoSweep);
        await host.InitializeAsync();
        var file = JudgeFile.Small(1);
        var download = host.HoldDownload("a");
        var version = await host.SubmitAsync("a", file.Text);
        await download.ReachedAsync();

        (await host.App.Http.PostAsync("admin/host/drain", null, Wait.Cancellation)).EnsureSuccessStatusCode();

        // The worker takes its messages in order, so by this answer it has heard of the cancellation.
        (await host.App.Http.GetAsync("api/openapi.json", Wait.Cancellation)).EnsureSuccessStatusCode();
        download.Release();

        await host.App.WaitForLogAsync("Executed 'Functions.SolveUploadEvent'");
        Assert.Equal(0, host.Count("Interrupted"));
        await host.Storage.ExpectAsync(version, file);
    }
}
