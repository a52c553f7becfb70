using System.Collections.Concurrent;
using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

[Collection<EventHostFixture>]
public sealed class StorageFaultTests(EventHostFixture host)
{
    private readonly string _name = $"{Guid.NewGuid():N}";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_job_gets_through_when_each_call_first_meets_every_fault(bool large)
    {
        var file = large ? JudgeFile.Large(1) : JudgeFile.Small(1);
        var version = await host.Storage.UploadAsync(_name, file.Text);
        FaultProxy.Fault[] faults =
            [FaultProxy.Drop, FaultProxy.Answer(500), FaultProxy.Answer(503), FaultProxy.LoseResponse];
        foreach (var fault in faults)
        {
            var met = new ConcurrentDictionary<StorageCall, bool>();
            host.Proxy.On(call => IsOurs(call) && met.TryAdd(call, true), fault);
        }

        await host.AnnounceAsync(version);

        await host.App.WaitForLogAsync($"Job solved: {_name}");
        await host.Storage.ExpectAsync(version, file);
        Assert.True(host.Downloads(_name) > faults.Length);

        bool IsOurs(StorageCall call) => call.Path.Contains(_name) || call.Path.Contains(BlobNames.Claim(version));
    }

    [Fact]
    public async Task A_download_that_is_cut_short_resumes_where_it_stopped()
    {
        host.Proxy.On(call => call.Is("GET", $"input/{_name}"), FaultProxy.CutShort, times: 2);
        var file = JudgeFile.Small(1, cases: 20_000);

        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, file.Text), file);

        var ranges = host.Proxy.Calls.Where(call => call.Is("GET", $"input/{_name}")).Select(call => call.Detail);
        Assert.Contains(ranges, range => !range.StartsWith("bytes=0-", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_outage_that_outlasts_an_attempt_is_mended_by_a_later_one()
    {
        host.Proxy.On(call => call.Is("PUT", $"results/{_name}.json"), FaultProxy.Answer(503), times: 14);
        var file = JudgeFile.Small(1);

        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, file.Text), file);

        Assert.True(host.Downloads(_name) > 1);
    }

    [Fact]
    public async Task When_every_attempt_fails_the_report_says_so_and_a_new_upload_runs()
    {
        var broken = true;
        host.Proxy.On(call => broken && call.Is("GET", $"input/{_name}"), FaultProxy.Answer(500));
        var file = JudgeFile.Small(1);

        var report = await host.Storage.ExpectAsync(await host.SubmitAsync(_name, file.Text), "failed", null);

        Assert.Contains("Every attempt", report.ErrorMessage());
        await host.App.WaitForLogAsync($"Job failed: {_name}");
        broken = false;
        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, file.Text), file);
    }

    [Theory]
    [InlineData("results")]
    [InlineData(BlobNames.ClaimsContainer)]
    public async Task A_container_that_was_deleted_is_created_again(string container)
    {
        await host.WaitForRunsAsync("SolveUploadEvent");
        await host.Storage.Blobs.DeleteBlobContainerAsync(container, cancellationToken: Wait.Cancellation);
        var file = JudgeFile.Small(1);

        var version = await host.SubmitAsync(_name, file.Text);

        await host.App.WaitForLogAsync($"Job solved: {_name}");
        await host.Storage.ExpectAsync(version, file);
    }
}
