using AllYouCanEat.Storage;
using Azure;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Two versions of one name, with the older run stopped at the worst moment.</summary>
public sealed class OverwriteTests : InProcessTest
{
    [Fact]
    public async Task A_blob_overwritten_in_mid_read_gets_no_mixed_result()
    {
        var secondRange = Proxy.Hold(
            call => call.Is("GET", $"input/{Name}") && !call.Detail.StartsWith("bytes=0-", StringComparison.Ordinal));
        var older = Worker.SubmitAsync(Name, TwoRanges(1));
        await secondRange.ReachedAsync();

        var newer = await Storage.UploadAsync(Name, TwoRanges(2));
        secondRange.Release();
        ExpectGivenUp(await older);
        Assert.Null(await Storage.Result($"{Name}.out").ReadAsync());
        Assert.Null(await Storage.Result($"{Name}.json").ReadAsync());

        await Worker.DeliverAsync(Message);
        await Storage.ExpectAsync(newer, "solved", "Case #1: 2\nCase #2: 2\n");

        static string TwoRanges(int weight) => $"2\n1 1\n1 {weight}\n{new string('\n', 9 << 20)}1 1\n1 {weight}\n";
    }

    [SlowTheory]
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
            await Storage.ExpectAsync(await Worker.SubmitAsync(Name, JudgeFile.Small(1).Text), JudgeFile.Small(1));
        }

        var older = await Storage.UploadAsync(Name, olderIsGood ? JudgeFile.Small(2).Text : JudgeFile.Bad);
        var (write, running) = await StallAsync(older, call => call.Is(method, $"results/{Name}{suffix}"));
        var newer = await Worker.SubmitAsync(Name, newerIsGood ? JudgeFile.Small(3).Text : JudgeFile.Bad);
        var status = await Storage.WaitForStatusAsync(newer);

        write.Release();
        await running;

        ExpectGivenUp(older);
        Assert.Equal(newerIsGood ? "solved" : "rejected", status);
        await Storage.ExpectAsync(newer, status, newerIsGood ? JudgeFile.Small(3).Answers : null);
    }

    [SlowFact]
    public async Task A_newer_run_whose_staged_blocks_an_older_commit_discards_starts_again()
    {
        var older = await Storage.UploadAsync(Name, JudgeFile.Large(1).Text);
        var (olderCommit, running) = await StallAsync(older, CommitsAnswers);
        var newerCommit = Proxy.Hold(CommitsAnswers);
        var file = JudgeFile.Large(2);
        var newer = Worker.SubmitAsync(Name, file.Text);
        await newerCommit.ReachedAsync();

        olderCommit.Release();
        await running;
        newerCommit.Release();

        await Assert.ThrowsAsync<RequestFailedException>(() => newer);
        Assert.Equal(1, await Worker.SweepAndRunAsync());
        Assert.Equal(file.Answers, await Storage.Result($"{Name}.out").ReadAsync());

        bool CommitsAnswers(StorageCall call) =>
            call.Is("PUT", $"results/{Name}.out") && call.Query.Contains("blocklist");
    }

    [Fact]
    public async Task A_run_stops_when_its_input_is_deleted()
    {
        Worker.Time = new FastTime();
        var download = Proxy.HoldDownload(Name);
        var running = Worker.SubmitAsync(Name, JudgeFile.Small(1).Text);
        await download.ReachedAsync();

        await Storage.Inputs().DeleteBlobAsync(Name, cancellationToken: Wait.Cancellation);

        ExpectGivenUp(await running);
        Assert.Null(await Storage.Result($"{Name}.json").ReadAsync());
    }

    // Its lease renewal stalls too, so the run cannot learn of a newer upload and stop by itself.
    private async Task<(FaultProxy.HeldCall Call, Task Run)> StallAsync(
        InputVersion version, Func<StorageCall, bool> at)
    {
        Proxy.Hold(call => call.Path.Contains(BlobNames.Claim(version)) && call.Detail == "renew");
        var held = Proxy.Hold(at);
        var running = Worker.DeliverAsync(Message);
        await held.ReachedAsync();
        return (held, running);
    }

    private void ExpectGivenUp(InputVersion version) =>
        Assert.Equal(1, Worker.Count($"Gave up {Name} version {version.ETag}"));
}
