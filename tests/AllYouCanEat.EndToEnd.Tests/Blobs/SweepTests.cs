using AllYouCanEat.Storage;
using Azure.Storage.Sas;
using Microsoft.AspNetCore.Http;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

public sealed class SweepTests(SweepHostFixture host) : IClassFixture<SweepHostFixture>
{
    private readonly string _name = $"{Guid.NewGuid():N}";
    private readonly JudgeFile _file = JudgeFile.Small(7);

    [Fact]
    public async Task Inputs_on_every_page_of_the_listing_are_solved_and_then_left_alone()
    {
        var paging = true;
        host.Proxy.On(call => paging && call.Query.Contains("comp=list"), ShortPageAsync);

        // A name sorts before its longer neighbours, but its results sort among or after theirs.
        string[] endings = ["", " 1", "-1", "-1-1", ".in", ".json", ".k", ".out", "/1", "0", "10", "9", "Z", "a", "é"];
        var versions = await Task.WhenAll(endings.Select(end => host.Storage.UploadAsync(_name + end, _file.Text)));

        await Task.WhenAll(versions.Select(version => host.Storage.ExpectAsync(version, _file)));
        await ExpectNothingMoreQueuedAsync();
        Assert.Contains(host.Proxy.Calls, call => call.Path == "input" && call.Query.Contains("marker="));
        Assert.Contains(host.Proxy.Calls, call => call.Path == "results" && call.Query.Contains("marker="));
        paging = false;
    }

    [Fact]
    public async Task Jobs_that_are_running_or_waiting_are_not_queued_again()
    {
        // More than the host runs at once, so that some wait in the queue.
        var names = Enumerable.Range(0, 7).Select(i => $"{_name}/{i}").ToList();
        var downloads = names.Select(host.HoldDownload).ToList();
        var versions = await Task.WhenAll(names.Select(name => host.Storage.UploadAsync(name, _file.Text)));
        await Wait.UntilAsync(async () => await WaitingAsync() >= names.Count, "the sweep to queue them all");

        await host.WaitForRunsAsync("Sweep", more: 4);

        Assert.Equal(names.Count, await WaitingAsync());
        downloads.ForEach(download => download.Release());
        await Task.WhenAll(versions.Select(version => host.Storage.ExpectAsync(version, _file)));
    }

    [Fact]
    public async Task A_job_that_always_fails_ends_as_failed_and_runs_again_once_its_report_is_deleted()
    {
        var broken = true;
        host.Proxy.On(call => broken && call.Is("GET", $"input/{_name}"), FaultProxy.Answer(403));
        var version = await host.Storage.UploadAsync(_name, _file.Text);
        await host.Storage.ExpectAsync(version, "failed", null);
        await ExpectNothingMoreQueuedAsync();
        await Wait.UntilAsync(
            async () => await WaitingAsync() + await WaitingAsync(QueueNames.SweepPoison) == 0, "the queues to empty");

        broken = false;
        await host.Storage.Result($"{_name}.json").DeleteAsync(cancellationToken: Wait.Cancellation);

        await host.App.WaitForLogAsync($"Job solved: {_name}");
        await host.Storage.ExpectAsync(version, _file);
    }

    [Fact]
    public async Task Answers_that_are_not_the_reports_own_are_replaced_or_removed()
    {
        var good = await host.Storage.UploadAsync($"{_name}/good", _file.Text);
        var bad = await host.Storage.UploadAsync($"{_name}/bad", JudgeFile.Bad);
        foreach (var version in new[] { good, bad })
        {
            await host.Storage.WaitForStatusAsync(version);
            await host.Storage.Result($"{version.Name}.out").WriteAsync("stale");
        }

        await host.App.WaitForLogAsync($": {_name}/", times: 4);

        await host.Storage.ExpectAsync(good, _file);
        await host.Storage.ExpectAsync(bad, "rejected", null);
    }

    [Fact]
    public async Task A_name_too_long_for_its_suffix_gets_results_under_a_shortened_one_once()
    {
        var fits = await host.Storage.UploadAsync(_name.PadRight(1019, 'a'), _file.Text);
        var tooLong = await host.Storage.UploadAsync(_name.PadRight(1020, 'a'), _file.Text);
        var longest = await host.Storage.UploadAsync(_name.PadRight(1024, 'a'), JudgeFile.Small(1).Text);

        await host.Storage.ExpectAsync(fits, _file);
        await host.Storage.ExpectAsync(tooLong, _file);
        await host.Storage.ExpectAsync(longest, JudgeFile.Small(1));

        Assert.NotNull(await host.Storage.Result($"{fits.Name}.json").ReadAsync());
        await host.App.WaitForLogAsync($"too long for a suffix, so its report is {fits.Name[..900]}.json~", times: 2);
        await ExpectNothingMoreQueuedAsync();
    }

    [Fact]
    public async Task The_claim_of_an_input_that_is_gone_is_removed()
    {
        var claim = host.Storage.Claim(new InputVersion(_name, new Azure.ETag("0x1")));
        await claim.WriteAsync("");

        await Wait.UntilAsync(async () => await claim.ReadAsync() is null, "the sweep to remove the claim");
    }

    private async Task<int> WaitingAsync(string queue = QueueNames.Sweep) =>
        (await host.Storage.Queues.GetQueueClient(queue).GetPropertiesAsync(Wait.Cancellation))
            .Value.ApproximateMessagesCount;

    // Azurite's own pages hold 5,000 names. A changed query would break the request's signature, so a SAS replaces it.
    private Task ShortPageAsync(HttpContext context, Func<Task> passOn)
    {
        var sas = host.Storage.Blobs.GenerateAccountSasUri(
            AccountSasPermissions.List, DateTimeOffset.UtcNow.AddDays(1), AccountSasResourceTypes.Container);
        context.Request.Headers.Remove("Authorization");
        context.Request.QueryString += new QueryString(sas.Query).Add("maxresults", "4");
        return passOn();
    }

    private async Task ExpectNothingMoreQueuedAsync()
    {
        await host.WaitForRunsAsync("Sweep", more: 1);
        var sweepsThatQueued = host.Count("The sweep queued");
        await host.WaitForRunsAsync("Sweep", more: 3);
        Assert.Equal(sweepsThatQueued, host.Count("The sweep queued"));
    }
}
