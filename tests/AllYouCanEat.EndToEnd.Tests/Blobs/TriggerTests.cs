using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>The event and queue functions, each run by a host from its own trigger.</summary>
[Collection<EventHostFixture>]
public sealed class TriggerTests(EventHostFixture host)
{
    private readonly string _name = $"{Guid.NewGuid():N}";
    private readonly JudgeFile _file = JudgeFile.Small(7);

    [Theory]
    [InlineData(QueueNames.Sweep, "solved")]
    [InlineData(QueueNames.SweepPoison, "failed")]
    [InlineData(QueueNames.PartsPoison, "failed")]
    [InlineData(QueueNames.BulkPoison, "failed")]
    public async Task A_message_for_a_whole_file_gives_its_report(string queue, string status)
    {
        var version = await host.Storage.UploadAsync(_name, _file.Text);

        await host.Storage.SendAsync(queue, new JobMessage("input", _name).ToJson());

        await host.Storage.ExpectAsync(version, status, status == "solved" ? _file.Answers : null);
    }

    [Fact]
    public async Task A_hard_file_goes_through_both_queues_of_parts()
    {
        var version = await host.UploadForPartsAsync(_name, SearchedCases.Judge(9));

        await host.AnnounceAsync(version);

        await host.Storage.ExpectAsOneBatchAsync(version);
        await host.App.WaitForLogAsync("Executed 'Functions.SolveBulk'");
    }

    [Fact]
    public async Task When_every_attempt_fails_the_report_says_so_and_a_new_upload_runs()
    {
        host.Proxy.On(call => call.Is("GET", $"input/{_name}"), FaultProxy.Answer(403), times: 5);

        var report = await host.Storage.ExpectAsync(await host.SubmitAsync(_name, _file.Text), "failed", null);

        Assert.Contains("Every attempt", report.ErrorMessage());
        await host.App.WaitForLogAsync($"Job failed: {_name}");
        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, _file.Text), _file);
    }

    [Fact]
    public async Task An_event_for_another_container_writes_nothing()
    {
        // An input of the same name would be solved if the event's container went unchecked.
        var version = await host.Storage.UploadAsync(_name, _file.Text);
        await host.Storage.Result(_name).WriteAsync(_file.Text);

        await host.AnnounceAsync(version, "results");

        await host.App.WaitForLogAsync($"Ignored results/{_name}");
        await host.WaitForRunsAsync("SolveUploadEvent");
        Assert.DoesNotContain(host.Proxy.Calls, call => call.Writes(_name));
    }

    [Fact]
    public async Task A_message_that_cannot_be_used_is_logged_and_not_retried()
    {
        (string Message, string Logged)[] messages =
        [
            ("not JSON", "Ignored not JSON: the message names no blob"),
            ("""{"ContainerName":"input"}""", "}: the message names no blob"),
            ("""{"ContainerName":"input","BlobName":"../results/a"}""", "no URL can reach"),
            ("""{"ContainerName":"other","BlobName":"a\nb"}""", @"Ignored other/a\nb"),
        ];

        await Task.WhenAll(messages.Select(each => host.Storage.SendAsync(QueueNames.BlobPoison, each.Message)));

        await Task.WhenAll(messages.Select(each => host.App.WaitForLogAsync(each.Logged)));
        await host.WaitForRunsAsync("FailUpload");
        Assert.Equal(0, host.Count("Executed 'Functions.FailUpload' (Failed"));
    }
}
