using System.Collections.Concurrent;
using AllYouCanEat.Storage;
using Azure;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

public sealed class StorageFaultTests : InProcessTest
{
    [Fact]
    public Task A_small_job_gets_through_when_each_call_first_meets_every_fault() =>
        RunWithEveryFaultAsync(JudgeFile.Small(1));

    [SlowFact]
    public Task A_large_job_gets_through_when_each_call_first_meets_every_fault() =>
        RunWithEveryFaultAsync(JudgeFile.Large(1));

    [Fact]
    public async Task A_download_that_is_cut_short_resumes_where_it_stopped()
    {
        Proxy.On(call => call.Is("GET", $"input/{Name}"), FaultProxy.CutShort, times: 2);
        var file = JudgeFile.Small(1, cases: 20_000);

        await Storage.ExpectAsync(await Worker.SubmitAsync(Name, file.Text), file);

        var ranges = Proxy.Calls.Where(call => call.Is("GET", $"input/{Name}")).Select(call => call.Detail);
        Assert.Contains(ranges, range => !range.StartsWith("bytes=0-", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_outage_that_outlasts_an_attempt_is_mended_by_a_later_one()
    {
        Proxy.On(call => call.Is("PUT", $"results/{Name}.json"), FaultProxy.Answer(503), times: 8);
        var file = JudgeFile.Small(1);
        var version = await Storage.UploadAsync(Name, file.Text);

        await Assert.ThrowsAsync<RequestFailedException>(() => Worker.DeliverAsync(Message));
        await Worker.DeliverAsync(Message);

        await Storage.ExpectAsync(version, file);
    }

    [Theory]
    [InlineData("results")]
    [InlineData(BlobNames.ClaimsContainer)]
    public async Task A_container_that_was_deleted_is_created_again(string container)
    {
        await Storage.Blobs.DeleteBlobContainerAsync(container, cancellationToken: Wait.Cancellation);
        var file = JudgeFile.Small(1);

        var version = await Worker.SubmitAsync(Name, file.Text);

        await Storage.ExpectAsync(version, file);
    }

    private async Task RunWithEveryFaultAsync(JudgeFile file)
    {
        FaultProxy.Fault[] faults =
            [FaultProxy.Drop, FaultProxy.Answer(500), FaultProxy.Answer(503), FaultProxy.LoseResponse];
        foreach (var fault in faults)
        {
            var met = new ConcurrentDictionary<StorageCall, bool>();
            Proxy.On(call => met.TryAdd(call, true), fault);
        }

        await Storage.ExpectAsync(await Worker.SubmitAsync(Name, file.Text), file);

        Assert.True(Proxy.Downloads(Name) > faults.Length);
    }
}
