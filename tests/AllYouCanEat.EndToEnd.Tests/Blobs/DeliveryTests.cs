using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Events and messages that come twice, for bad content, or for blobs that are not ours.</summary>
[Collection<EventHostFixture>]
public sealed class DeliveryTests(EventHostFixture host)
{
    private const string Function = "SolveUploadEvent";

    private readonly string _name = $"{Guid.NewGuid():N}";
    private readonly JudgeFile _file = JudgeFile.Small(7);

    [Fact]
    public async Task An_upload_delivered_twice_in_turn_is_solved_once()
    {
        var version = await host.SubmitAsync(_name, _file.Text);
        await host.Storage.ExpectAsync(version, _file);

        await AwaitRunAsync(Function, () => host.AnnounceAsync(version));
        await ExpectOneRunAsync(version);
    }

    [Fact]
    public async Task An_upload_delivered_twice_at_once_is_solved_once()
    {
        var download = host.HoldDownload(_name);
        var version = await host.SubmitAsync(_name, _file.Text);
        await download.ReachedAsync();

        await host.AnnounceAsync(version);
        var claim = $"{BlobNames.ClaimsContainer}/{BlobNames.Claim(version)}";
        await Wait.UntilAsync(() => host.Proxy.Calls.Any(call => call.Is("HEAD", claim)), "the second delivery");
        download.Release();

        await host.WaitForRunsAsync(Function);
        await ExpectOneRunAsync(version);
    }

    [Fact]
    public async Task Bad_content_runs_once_and_removes_the_answers_of_an_earlier_upload()
    {
        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, _file.Text), _file);
        var failures = host.Count("(Failed");

        var report = await host.Storage.ExpectAsync(await host.SubmitAsync(_name, JudgeFile.Bad), "rejected", null);

        Assert.Equal(3, report.GetProperty("error").GetProperty("line").GetInt32());
        await host.WaitForRunsAsync(Function);
        Assert.Equal(failures, host.Count("(Failed"));
        Assert.Equal(2, host.Downloads(_name));
    }

    [Fact]
    public async Task A_fault_late_in_a_large_file_publishes_no_answers_and_does_not_block_the_next_upload()
    {
        var text = JudgeFile.Small(1_000_000_000, cases: 700_000).Text + "1 1\n";
        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, text), "rejected", null);
        Assert.Contains(host.Proxy.Calls, call => call.Is("PUT", $"results/{_name}.out"));

        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, _file.Text), _file);
    }

    [Fact]
    public async Task A_file_of_no_cases_has_empty_answers() =>
        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, "0\n"), "solved", "");

    [Theory]
    [InlineData("results")]
    [InlineData("elsewhere")]
    public async Task An_event_for_another_container_writes_nothing(string container)
    {
        // An input of the same name would be solved if the event's container went unchecked.
        var version = await host.Storage.UploadAsync(_name, _file.Text);
        var other = host.Storage.Blobs.GetBlobContainerClient(container);
        await other.CreateIfNotExistsAsync(cancellationToken: Wait.Cancellation);
        await other.UploadBlobAsync(_name, new BinaryData(_file.Text), Wait.Cancellation);

        await AwaitRunAsync(Function, () => host.AnnounceAsync(version, container));

        await host.App.WaitForLogAsync($"Ignored {container}/{_name}");
        Assert.DoesNotContain(host.Proxy.Calls, call => call.Method == "PUT" && call.Path.Contains(_name));
    }

    [Fact]
    public async Task A_poison_message_gives_a_failed_report_and_removes_older_answers()
    {
        await host.Storage.ExpectAsync(await host.SubmitAsync(_name, _file.Text), _file);
        var version = await host.Storage.UploadAsync(_name, _file.Text);

        await PoisonAsync(new JobMessage("input", _name, version.ETag).ToJson());

        Assert.Contains("run it again", (await host.Storage.ExpectAsync(version, "failed", null)).ErrorMessage());
    }

    [Fact]
    public async Task A_poison_message_spoils_neither_a_finished_job_nor_a_newer_upload()
    {
        var version = await host.SubmitAsync(_name, _file.Text);
        await host.Storage.ExpectAsync(version, _file);
        var message = new JobMessage("input", _name, version.ETag).ToJson();

        await PoisonAsync(message);
        await host.Storage.UploadAsync(_name, _file.Text);
        await PoisonAsync(message);

        await host.Storage.ExpectAsync(version, _file);
    }

    [Theory]
    [InlineData("not JSON", "names no blob")]
    [InlineData("""{"ContainerName":"input"}""", "names no blob")]
    [InlineData("""{"ContainerName":"input","BlobName":"../results/a"}""", "no URL can reach")]
    [InlineData("""{"ContainerName":"other","BlobName":"a\nb"}""", @"Ignored other/a\nb")]
    public async Task A_message_that_cannot_be_used_is_logged_and_not_retried(string message, string logged)
    {
        var (failures, entries) = (host.Count("(Failed"), host.Count(logged));

        await PoisonAsync(message);

        await host.App.WaitForLogAsync(logged, entries + 1);
        Assert.Equal(failures, host.Count("(Failed"));
    }

    [Fact]
    public async Task A_small_file_costs_the_app_ten_calls_and_leaves_no_claim()
    {
        var version = await host.Storage.UploadAsync(_name, _file.Text);
        var message = new JobMessage("input", _name).ToJson();
        await AwaitRunAsync("SolveSwept", () => host.Storage.SendAsync(QueueNames.Sweep, message));

        await ExpectOneRunAsync(version);
        var claim = BlobNames.Claim(version);
        var calls = host.Proxy.Calls.Where(call => call.Path.Contains(_name) || call.Path.Contains(claim)).ToList();

        // On a slow machine the job lasts long enough to renew its lease and look at its input again.
        Assert.InRange(calls.Count, 10, 10 + 2 * calls.Count(call => call.Detail == "renew"));
        Assert.Null(await host.Storage.Claim(version).ReadAsync());
    }

    private Task PoisonAsync(string message) =>
        AwaitRunAsync("FailUpload", () => host.Storage.SendAsync(QueueNames.BlobPoison, message));

    private async Task AwaitRunAsync(string function, Func<Task> deliver)
    {
        var ran = host.WaitForRunsAsync(function, more: 1);
        await deliver();
        await ran;
    }

    private async Task ExpectOneRunAsync(InputVersion version)
    {
        await host.Storage.ExpectAsync(version, _file);
        await host.App.WaitForLogAsync($"{_name} version {version.ETag}, 3 cases, {_file.Text.Length} bytes");
        Assert.Equal(1, host.Count($"Job solved: {_name}"));
        Assert.Equal(1, host.Downloads(_name));
    }
}
