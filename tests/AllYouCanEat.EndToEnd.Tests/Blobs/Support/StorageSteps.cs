using System.Text;
using System.Text.Json;
using AllYouCanEat.Batch;
using AllYouCanEat.Files;
using AllYouCanEat.Storage;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>What a user does with the storage account.</summary>
internal static class StorageSteps
{
    public static BlobContainerClient Inputs(this TestStorage storage) => storage.Blobs.GetBlobContainerClient("input");

    public static BlobClient Result(this TestStorage storage, string name) =>
        storage.Blobs.GetBlobContainerClient("results").GetBlobClient(name);

    public static BlobClient Claim(this TestStorage storage, InputVersion version) =>
        storage.Claims().GetBlobClient(BlobNames.Claim(version));

    public static BlobContainerClient Claims(this TestStorage storage) =>
        storage.Blobs.GetBlobContainerClient(BlobNames.ClaimsContainer);

    /// <summary>The job's claim, and all the blobs of its parts.</summary>
    public static ValueTask<List<BlobItem>> ListWorkAsync(this TestStorage storage, InputVersion version) =>
        storage.Claims().GetBlobsAsync(prefix: BlobNames.Claim(version)).ToListAsync(Wait.Cancellation);

    /// <summary>Spares a test the wait until a dead worker's leases run out.</summary>
    public static async Task BreakLeasesAsync(this TestStorage storage)
    {
        var work = await storage.Claims().GetBlobsAsync().ToListAsync(Wait.Cancellation);
        foreach (var blob in work.Where(blob => blob.Properties.LeaseState == LeaseState.Leased))
        {
            await storage.Claims().GetBlobClient(blob.Name).GetBlobLeaseClient()
                .BreakAsync(TimeSpan.Zero, cancellationToken: Wait.Cancellation).UnlessRaceIsLost();
        }
    }

    /// <summary>Checks that both results are, byte for byte, those of one batch with all the time it needs.</summary>
    public static async Task ExpectAsOneBatchAsync(
        this TestStorage storage, InputVersion version, TableOptions? options = null)
    {
        var input = await storage.Inputs().GetBlobClient(version.Name).DownloadContentAsync(Wait.Cancellation);
        using MemoryStream answers = new(), report = new();
        using var source = AllYouCanEat.Tables.Inputs.Open(input.Value.Content.ToStream(), options ?? new());
        var sink = ResultSinks.All(
            ResultSinks.Answers(answers), ResultSinks.Report(report, [("name", version.Name), ("etag", version.ETag)]));
        await BatchRunner.RunAsync(source, sink, new BatchOptions(), Wait.Cancellation);

        await storage.ExpectAsync(version, "solved", Encoding.UTF8.GetString(answers.ToArray()));
        var published = await storage.Result(ResultNames.Report(version.Name)).ReadAsync();
        Assert.Equal(Encoding.UTF8.GetString(report.ToArray()), published);
    }

    public static Task WaitForContainersAsync(this TestStorage storage) => Wait.UntilAsync(
        async () => await storage.Blobs.GetBlobContainersAsync()
            .CountAsync(container => container.Name is "input" or "results" or BlobNames.ClaimsContainer) == 3,
        "the app to create its containers");

    public static Task<InputVersion> UploadAsync(
        this TestStorage storage, string name, string text, params (string Key, string Value)[] metadata) =>
        storage.UploadAsync(name, new BinaryData(text), metadata);

    public static async Task<InputVersion> UploadAsync(
        this TestStorage storage, string name, BinaryData bytes, params (string Key, string Value)[] metadata)
    {
        var options = new BlobUploadOptions { Metadata = metadata.ToDictionary() };
        var upload = await storage.Inputs().GetBlobClient(name).UploadAsync(bytes, options, Wait.Cancellation);
        return new InputVersion(name, upload.Value.ETag);
    }

    public static async Task<ETag> WriteAsync(this BlobClient blob, string text) =>
        (await blob.UploadAsync(new BinaryData(text), overwrite: true, Wait.Cancellation)).Value.ETag;

