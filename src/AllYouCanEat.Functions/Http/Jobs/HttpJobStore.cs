using System.Security.Cryptography;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Blobs;
using AllYouCanEat.Storage.Jobs;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.Functions.Http.Jobs;

/// <summary>How a job stands: with its results once it is done, or else with its progress if it is running.</summary>
internal sealed record JobState(string Input, StoredResults? Results, BatchProgress? Progress);

/// <summary>Keeps jobs for callers with no right to storage. Each is an ordinary input, named by a secret.</summary>
internal sealed class HttpJobStore(JobStore store)
{
    private const string Folder = "http/";
    private const int IdLength = 32;

    /// <summary>Many uploads may be under way at once.</summary>
    private const int BlockBytes = 1 << 20;

    /// <summary>Gives the job's id.</summary>
    public async Task<string> CreateAsync(
        Stream content, IDictionary<string, string> metadata, CancellationToken cancellation)
    {
        var id = RandomNumberGenerator.GetHexString(IdLength, lowercase: true);
        var blob = store.Inputs.GetBlockBlobClient(Folder + id);
        await using var draft = new BlobDraft(blob, "application/octet-stream", cancellation, BlockBytes);
        await content.CopyToAsync(draft, cancellation);
        await draft.CommitNewAsync(metadata);
        return id;
    }

    /// <summary>Null for an unknown job. Only text that could be an id ever becomes part of a blob's name.</summary>
    public async Task<JobState?> FindAsync(string id, CancellationToken cancellation)
    {
        if (id.Length != IdLength
            || !id.All(char.IsAsciiHexDigitLower)
            || await StoredInput.FindAsync(store.Inputs, Folder + id, cancellation) is not { } input)
        {
            return null;
        }

        // A job that ends between the two looks has its results by the second, and so never seems queued again.
        var progress = await JobProgress.FindAsync(store.Claims, input.Version, cancellation);
        var results = await StoredResults.ReadAsync(store.Results, input.Version.Name, cancellation);
        return new JobState(input.Version.Name, results.AreFinalFor(input) ? results : null, progress);
    }

    /// <summary>Fails as a lost race if the result is no longer the one that was seen.</summary>
    public async Task<BlobDownloadStreamingResult> OpenAsync(
        string name, StoredResult seen, CancellationToken cancellation) =>
        await store.Results.GetBlobClient(name).DownloadStreamingAsync(
            new BlobDownloadOptions { Conditions = BlobRequests.IfStill(seen.ETag) }, cancellation);
}
