using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using Azure;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Workers that die as they read a file, for the first time or for its merge.</summary>
public sealed class KillTests : InProcessTest
{
    private readonly string _text = SearchedCases.Judge(2);

    [Fact]
    public async Task A_dead_workers_job_comes_back_by_itself_and_a_live_ones_does_not()
    {
        Worker.Limits = Worker.Limits with { RecoveryDelay = TimeSpan.FromSeconds(3) };
        Worker.Time = new FastTime();
        var file = JudgeFile.Small(1);
        var version = await Storage.UploadAsync(Name, file.Text);
        var download = Proxy.HoldDownload(Name);
        _ = Worker.DeliverAsync(Message, JobTrigger.Upload);
        await download.ReachedAsync();

        // Twenty renewals of the lease outlast the delay.
        await Wait.UntilAsync(() => Proxy.Calls.Count(call => call.Detail == "renew") >= 20, "the renewals");
        Assert.Empty(await Worker.TakeAsync());
        await Worker.KillAsync();

        await Wait.UntilAsync(DrainsToReportAsync, "the job to come back");
        await Storage.ExpectAsync(version, file);

        async Task<bool> DrainsToReportAsync()
        {
            await Worker.DrainAsync();
            return Worker.Count("Job solved") == 1;
        }
    }

    [Fact]
    public async Task After_a_death_in_the_first_reading_every_search_is_left_to_parts()
    {
        Worker.Limits = Worker.Limits with { Allowance = TimeSpan.FromHours(1) };
        var version = await Storage.UploadAsync(Name, _text);
        await KillAsync(Message, JobFailure.MaxDeathsInFirstReading - 1);

        // The deaths have used up the host's retries.
        await Worker.DeliverAsync(Message, JobTrigger.Poison);
        await Worker.DrainAsync();

        Assert.Equal(2, Worker.Count("Part done"));
        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task A_file_that_no_worker_lives_to_read_ends_as_failed_and_stays_so()
    {
        var version = await Storage.UploadAsync(Name, _text);
        await KillAsync(Message, 5);

        await Worker.DeliverAsync(Message);

        Assert.Contains("died 5 times", (await Storage.ExpectAsync(version, "failed", null)).ErrorMessage());
        Assert.Equal(0, await Worker.SweepAndRunAsync());
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [SlowFact]
    public async Task A_merge_outlives_nine_deaths()
    {
        var (version, merge) = await RunPartsAsync();
        await KillAsync(merge, 9);

        await Worker.DeliverAsync(merge, JobTrigger.Poison);

        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_merge_that_never_ends_keeps_its_answers_for_the_next_run(bool dies)
    {
        var (version, merge) = await RunPartsAsync();
        if (dies)
        {
            await KillAsync(merge, JobFailure.MaxDeathsInMerge);
        }
        else
        {
            Proxy.On(call => call.Reads(".results-"), FaultProxy.Answer(403), times: 1);
            await Assert.ThrowsAsync<RequestFailedException>(() => Worker.DeliverAsync(merge, JobTrigger.Poison));
        }

        await Worker.DeliverAsync(merge, JobTrigger.Poison);
        Assert.Contains("are kept", (await Storage.ExpectAsync(version, "failed", null)).ErrorMessage());
        await Worker.DeliverAsync(merge);
        Assert.Equal(0, await Worker.SweepAndRunAsync());
        await Storage.Result($"{Name}.json").DeleteAsync(cancellationToken: Wait.Cancellation);
        Assert.Equal(1, await Worker.SweepAndRunAsync());

        await Storage.ExpectAsOneBatchAsync(version);
        Assert.Equal(2, Worker.Count("Part done"));
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [Fact]
    public async Task The_answers_that_a_failed_job_keeps_go_with_its_input()
    {
        var (version, merge) = await RunPartsAsync();
        await Storage.Inputs().GetBlobClient(Name).SetAccessTierAsync("Archive", cancellationToken: Wait.Cancellation);
        await Worker.DeliverAsync(merge);
        await Storage.ExpectAsync(version, "failed", null);
        await Worker.SweepAsync();
        Assert.Contains(await Storage.ListWorkAsync(version), blob => blob.Name.Contains(".results-"));

        await Storage.Inputs().DeleteBlobAsync(Name, cancellationToken: Wait.Cancellation);
        await Worker.SweepAsync();

        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [Fact]
    public async Task A_poison_message_for_the_upload_does_not_fail_a_job_that_is_in_parts()
    {
        var version = await Worker.SubmitAsync(Name, _text);

        await Worker.DeliverAsync(Message, JobTrigger.Poison);
        await Worker.DrainAsync();

        await Storage.ExpectAsOneBatchAsync(version);
    }

    private async Task KillAsync(JobMessage message, int times)
    {
        for (var i = 0; i < times; i++)
        {
            await Worker.KillAtAsync(call => call.Reads("input/"), message);
        }
    }

    private async Task<(InputVersion Version, JobMessage Merge)> RunPartsAsync()
    {
        var version = await Worker.SubmitAsync(Name, _text);
        await Worker.DeliverAllAsync(await Worker.TakeAsync());
        return (version, Assert.Single(await Worker.TakeAsync()));
    }
}
