using System.Text.Json;
using System.Text.RegularExpressions;
using AllYouCanEat.Storage;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>
/// Jobs as release 1.1 left them half way, with the report that it went on to write. Add to these fixtures, and never
/// rewrite them. A blob's name in them has "claim" for the name of its job's claim, which holds the input's ETag.
/// </summary>
public sealed partial class ReleasedJobTests : InProcessTest
{
    // Between them they have targets, budgets and quantities: searched before the split, solved by parts, and still in
    // parts. One of the judge file's three parts has killed a worker, and so becomes two.
    [Theory]
    [InlineData("judge", 4)]
    [InlineData("json", 4)]
    [InlineData("table", 0)]
    public async Task A_half_done_job_ends_as_it_would_have_and_solves_only_what_was_left(string job, int partsLeft)
    {
        var version = await RestoreAsync(job);

        await Worker.DrainAsync();

        var released = JsonElement.Parse(Read(job, "report.json"));
        Assert.Equal(released.GetProperty("status").GetString(), await Storage.WaitForStatusAsync(version));
        var report = JsonElement.Parse((await Storage.Result($"{job}.json").ReadAsync())!);
        Assert.Equal(CasesOf(released), CasesOf(report));
        Assert.Equal(partsLeft, Worker.Count("Part done"));
        Assert.Empty(await Storage.ListWorkAsync(version));

        static IEnumerable<string> CasesOf(JsonElement report) =>
            report.GetProperty("cases").EnumerateArray().Select(each => each.GetRawText());
    }

    [Fact]
    public async Task A_job_that_was_about_to_fail_for_one_part_is_solved()
    {
        var version = await RestoreAsync("failed");

        await Worker.DrainAsync();
        await Worker.SweepAsync();
        await Worker.DrainAsync();

        await Storage.ExpectAsOneBatchAsync(version);
        Assert.Equal(1, Worker.Count("Part done"));
    }

    [Fact]
    public void Messages_are_still_written_as_they_were()
    {
        var messages = (Read("judge", "messages.jsonl") + Read("table", "messages.jsonl")).Split('\n')[..^1];

        Assert.Equal(messages, messages.Select(json => JobMessage.Parse(json)!.ToJson()));
    }

    private static string PathOf(string job, string name) =>
        Repository.PathOf($"tests/samples/released/jobs/{job}/{name}");

    private static string Read(string job, string name) => File.ReadAllText(PathOf(job, name));

    [GeneratedRegex("0x[0-9A-F]+")]
    private static partial Regex ETag();

    private async Task<InputVersion> RestoreAsync(string job)
    {
        var metadata = JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, string>>>(
            Read(job, "metadata.json"))!;
        var options = metadata.GetValueOrDefault("input", []).Select(pair => (pair.Key, pair.Value));
        var version = await Storage.UploadAsync(job, Read(job, "input"), [.. options]);
        foreach (var path in Directory.GetFiles(PathOf(job, BlobNames.ClaimsContainer)))
        {
            var file = Path.GetFileName(path);
            var name = BlobNames.Claim(version) + file["claim".Length..];
            await using var content = File.OpenRead(path);
            if (file.EndsWith(".ledger", StringComparison.Ordinal))
            {
                var ledger = Storage.Claims().GetAppendBlobClient(name);
                await ledger.CreateAsync(cancellationToken: Wait.Cancellation);
                await ledger.AppendBlockAsync(content, cancellationToken: Wait.Cancellation);
            }
            else
            {
                var upload = new BlobUploadOptions { Metadata = metadata.GetValueOrDefault(file) };
                await Storage.Claims().GetBlobClient(name).UploadAsync(content, upload, Wait.Cancellation);
            }
        }

        foreach (var message in File.ReadAllLines(PathOf(job, "messages.jsonl")))
        {
            await Storage.SendAsync(QueueNames.Parts, ETag().Replace(message, version.ETag.Trim('"')));
        }

        return version;
    }
}
