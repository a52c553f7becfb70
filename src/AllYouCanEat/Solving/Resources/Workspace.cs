namespace AllYouCanEat.Solving.Resources;

/// <summary>
/// One thread's buffers, and its share of the budget. A search never waits while it holds memory, so searches
/// cannot deadlock: one that is crowded out frees everything, waits for a larger share, and starts again.
/// </summary>
/// <param name="budget">The memory that all searches share.</param>
/// <param name="maxStates">The length at which a list stops growing, or null to go by the budget.</param>
internal sealed class Workspace(MemoryBudget budget, int? maxStates)
{
    /// <summary>With lists of this length a search needs about a third of the default budget.</summary>
    private const int UsualStates = 1 << 20;

    /// <summary>Lists of this length fit in the small arrays that are not charged.</summary>
    private const int FewestStates = 1 << 8;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(5);

    private readonly List<INative> _largeBuffers = [];
    private long _reserved;
    private long _used;

    /// <summary>Memory that the workspace frees when the case ends. Its holder stays usable.</summary>
    public interface INative
    {
        void Free();
    }

    /// <summary>The length at which a list stops growing.</summary>
    public int MaxStates { get; private set; }

    /// <summary>Whether lists have been shortened as far as they can be.</summary>
    public bool HasShortestLists { get; private set; }

    /// <summary>Whether a refusal was due to other searches: alone, this one would have had what it wanted.</summary>
    public bool WasCrowdedOut => _used > _reserved && _used <= budget.Bytes;

    /// <summary>Counts more bytes as used, or throws if the budget does not have them now.</summary>
    public void Charge(long bytes)
    {
        _used += bytes;
        if (_used > _reserved)
        {
            _reserved = budget.TryReserve(_used - _reserved)
                ? _used
                : throw new LimitReachedException(StopReason.MemoryLimit);
        }
    }

    /// <summary>
    /// Whether a borrowed thread may have so many bytes. The last quarter of the budget is kept for searches that
    /// cannot do without it.
    /// </summary>
    public bool CanSpare(long bytes) => budget.Reserved + bytes <= budget.Bytes - (budget.Bytes / 4);

    /// <summary>A workspace for a borrowed thread, with so many bytes if they can be spared.</summary>
    public Workspace? TryCreateSibling(long bytes) =>
        CanSpare(bytes) && budget.TryReserve(bytes) ? new Workspace(budget, maxStates) { _reserved = bytes } : null;

    /// <summary>Notes a buffer for <see cref="FreeBuffers"/>.</summary>
    public void Track(INative buffer) => _largeBuffers.Add(buffer);

    /// <summary>
    /// Only a budget above the default gives longer lists, so a smaller one that suffices gives the same dishes.
    /// </summary>
    public void ResetLists() =>
        (MaxStates, HasShortestLists) = (maxStates ?? (int)Math.Clamp(budget.Bytes >> 10, UsualStates, 1 << 26), false);

    /// <summary>
    /// For a search that the whole budget cannot hold. False if lists are already as short as can be.
    /// </summary>
    public bool TryShortenLists()
    {
        if (HasShortestLists)
        {
            return false;
        }

        MaxStates = (int)Math.Max(FewestStates, Math.Min(MaxStates / 4, budget.Bytes >> 8));
        HasShortestLists = MaxStates == FewestStates;
        return true;
    }

    /// <summary>Empties the buffers, and keeps the share.</summary>
    public void FreeBuffers()
    {
        foreach (var buffer in _largeBuffers)
        {
            buffer.Free();
        }

        _largeBuffers.Clear();
        _used = 0;
    }

    public void FreeAll()
    {
        FreeBuffers();
        if (_reserved > 0)
        {
            budget.Release(_reserved);
        }

        _reserved = 0;
    }

    /// <summary>After a refusal, frees all and waits for twice what was wanted. False if the time runs out.</summary>
    public bool WaitForMore(Deadline deadline)
    {
        var share = Math.Min(2 * _used, budget.Bytes);
        FreeAll();
        while (!deadline.HasPassed())
        {
            if (budget.TryReserve(share))
            {
                _reserved = share;
                return true;
            }

            Thread.Sleep(PollInterval);
        }

        return false;
    }
}
