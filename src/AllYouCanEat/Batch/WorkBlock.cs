using AllYouCanEat.Contracts;

namespace AllYouCanEat.Batch;

/// <summary>
/// A block of cases on its way through a batch. Threads claim its cases one at a time, so a hard case holds up none of
/// its neighbours.
/// </summary>
internal sealed class WorkBlock(bool keepsDishes) : IDisposable
{
    private int _claimed;

    public ResultBlock Results { get; } = new(keepsDishes);

    public CaseBlock Cases => Results.Cases;

    public bool HasUnclaimed => Volatile.Read(ref _claimed) < Cases.Count;

    /// <summary>How many threads are solving its cases. Only the schedule touches it.</summary>
    public int Solvers { get; set; }

    /// <summary>How many results have gone to the writer. Only the schedule touches it.</summary>
    public int Written { get; set; }

    public bool IsFinished => !HasUnclaimed && Solvers == 0;

    /// <summary>Readies the block for solving, once its cases have been read.</summary>
    public void Open()
    {
        (_claimed, Written) = (0, 0);
        Results.Open();
    }

    public bool TryClaim(out int index)
    {
        index = Interlocked.Increment(ref _claimed) - 1;
        return index < Cases.Count;
    }

    /// <summary>Gives back the last claim. Only for a block that no other thread can see.</summary>
    public void Unclaim() => _claimed--;

    /// <summary>The index of the first case, from <see cref="Written"/> on, that has no result yet.</summary>
    public int EndOfResults()
    {
        var end = IsFinished ? Cases.Count : Written;
        while (end < Cases.Count && Results.IsStored(end))
        {
            end++;
        }

        return end;
    }

    public void Dispose() => Results.Dispose();
}
