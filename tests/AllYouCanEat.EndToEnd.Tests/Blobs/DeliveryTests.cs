using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Messages that come twice, for bad content, or from a poison queue.</summary>
public sealed class DeliveryTests : InProcessTest
{
    private readonly JudgeFile _file = JudgeFile.Small(7);

    [Fact]
    public async Task An_upload_delivered_twice_in_turn_is_solved_once()
    {
        var version = await Worker.SubmitAsync(Name, _file.Text);

        await Worker.DeliverAsync(Message, JobTrigger.Upload);

        await ExpectOneRunAsync(version);
    }

    [Fact]
    public async Task A_second_delivery_leaves_a_running_job_to_its_worker()
    {
        Worker.Time = new FastTime();
        var download = Proxy.HoldDownload(Name);
        var first = Worker.SubmitAsync(Name, _file.Text);
        await download.ReachedAsync();

        await Worker.DeliverAsync(Message, JobTrigger.Upload);
        download.Release();

        await ExpectOneRunAsync(await first);
    }

    [Fact]
    public async Task Bad_content_runs_once_and_removes_the_answers_of_an_earlier_upload()
    {
        await Storage.ExpectAsync(await Worker.SubmitAsync(Name, _file.Text), _file);

        var report = await Storage.ExpectAsync(await Worker.SubmitAsync(Name, JudgeFile.Bad), "rejected", null);

        Assert.Equal(3, report.GetProperty("error").GetProperty("line").GetInt32());
        Assert.Equal(2, Proxy.Downloads(Name));
    }

    [SlowFact]
    public async Task A_fault_late_in_a_large_file_publishes_no_answers_and_does_not_block_the_next_upload()
    {
        var text = JudgeFile.Small(1_000_000_000, cases: 700_000).Text + "1 1\n";
        await Storage.ExpectAsync(await Worker.SubmitAsync(Name, text), "rejected", null);
        Assert.Contains(Proxy.Calls, call => call.Is("PUT", $"results/{Name}.out"));

        await Storage.ExpectAsync(await Worker.SubmitAsync(Name, _file.Text), _file);
    }

    [Fact]
    public async Task A_file_of_no_cases_has_empty_answers() =>
        await Storage.ExpectAsync(await Worker.SubmitAsync(Name, "0\n"), "solved", "");

    [Fact]
    public async Task A_poison_message_gives_a_failed_report_and_removes_older_answers()
    {
        await Storage.ExpectAsync(await Worker.SubmitAsync(Name, _file.Text), _file);
        var version = await Storage.UploadAsync(Name, _file.Text);

        await Worker.DeliverAsync(Message with { ETag = version.ETag }, JobTrigger.Poison);

        Assert.Contains("run it again", (await Storage.ExpectAsync(version, "failed", null)).ErrorMessage());
    }

    [Fact]
    public async Task A_poison_message_spoils_neither_a_finished_job_nor_a_newer_upload()
    {
        var version = await Worker.SubmitAsync(Name, _file.Text);
        await Storage.ExpectAsync(version, _file);
        var message = Message with { ETag = version.ETag };

        await Worker.DeliverAsync(message, JobTrigger.Poison);
        await Storage.UploadAsync(Name, _file.Text);
        await Worker.DeliverAsync(message, JobTrigger.Poison);

        await Storage.ExpectAsync(version, _file);
    }

    [Fact]
    public async Task A_small_file_costs_ten_blob_calls_and_leaves_no_claim_and_no_message()
    {
        var version = await Worker.SubmitAsync(Name, _file.Text);

        // On a slow machine the job lasts long enough to renew its lease and look at its input again.
        Assert.Equal(10, Proxy.Calls.Count - (2 * Proxy.Calls.Count(call => call.Detail == "renew")));
        Assert.Null(await Storage.Claim(version).ReadAsync());
        Assert.Equal(0, await Storage.CountMessagesAsync(QueueNames.Sweep));
    }

    private async Task ExpectOneRunAsync(InputVersion version)
    {
        await Storage.ExpectAsync(version, _file);
        Assert.Contains(
            $"{Name} version {version.ETag}, 3 cases, {_file.Text.Length} bytes", Assert.Single(Worker.Log));
        Assert.Equal(1, Proxy.Downloads(Name));
    }
}
