using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace AllYouCanEat.Storage.Claims;

/// <summary>
/// The empty blob that stands for an unfinished job or part. Its lease says how that stands: none while it waits in a
/// queue or for its parts, held while a worker runs it, and run out when that worker has died.
/// </summary>
internal sealed class StoredClaim(
    ETag etag, LeaseState lease, DateTimeOffset written, IDictionary<string, string> metadata)
{
    public ETag ETag => etag;

    public TimeSpan Age => DateTimeOffset.UtcNow - written;

    public bool IsHeld => lease is LeaseState.Leased or LeaseState.Breaking;

    public bool IsAbandoned => lease is LeaseState.Expired or LeaseState.Broken;

    /// <summary>With the death of the last holder counted, if it has died.</summary>
    public ClaimNotes Notes
    {
        get
        {
            var notes = ClaimNotes.From(metadata);
            return IsAbandoned
                ? notes with { Deaths = notes.Deaths + 1, WasInterrupted = true, Progress = null }
                : notes;
        }
    }

    /// <summary>Null when there is no such claim.</summary>
    public static async Task<StoredClaim?> FindAsync(BlobClient blob, CancellationToken cancellation) =>
        await blob.FindAsync(cancellation) is { } found
            ? new StoredClaim(found.ETag, found.LeaseState, found.LastModified, found.Metadata)
            : null;

    /// <summary>From a listing with metadata.</summary>
    public static StoredClaim Of(BlobItem blob) => new(
        blob.Properties.ETag!.Value,
        blob.Properties.LeaseState!.Value,
        blob.Properties.LastModified!.Value,
        blob.Metadata);

    /// <summary>Writes an unleased claim, if the blob is still <paramref name="replaced"/>.</summary>
    public static async Task<ETag> WriteAsync(
        BlobClient blob, StoredClaim? replaced, ClaimNotes notes, CancellationToken cancellation)
    {
        var options = new BlobUploadOptions
        {
            Conditions = BlobRequests.IfStill(replaced?.ETag),
            Metadata = notes.ToMetadata(),
        };
        return (await blob.UploadAsync(BinaryData.Empty, options, cancellation)).Value.ETag;
    }
}
