using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Sweeping;
using Azure.Storage.Sas;
using Microsoft.AspNetCore.Http;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

public sealed class SweepTests : InProcessTest
{
    private readonly JudgeFile _file = JudgeFile.Small(7);

    [Fact]
    public async Task Inputs_on_every_page_of_the_listing_are_solved_and_then_left_alone()
    {
        Proxy.On(call => call.Query.Contains("comp=list"), ShortPageAsync);

        // A name sorts before its longer neighbours, but its results sort among or after theirs.
        string[] endings = ["", " 1", "-1", "-1-1", ".in", ".json", ".k", ".out", "/1", "0", "10", "9", "Z", "a", "é"];
        var versions = await Task.WhenAll(endings.Select(end => Storage.UploadAsync(Name + end, _file.Text)));

        Assert.Equal((endings.Length, 0), (await Worker.SweepAndRunAsync(), await Worker.SweepAndRunAsync()));
        await Task.WhenAll(versions.Select(version => Storage.ExpectAsync(version, _file)));
        Assert.Contains(Proxy.Calls, call => call.Path == "input" && call.Query.Contains("marker="));
        Assert.Contains(Proxy.Calls, call => call.Path == "results" && call.Query.Contains("marker="));
    }

    [Fact]
    public async Task Jobs_that_are_running_or_waiting_are_not_queued_again()
    {
        var download = Proxy.HoldDownload(Name);
        var running = Worker.SubmitAsync(Name, _file.Text);
        await download.ReachedAsync();
        await Storage.UploadAsync("waiting", _file.Text);

        await Worker.SweepAsync();
        await Worker.SweepAsync();

        Assert.Equal("waiting", Assert.Single(await Worker.TakeAsync()).BlobName);
        download.Release();
        await Storage.ExpectAsync(await running, _file);
    }

    [Fact]
    public async Task A_job_whose_message_a_dead_instance_keeps_hidden_is_queued_again()
    {
        var version = await Storage.UploadAsync(Name, _file.Text);
        await Worker.SweepAsync();
        await Worker.Store.SweepQueue.ReceiveMessagesAsync(1, TimeSpan.FromMinutes(10), Wait.Cancellation);

        Assert.Equal(1, await Worker.SweepAndRunAsync());

        await Storage.ExpectAsync(version, _file);
    }

    [Fact]
    public async Task A_failed_job_is_left_alone_and_runs_again_once_its_report_is_deleted()
    {
        var version = await Storage.UploadAsync(Name, _file.Text);
        await Worker.DeliverAsync(Message, JobTrigger.Poison);
        await Storage.ExpectAsync(version, "failed", null);
        Assert.Equal(0, await Worker.SweepAndRunAsync());

        await Storage.Result($"{Name}.json").DeleteAsync(cancellationToken: Wait.Cancellation);

        Assert.Equal(1, await Worker.SweepAndRunAsync());
        await Storage.ExpectAsync(version, _file);
    }

    [Fact]
    public async Task Answers_that_are_not_the_reports_own_are_replaced_or_removed()
    {
        var good = await Worker.SubmitAsync($"{Name}/good", _file.Text);
        var bad = await Worker.SubmitAsync($"{Name}/bad", JudgeFile.Bad);
        foreach (var version in new[] { good, bad })
        {
            await Storage.Result($"{version.Name}.out").WriteAsync("stale");
        }

        Assert.Equal(2, await Worker.SweepAndRunAsync());

        await Storage.ExpectAsync(good, _file);
        await Storage.ExpectAsync(bad, "rejected", null);
    }

    [Fact]
    public async Task AName_too_long_for_its_suffix_gets_results_under_a_shortened_one_once()
    {
        var fits = await Storage.UploadAsync(Name.PadRight(1019, 'a'), _file.Text);
        var tooLong = await Storage.UploadAsync(Name.PadRight(1020, 'a'), _file.Text);
        var longest = await Storage.UploadAsync(Name.PadRight(1024, 'a'), JudgeFile.Small(1).Text);

        Assert.Equal((3, 0), (await Worker.SweepAndRunAsync(), await Worker.SweepAndRunAsync()));
        await Storage.ExpectAsync(fits, _file);
        await Storage.ExpectAsync(tooLong, _file);
        await Storage.ExpectAsync(longest, JudgeFile.Small(1));

        Assert.NotNull(await Storage.Result($"{fits.Name}.json").ReadAsync());
        Assert.Equal(2, Worker.Count($"too long for a suffix, so its report is {fits.Name[..900]}.json~"));
    }

    [Fact]
    public async Task The_claim_of_an_input_that_is_gone_is_removed()
    {
        var claim = Storage.Claim(new InputVersion(Name, new Azure.ETag("0x1")));
        await claim.WriteAsync("");

        await Worker.SweepAsync();

        Assert.Null(await claim.ReadAsync());
    }

    [Theory]
    [InlineData("too new to queue", 1, 100, 0)]
    [InlineData("past the sweep's share", -1, 1, 1)]
    [InlineData("queued", -1, 100, 2)]
    public async Task An_unfinished_upload_keeps_its_count_of_deaths(string name, int graceHours, int share, int queued)
    {
        await Storage.UploadAsync("first in the listing", _file.Text);
        var claim = Storage.Claim(await Storage.UploadAsync(name, _file.Text));
        await claim.WriteAsync("");
        await claim.SetMetadataAsync(new Dictionary<string, string> { ["deaths"] = "2" }, null, Wait.Cancellation);
        var sweeper = new Sweeper(Worker.Store, new(Worker))
        {
            Grace = TimeSpan.FromHours(graceHours),
            MaxUnfinished = share,
        };

        await sweeper.SweepAsync(Wait.Cancellation);

        Assert.Equal("2", (await claim.FindAsync(Wait.Cancellation))?.Metadata["deaths"]);
        Assert.Equal(queued, (await Worker.TakeAsync()).Count);
    }

    // Azurite's own pages hold 5,000 names. A changed query would break the request's signature, so a SAS replaces it.
    private Task ShortPageAsync(HttpContext context, Func<Task> passOn)
    {
        var sas = Storage.Blobs.GenerateAccountSasUri(
            AccountSasPermissions.List, DateTimeOffset.UtcNow.AddDays(1), AccountSasResourceTypes.Container);
        context.Request.Headers.Remove("Authorization");
        context.Request.QueryString += new QueryString(sas.Query).Add("maxresults", "4");
        return passOn();
    }
}