    /// <summary>Makes a huge blob in no time, by listing one stored block again and again.</summary>
    public static async Task<InputVersion> UploadRepeatedAsync(
        this TestStorage storage, string name, params (string Text, int Times)[] parts)
    {
        var blob = storage.Inputs().GetBlockBlobClient(name);
        List<string> ids = [];
        foreach (var (text, times) in parts)
        {
            var id = Convert.ToBase64String(BitConverter.GetBytes(ids.Count));
            await blob.StageBlockAsync(id, new BinaryData(text).ToStream(), cancellationToken: Wait.Cancellation);
            ids.AddRange(Enumerable.Repeat(id, times));
        }

        var committed = await blob.CommitBlockListAsync(ids, cancellationToken: Wait.Cancellation);
        return new InputVersion(name, committed.Value.ETag);
    }

    public static async Task SendAsync(this TestStorage storage, string queueName, string message)
    {
        var queue = storage.Queues.GetQueueClient(queueName);
        await queue.CreateIfNotExistsAsync(cancellationToken: Wait.Cancellation);
        await queue.SendMessageAsync(message, Wait.Cancellation);
    }

    /// <summary>The hidden ones too.</summary>
    public static async Task<int> CountMessagesAsync(this TestStorage storage, string queue) =>
        (await storage.Queues.GetQueueClient(queue).GetPropertiesAsync(Wait.Cancellation))
            .Value.ApproximateMessagesCount;

    /// <summary>Null when there is no such blob.</summary>
    public static async Task<string?> ReadAsync(this BlobClient blob)
    {
        try
        {
            return (await blob.DownloadContentAsync(Wait.Cancellation)).Value.Content.ToString();
        }
        catch (RequestFailedException error) when (error.Status == 404)
        {
            return null;
        }
    }

    /// <summary>Waits until the report's metadata names this version, and gives the status there.</summary>
    public static async Task<string> WaitForStatusAsync(this TestStorage storage, InputVersion version)
    {
        var report = storage.Result(ResultNames.Report(version.Name));
        BlobProperties? found = null;
        await Wait.UntilAsync(
            async () => (found = await report.FindAsync(Wait.Cancellation))?.Metadata["inputetag"] == version.ETag,
            $"the report of {version}");
        return found!.Metadata["status"];
    }

    /// <summary>Waits for this version's report, and checks it and the answers, which null says are absent.</summary>
    public static async Task<JsonElement> ExpectAsync(
        this TestStorage storage, InputVersion version, string status, string? answers)
    {
        Assert.Equal(status, await storage.WaitForStatusAsync(version));
        var report = JsonElement.Parse((await storage.Result(ResultNames.Report(version.Name)).ReadAsync())!);
        Assert.Equal(status, report.GetProperty("status").GetString());
        Assert.Equal(version.Name, report.GetProperty("input").GetProperty("name").GetString());
        Assert.Equal(version.ETag, report.GetProperty("input").GetProperty("etag").GetString());
        Assert.Equal(answers, await storage.Result(ResultNames.Answers(version.Name)).ReadAsync());
        return report;
    }

    public static Task<JsonElement> ExpectAsync(this TestStorage storage, InputVersion version, JudgeFile file) =>
        storage.ExpectAsync(version, "solved", file.Answers);

    public static string ErrorMessage(this JsonElement report) =>
        report.GetProperty("error").GetProperty("message").GetString()!;

    /// <summary>Reads both results of a name over and over during the work: each must be absent or whole.</summary>
    public static async Task WatchAsync(this TestStorage storage, string name, JudgeFile file, Func<Task> work)
    {
        var working = work();
        while (!working.IsCompleted)
        {
            var report = await storage.Result($"{name}.json").ReadAsync();
            var answers = await storage.Result($"{name}.out").ReadAsync();
            if (report is not null)
            {
                Assert.Equal("solved", JsonElement.Parse(report).GetProperty("status").GetString());
            }

            if ((report ?? answers) is not null)
            {
                Assert.Equal(file.Answers, answers);
            }

            await Task.Delay(20, Wait.Cancellation);
        }

        await working;
    }
}
