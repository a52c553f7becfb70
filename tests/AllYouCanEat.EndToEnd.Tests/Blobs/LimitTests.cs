using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>The worker's heap is capped at 256 MB, and none of these may kill it.</summary>
[Collection<EventHostFixture>]
public sealed class LimitTests(EventHostFixture host)
{
    private const int BlockBytes = 4 << 20;

    private readonly string _name = $"{Guid.NewGuid():N}";

    [Fact]
    public async Task A_blob_one_byte_over_4_GiB_is_rejected_without_a_download()
    {
        var version = await host.Storage.UploadRepeatedAsync(_name, (new string('\n', BlockBytes), 1024), ("\n", 1));

        Assert.Contains("4294967297 bytes", await RejectAsync(version));
        Assert.Equal(0, host.Proxy.Downloads(_name));
    }

    [Fact]
    public async Task A_blob_of_exactly_4_GiB_is_read()
    {
        var version = await host.Storage.UploadRepeatedAsync(_name, (JudgeFile.Bad.PadRight(BlockBytes, '\n'), 1024));

        Assert.Contains("-2", await RejectAsync(version));
    }

    [Theory]
    [InlineData("1\n1 5\n5 ", '7')]
    [InlineData("Title ", 'x')]
    public async Task A_line_of_300_MB_is_rejected_from_its_start(string start, char filler)
    {
        var version = await host.Storage.UploadRepeatedAsync(_name, (start, 1), (new string(filler, BlockBytes), 75));

        Assert.InRange((await RejectAsync(version)).Length, 1, 500);
        Assert.InRange(host.Proxy.Downloads(_name), 1, 2);
    }

    [Theory]
    [InlineData("100000000\n")]
    [InlineData("1\n1000000 5\n")]
    public async Task A_huge_declared_count_with_no_data_is_rejected(string text) =>
        Assert.Contains("end", await RejectAsync(await host.Storage.UploadAsync(_name, text)));

    [SlowTheory]
    [InlineData(300)]
    [InlineData(1000, Explicit = true)]
    public async Task A_file_larger_than_the_heap_is_solved(int megabytes)
    {
        var version = await host.Storage.UploadHugeAsync(_name, megabytes);

        await host.AnnounceAsync(version);

        await host.Storage.ExpectHugeAsync(version, megabytes);
        Assert.Single(host.App.WorkerIds);
    }

    private async Task<string> RejectAsync(InputVersion version)
    {
        await host.AnnounceAsync(version);
        var report = await host.Storage.ExpectAsync(version, "rejected", null);
        Assert.Single(host.App.WorkerIds);
        return report.ErrorMessage();
    }
}
