using AllYouCanEat.Batch;
using AllYouCanEat.Files;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Submitting;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;
using Azure;

namespace AllYouCanEat.EndToEnd.Tests;

/// <summary>What release 1.0.0 stored must keep reading. Add to its fixtures, and never rewrite them.</summary>
public class ReleasedFormatTests
{
    private const string ETag = "\"0x1\"";

    [Theory]
    [InlineData("solved", "a.in:1: warning: Skipped the title")]
    [InlineData("partial", "a.in: some cases are Unknown")]
    [InlineData("rejected", "a.in:4:3: Case 1, dish 1: expected W")]
    [InlineData("failed", "a.in: Every attempt at this file failed.")]
    public async Task A_released_report_and_its_metadata_are_read(string status, string message)
    {
        Dictionary<string, string> metadata = new()
        {
            ["status"] = status,
            ["inputetag"] = ETag,
            ["run"] = "5f1c0a7e9b2d4c3e8a6f0d1b2c3e4f50",
            ["cases"] = "2",
        };
        var stamp = ResultStamp.From(metadata)!;
        var stored = new StoredResult(new ETag("\"0x2\""), stamp);
        var submission = new Submission(new LocalFile("a.in", "a.in"));
        await submission.ReportedAsync(stamp, PathOf($"{status}.json"), Wait.Cancellation);

        var hasAnswers = status is "solved" or "partial";
        Assert.True(new StoredResults(stored, hasAnswers ? stored : null).Complete(new("a.in", new ETag(ETag))));
        Assert.Equal((status, hasAnswers ? 2 : null), (submission.Status, submission.Cases));
        Assert.StartsWith(message, submission.Messages[^1], StringComparison.Ordinal);
        Assert.Equal(metadata, stamp.ToMetadata());
    }

    [Theory]
    [InlineData("solved")]
    [InlineData("rejected")]
    public async Task A_released_input_still_gives_its_report_byte_for_byte(string name)
    {
        using var input = File.OpenRead(PathOf($"{name}.in"));
        using var source = Inputs.Open(input, TableOptions.None);
        using var report = new MemoryStream();
        var sink = ResultSinks.Report(report, [("name", "week1/é.in"), ("etag", ETag)]);
        var error = await Record.ExceptionAsync(() => BatchRunner.RunAsync(source, sink, new(), Wait.Cancellation));

        Assert.Equal(name == "rejected", error is InputException);
        Assert.Equal(File.ReadAllBytes(PathOf($"{name}.json")), report.ToArray());
    }

    [Theory]
    [InlineData("""{"ContainerName":"inputs","BlobName":"a.in","ETag":"\u00220x1\u0022"}""", ETag)]
    [InlineData("""{"ContainerName":"inputs","BlobName":"a.in","ETag":null}""", null)]
    public void A_released_queue_message_is_read(string json, string? etag) =>
        Assert.Equal(new JobMessage("inputs", "a.in", etag), JobMessage.Parse(json));

    private static string PathOf(string name) => Repository.PathOf($"tests/samples/released/{name}");
}
