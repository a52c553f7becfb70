using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.Storage.Claims;

/// <summary>
/// One worker's hold on a job or a part. It saves work and counts crashes; right results do not depend on it, since a
/// stalled worker can outlive its lease.
/// </summary>
internal sealed class JobClaim : IAsyncDisposable
{
    private static readonly TimeSpan LeaseTerm = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan RenewalInterval = LeaseTerm / 3;
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly BlobClient _blob;
    private readonly BlobLeaseClient _lease;
    private readonly Attempt _attempt;
    private readonly CancellationTokenSource _ended;
    private readonly SemaphoreSlim _noting = new(1);
    private readonly Task _renewing;
    private bool _isFinished;

    private JobClaim(BlobClient blob, BlobLeaseClient lease, ClaimNotes notes, Attempt attempt)
    {
        (_blob, _lease, _attempt, Notes) = (blob, lease, attempt, notes);
        _ended = CancellationTokenSource.CreateLinkedTokenSource(attempt.Cancellation);
        _renewing = RenewAsync();
    }

    public ClaimNotes Notes { get; private set; }

    /// <summary>Asked with each renewal of the lease.</summary>
    public Func<Task<bool>> IsWanted { get; set; } = () => Task.FromResult(true);

    /// <summary>Cancelled with the attempt, or when the work is not wanted or another worker takes it over.</summary>
    public CancellationToken Ended => _ended.Token;

    private BlobRequestConditions IfOurs => new() { LeaseId = _lease.LeaseId };

    /// <summary>Null when a live worker has the claim.</summary>
    public static async Task<JobClaim?> TakeAsync(BlobClient blob, Attempt attempt)
    {
        var lease = blob.GetBlobLeaseClient();
        StoredClaim? stored = null;
        while (!await AcquireAsync().UnlessRaceIsLost())
        {
            if ((stored = await WaitForHolderAsync(blob, attempt)) is { IsHeld: true })
            {
                return null;
            }
        }

        return new JobClaim(blob, lease, stored?.Notes ?? new(), attempt);

        async Task AcquireAsync()
        {
            var etag = stored is { IsAbandoned: false }
                ? stored.ETag
                : await StoredClaim.WriteAsync(blob, stored, stored?.Notes ?? new(), attempt.Cancellation);

            // Cancelled half way, this would leave a lease to run out, and a restart would count as a death.
            await lease.AcquireAsync(LeaseTerm, new RequestConditions { IfMatch = etag }, CancellationToken.None);
        }
    }

    /// <summary>
    /// The claim once it is free, or still held if its holder is alive. A retry comes at once after a crash, while
    /// the dead worker's lease still runs, so only a holder that outlasts a whole term is known to be alive.
    /// </summary>
    public static async Task<StoredClaim?> WaitForHolderAsync(BlobClient blob, Attempt attempt)
    {
        for (var waited = TimeSpan.Zero; ; waited += RetryInterval)
        {
            var stored = await StoredClaim.FindAsync(blob, attempt.Cancellation);
            if (stored is not { IsHeld: true } || waited >= LeaseTerm + RenewalInterval)
            {
                return stored;
            }

            await Task.Delay(RetryInterval, attempt.Time, attempt.Cancellation);
        }
    }

    /// <summary>Changes the stored notes, or fails if the claim is no longer ours.</summary>
    public async Task NoteAsync(Func<ClaimNotes, ClaimNotes> change)
    {
        await _noting.WaitAsync(Ended);
        try
        {
            Notes = change(Notes);
            await _blob.SetMetadataAsync(Notes.ToMetadata(), IfOurs, Ended);
        }
        finally
        {
            _noting.Release();
        }
    }

    /// <summary>Says that nothing is left to do, so the claim can go.</summary>
    public void Finish() => _isFinished = true;

    /// <summary>Says that the attempt has failed by itself, whatever restarts came before.</summary>
    public void Fail() => Notes = Notes with { HasFailed = true, WasInterrupted = false };

    /// <summary>Lets go if storage allows it within a term. If not the lease runs out, as a dead worker's.</summary>
    public async ValueTask DisposeAsync()
    {
        await _ended.CancelAsync();
        await _renewing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _ended.Dispose();
        _noting.Dispose();

        using var timeout = new CancellationTokenSource(LeaseTerm);
        await ReleaseAsync(timeout.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task ReleaseAsync(CancellationToken cancellation)
    {
        var notes = Notes with { WasInterrupted = Notes.WasInterrupted || _attempt.IsInterrupted, Progress = null };
        if (_isFinished || notes == new ClaimNotes())
        {
            await _blob.DeleteAsync(conditions: IfOurs, cancellationToken: cancellation);
            return;
        }

        await _blob.SetMetadataAsync(notes.ToMetadata(), IfOurs, cancellation);
        await _lease.ReleaseAsync(cancellationToken: cancellation);
    }

    private async Task RenewAsync()
    {
        using var timer = new PeriodicTimer(RenewalInterval, _attempt.Time);
        while (await timer.WaitForNextTickAsync(Ended))
        {
            try
            {
                if (!await _lease.RenewAsync(cancellationToken: Ended).UnlessRaceIsLost() || !await IsWanted())
                {
                    await _ended.CancelAsync();
                }
            }
            catch (Exception) when (!Ended.IsCancellationRequested)
            {
                // Storage is in trouble. A lease that has run out can still be renewed if no one else has taken it.
            }
        }
    }
}
