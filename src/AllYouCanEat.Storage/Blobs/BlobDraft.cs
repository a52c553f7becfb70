using System.Buffers;
using Azure;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.Storage.Blobs;

/// <summary>
/// A blob that no reader can see until it is committed, whole. A small one stays in memory and costs one request;
/// a large one is staged as uncommitted blocks, each sent while the next fills.
/// </summary>
internal sealed class BlobDraft(
    BlockBlobClient blob, string contentType, CancellationToken cancellation, int blockBytes = 4 << 20) : OneWayStream
{
    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    private readonly List<string> _blockIds = [];
    private Task _staging = Task.CompletedTask;
    private byte[] _block = ArrayPool<byte>.Shared.Rent(blockBytes);

    // The two buffers take turns. The pool would keep a returned one with each thread that ever finished a block.
    private byte[]? _staged;
    private int _filled;
    private bool _inBlocks;

    public override bool CanWrite => true;

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (!buffer.IsEmpty)
        {
            if (_filled == blockBytes)
            {
                await StartStagingAsync();
            }

            var count = Math.Min(buffer.Length, blockBytes - _filled);
            buffer[..count].CopyTo(_block.AsMemory(_filled));
            buffer = buffer[count..];
            _filled += count;
        }
    }

    /// <summary>Sends what remains of a large blob, so that committing it is one short request.</summary>
    public Task FinishAsync() => _inBlocks ? StageAllAsync() : Task.CompletedTask;

    /// <summary>Has the draft committed as a list of blocks, however small it is.</summary>
    public async Task StageAllAsync()
    {
        _inBlocks = true;
        if (_filled > 0)
        {
            await StartStagingAsync();
        }

        await _staging;
    }

    /// <summary>Makes the finished draft the blob, if that is still <paramref name="replaced"/>.</summary>
    public async Task CommitAsync(IDictionary<string, string>? metadata, ETag? replaced)
    {
        var headers = new BlobHttpHeaders { ContentType = contentType };
        var conditions = BlobRequests.IfStill(replaced);
        using var content = new MemoryStream(_block, 0, _filled);
        await (_inBlocks
            ? blob.CommitBlockListAsync(_blockIds, headers, metadata, conditions, cancellationToken: _stop.Token)
            : blob.UploadAsync(content, headers, metadata, conditions, cancellationToken: _stop.Token));
    }

    /// <summary>For a name that is ours alone: a blob that is there is from a request whose reply was lost.</summary>
    public async Task CommitNewAsync(IDictionary<string, string>? metadata = null)
    {
        await FinishAsync();
        await CommitAsync(metadata, replaced: null).UnlessRaceIsLost();
    }

    public override async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _staging.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        ArrayPool<byte>.Shared.Return(_block);
        if (_staged is not null)
        {
            ArrayPool<byte>.Shared.Return(_staged);
        }

        _stop.Dispose();
        await base.DisposeAsync();
    }

    private async Task StartStagingAsync()
    {
        await _staging;
        _inBlocks = true;
        var (full, length) = (_block, _filled);
        (_staged, _block, _filled) = (full, _staged ?? ArrayPool<byte>.Shared.Rent(blockBytes), 0);

        // Random ids keep two writers of one blob from ever committing each other's blocks.
        _blockIds.Add(Convert.ToBase64String(Guid.NewGuid().ToByteArray()));
        _staging = StageAsync(_blockIds[^1], full, length);
    }

    private async Task StageAsync(string id, byte[] block, int length)
    {
        using var content = new MemoryStream(block, 0, length);
        await blob.StageBlockAsync(id, content, cancellationToken: _stop.Token);
    }
}
