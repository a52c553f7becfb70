using static AllYouCanEat.Storage.Parts.LedgerEntry;

namespace AllYouCanEat.Storage.Parts;

/// <summary>What the entries of a ledger add up to, at one moment.</summary>
internal sealed class SplitState
{
    /// <summary>An append blob takes 50,000, and the attempts in flight must still be able to end.</summary>
    private const int MaxEntries = 40_000;

    /// <summary>How long after its search must have stopped an attempt may still be storing its results.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);

    private readonly SortedDictionary<long, Part> _pending = [];
    private readonly SortedDictionary<long, Ended> _done = [];
    private readonly Dictionary<long, Begun> _latest = [];

    public SplitState(IReadOnlyList<LedgerEntry> entries, DateTimeOffset now)
    {
        Plan = (SplitPlan)entries[0];
        IsClosed = entries.OfType<Closed>().Any() && !entries.OfType<Failed>().Any();
        Add(Plan.Parts);

        // Of two attempts that end one part, the first counts. Both are paid for.
        var ends = entries.OfType<Ended>().DistinctBy(end => end.Attempt).ToList();
        foreach (var end in ends.Where(end => end.Cases > 0 && _pending.Remove(end.Part)))
        {
            _done[end.Part] = end;
            Add(end.Rest);
        }

        // An attempt that has not ended is charged by the clock, until the next at its part shows it to be dead.
        var searched = ends.Aggregate(Plan.Searched, (sum, end) => sum + end.Searched);
        var ended = ends.Select(end => end.Attempt).ToHashSet();
        var isBusy = false;
        foreach (var begun in entries.OfType<Begun>().DistinctBy(begun => begun.Attempt).Reverse())
        {
            var next = _latest.GetValueOrDefault(begun.Part);
            _latest[begun.Part] = begun;
            if (!ended.Contains(begun.Attempt))
            {
                searched += TimeSpans.Min((next?.At ?? now) - begun.At, begun.Until - begun.At);
                isBusy |= next is null && now < begun.Until + Grace;
            }
        }

        TimeLeft = TimeSpans.Min(Plan.Deadline - now, Plan.Search - searched);
        IsOver = IsClosed || TimeLeft == TimeSpan.Zero || entries.Count >= MaxEntries;
        IsReady = IsClosed || _pending.Count == 0 || (IsOver && !isBusy);

        void Add(IEnumerable<Part> parts)
        {
            foreach (var part in parts)
            {
                _pending[part.Start] = part;
            }
        }
    }

    public SplitPlan Plan { get; }

    public bool IsClosed { get; }

    /// <summary>How long one more search could take, if it were the only one.</summary>
    public TimeSpan TimeLeft { get; }

    /// <summary>No search may start or go on.</summary>
    public bool IsOver { get; }

    /// <summary>No more results will come, so the job can get its report.</summary>
    public bool IsReady { get; }

    /// <summary>The parts that are not done, by their starts.</summary>
    public IReadOnlyDictionary<long, Part> Pending => _pending;

    /// <summary>The end of each part that is done, by the parts' starts, and so in input order.</summary>
    public IReadOnlyDictionary<long, Ended> Done => _done;

    public int CasesDone => Plan.Cases - Plan.HandedOn + _done.Values.Sum(end => end.Cases);

    public bool WasBegun(long part) => _latest.ContainsKey(part);
}
