using System.Text.Json;
using Azure;
using Azure.Storage.Blobs.Models;

namespace AllYouCanEat.Storage.Parts;

/// <summary>
/// The history of a split, as far as it has been read: an append blob of JSON lines. Appends never conflict, and put
/// all events in one order, so whoever ends the last part and then reads is sure to see that none is left.
/// </summary>
internal sealed class Ledger
{
    private readonly long _length;
    private readonly LedgerEntry[] _entries;

    private Ledger(Split split, long length, LedgerEntry[] entries)
    {
        (Split, _length, _entries) = (split, length, entries);
        State = new SplitState(entries, DateTimeOffset.UtcNow);
    }

    public Split Split { get; }

    /// <summary>How the job stood when this was read.</summary>
    public SplitState State { get; }

    public static async Task<Ledger> CreateAsync(Split split, SplitPlan plan, CancellationToken cancellation)
    {
        await split.Ledger.CreateIfNotExistsAsync(cancellationToken: cancellation);
        var ledger = new Ledger(split, Line(plan).Length, [plan]);
        await ledger.AppendAsync(plan, cancellation);
        return ledger;
    }

    /// <summary>Null once the split has been removed.</summary>
    public static Task<Ledger?> FindAsync(Split split, CancellationToken cancellation) =>
        ReadOnAsync(split, 1, [], cancellation);

    /// <summary>The ledger with what has been added since. Null once the split has been removed.</summary>
    public Task<Ledger?> RefreshAsync(CancellationToken cancellation) =>
        ReadOnAsync(Split, _length, _entries, cancellation);

    /// <summary>Fails as a lost race once the split has been removed.</summary>
    public async Task AppendAsync(LedgerEntry entry, CancellationToken cancellation)
    {
        using var line = new MemoryStream(Line(entry));
        await Split.Ledger.AppendBlockAsync(line, cancellationToken: cancellation);
    }

    private static byte[] Line(LedgerEntry entry) =>
        [.. JsonSerializer.SerializeToUtf8Bytes(entry, PartJson.Default.LedgerEntry), (byte)'\n'];

    // A range may not be empty, so it starts with the last byte that is known.
    private static async Task<Ledger?> ReadOnAsync(
        Split split, long length, LedgerEntry[] known, CancellationToken cancellation)
    {
        try
        {
            var options = new BlobDownloadOptions { Range = new HttpRange(length - 1) };
            var added = (await split.Ledger.DownloadContentAsync(options, cancellation)).Value.Content;
            var entries = added.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonSerializer.Deserialize(line, PartJson.Default.LedgerEntry)!);
            return new Ledger(split, length - 1 + added.ToMemory().Length, [.. known, .. entries]);
        }
        catch (RequestFailedException error) when (error.ErrorCode == BlobErrorCode.BlobNotFound)
        {
            return null;
        }
    }
}
