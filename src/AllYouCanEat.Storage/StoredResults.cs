using AllYouCanEat.Files;
using Azure;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage;

/// <summary>A report or an answers blob, as it was when last looked at.</summary>
internal sealed record StoredResult(ETag ETag, ResultStamp? Stamp);

/// <summary>What the results container holds for one input name. A missing blob is null.</summary>
internal sealed record StoredResults(StoredResult? Report, StoredResult? Answers)
{
    public static async Task<StoredResults> ReadAsync(
        BlobContainerClient results, string input, CancellationToken cancellation)
    {
        var found = await Task.WhenAll(FindAsync(ResultNames.Report(input)), FindAsync(ResultNames.Answers(input)));
        return new StoredResults(found[0], found[1]);

        async Task<StoredResult?> FindAsync(string name) =>
            await results.GetBlobClient(name).FindAsync(cancellation) is { } blob
                ? new StoredResult(blob.ETag, ResultStamp.From(blob.Metadata))
                : null;
    }

    /// <summary>Whether the report is for this version, with its own answers beside it and no others.</summary>
    public bool Complete(InputVersion version) =>
        Report?.Stamp is { } stamp && stamp.InputETag == version.ETag && stamp.Allows(Answers);

    /// <summary>Whether a job on this input would have nothing to do. The sweep and the workers go by it.</summary>
    public bool AreFinalFor(StoredInput input) =>
        Complete(input.Version) && (input.IsArchived || Report?.Stamp is { WasArchived: false });
}
