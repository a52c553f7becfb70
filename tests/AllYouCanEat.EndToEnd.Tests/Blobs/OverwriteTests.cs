using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Two versions of one name, with the older run stopped at the worst moment.</summary>
[Collection<EventHostFixture>]
public sealed class OverwriteTests(EventHostFixture host)
{
    private readonly string _name = $"{Guid.NewGuid():N}";

    [Fact]
    public async Task A_blob_overwritten_in_mid_read_gets_no_mixed_result()
    {
        var secondRange = host.Proxy.Hold(
            call => call.Is("GET", $"input/{_name}") && !call.Detail.StartsWith("bytes=0-", StringComparison.Ordinal));
        var older = await host.SubmitAsync(_name, TwoRanges(1));
        await secondRange.ReachedAsync();

        var newer = await host.Storage.UploadAsync(_name, TwoRanges(2));
        secondRange.Release();
        await GivenUpAsync(older);
        Assert.Null(await host.Storage.Result($"{_name}.out").ReadAsync());
        Assert.Null(await host.Storage.Result($"{_name}.json").ReadAsync());

        await host.AnnounceAsync(newer);
        await host.Storage.ExpectAsync(newer, "solved", "Case #1: 2\nCase #2: 2\n");

        static string TwoRanges(int weight) => $"2\n1 1\n1 {weight}\n{new string('\n', 9 << 20)}1 1\n1 {weight}\n";
    }

    [Theory]
    [InlineData("PUT", ".out", false, true, true)]
    [InlineData("PUT", ".out", true, true, true)]
    [InlineData("PUT", ".json", false, true, true)]
    [InlineData("PUT", ".json", true, true, true)]
    [InlineData("PUT", ".out", false, true, false)]
    [InlineData("PUT", ".out", true, true, false)]
    [InlineData("PUT", ".json", false, true, false)]
    [InlineData("DELETE", ".out", true, false, true)]
    [InlineData("PUT", ".json", true, false, true)]
    public async Task A_stalled_run_of_an_older_upload_never_replaces_a_newer_result(
        string method, string suffix, bool solvedBefore, bool olderIsGood, bool newerIsGood)
    {
        if (solvedBefore)
        {
            await host.Storage.ExpectAsync(await host.SubmitAsync(_name, JudgeFile.Small(1).Text), JudgeFile.Small(1));
        }

        var older = await host.Storage.UploadAsync(_name, olderIsGood ? JudgeFile.Small(2).Text : JudgeFile.Bad);
        var write = await StallAsync(older, call => call.Is(method, $"results/{_name}{suffix}"));
        var newer = await host.SubmitAsync(_name, newerIsGood ? JudgeFile.Small(3).Text : JudgeFile.Bad);
        var status = await host.Storage.WaitForStatusAsync(newer);

        write.Release();
        await GivenUpAsync(older);

        Assert.Equal(newerIsGood ? "solved" : "rejected", status);
        await host.Storage.ExpectAsync(newer, status, newerIsGood ? JudgeFile.Small(3).Answers : null);
    }

    [Fact]
    public async Task A_newer_run_whose_staged_blocks_an_older_commit_discards_starts_again()
    {
        var older = await host.Storage.UploadAsync(_name, JudgeFile.Large(1).Text);
        var olderCommit = await StallAsync(older, CommitsAnswers);
        var newerCommit = host.Proxy.Hold(CommitsAnswers);
        var file = JudgeFile.Large(2);
        var newer = await host.SubmitAsync(_name, file.Text);
        await newerCommit.ReachedAsync();

        olderCommit.Release();
        await host.Storage.WaitForStatusAsync(older);
        newerCommit.Release();

        await host.Storage.ExpectAsync(newer, file);

        bool CommitsAnswers(StorageCall call) =>
            call.Is("PUT", $"results/{_name}.out") && call.Query.Contains("blocklist");
    }

    [Fact]
    public async Task A_run_stops_when_its_input_is_deleted()
    {
        var download = host.HoldDownload(_name);
        var version = await host.SubmitAsync(_name, JudgeFile.Small(1).Text);
        await download.ReachedAsync();

        await host.Storage.Inputs().DeleteBlobAsync(_name, cancellationToken: Wait.Cancellation);

        await GivenUpAsync(version);
        Assert.Null(await host.Storage.Result($"{_name}.json").ReadAsync());
    }

    // Its lease renewal stalls too, so the run cannot learn of a newer upload and stop by itself.
    private async Task<FaultProxy.HeldCall> StallAsync(InputVersion version, Func<StorageCall, bool> at)
    {
        host.Proxy.Hold(call => call.Path.Contains(BlobNames.Claim(version)) && call.Detail == "renew");
        var held = host.Proxy.Hold(at);
        await host.AnnounceAsync(version);
        await held.ReachedAsync();
        return held;
    }

    private Task GivenUpAsync(InputVersion version) =>
        host.App.WaitForLogAsync($"Gave up {_name} version {version.ETag}");
}
