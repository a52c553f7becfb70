using AllYouCanEat.Contracts;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>
/// One long merge of a <see cref="StateList"/>, cut into ranges of shortfall that any thread may take. A range needs
/// nothing from those before it but their least weight, which the two states just before it give. So the result is
/// that of a single merge. Each range writes where it would if nothing were dropped, and is then moved down.
/// </summary>
/// <param name="states">The list, followed by its sentinel.</param>
/// <param name="count">The length of the list.</param>
/// <param name="merged">Space for twice as many.</param>
/// <param name="change">What complementing the dish adds to a state.</param>
/// <param name="limits">Which states to drop.</param>
/// <param name="rangeSize">About how many states each range reads.</param>
internal sealed unsafe class ParallelMerge(
    State* states, int count, State* merged, State change, PruningLimits limits, int rangeSize)
{
    /// <summary>A case that ends with less work than this would lose more by waking threads than it gains.</summary>
    private const int LeastWork = 1 << 20;

    /// <summary>A list with this many ranges' worth of states repays the waking of a thread.</summary>
    private const int RangesPerThread = 4;

    /// <summary>Moving takes about an eighth of the time, so more threads than this gain nothing.</summary>
    private const int MaxBorrowed = 7;

    /// <summary>So many merged states stay in the cache until they are moved.</summary>
    private const int UsualRangeSize = 1 << 12;

    private readonly Lock _lock = new();
    private readonly Output?[] _outputs = new Output?[1 + (((2 * count) - 1) / rangeSize)];
    private int _claimed;
    private int _moved;
    private bool _isMoving;
    private int _mergedCount;
    private bool _addsState;

    /// <summary>The budget that has a thread for merging so many states, if that pays.</summary>
    public static ThreadBudget? ThreadsFor(int count, Deadline deadline) =>
        count >= RangesPerThread * UsualRangeSize && deadline is { Work: >= LeastWork, Threads.HasIdle: true }
            ? deadline.Threads
            : null;

    /// <summary>As <see cref="StateList.Merge"/>, on this thread and on those that it can borrow.</summary>
    public static (int Count, bool AddsState) Run(
        Span<State> states,
        Span<State> merged,
        State change,
        PruningLimits limits,
        ThreadBudget threads,
        int rangeSize = UsualRangeSize)
    {
        fixed (State* source = states, target = merged)
        {
            var merge = new ParallelMerge(source, states.Length - 1, target, change, limits, rangeSize);
            using (var borrowed = new BorrowedThreads(threads, Help, TaskCreationOptions.None))
            {
                borrowed.StartUpTo(Math.Min(states.Length / rangeSize / RangesPerThread, MaxBorrowed));
                while (merge.TryMergeNext())
                {
                }
            }

            return merge._moved == merge._outputs.Length
                ? (merge._mergedCount, merge._addsState)
                : throw new InvalidOperationException("A borrowed thread failed in a merge.");

            void Help()
            {
                while (!threads.IsExceeded && merge.TryMergeNext())
                {
                }
            }
        }
    }

    /// <summary>False if every range has been taken.</summary>
    private bool TryMergeNext()
    {
        var range = Interlocked.Increment(ref _claimed) - 1;
        if (range >= _outputs.Length)
        {
            return false;
        }

        var (start, end) = (CutAt((long)range * rangeSize), CutAt((range + 1L) * rangeSize));
        var output = new Output(start.Plain + start.Complemented, 0, false);

        // Where no state is lighter than those before, the merge would run on past the range in search of one.
        if (end.Lightest < start.Lightest)
        {
            var own = limits with
            {
                MostShortfall = Math.Min(limits.MostShortfall, end.Shortfall - 1),
                TooHeavy = start.Lightest,
            };
            (output.Count, output.AddsState) = StateList.Merge(
                ref states[start.Plain], ref states[start.Complemented], ref merged[output.Start], change, own);
        }

        MoveDown(range, output);
        return true;
    }

    /// <summary>Cuts both lists at the shortfall of the state with a rank in their merge (a merge path).</summary>
    private Cut CutAt(long rank)
    {
        var total = (int)Math.Min(rank, 2 * count);
        var (low, high) = (Math.Max(0, total - count), Math.Min(total, count));
        while (low < high)
        {
            var middle = (low + high) / 2;
            var isEarlier = states[middle].Shortfall < states[total - middle - 1].Shortfall + change.Shortfall;
            (low, high) = isEarlier ? (middle + 1, high) : (low, middle);
        }

        var shortfall = Math.Min(states[low].Shortfall, states[total - low].Shortfall + change.Shortfall);
        var all = new ReadOnlySpan<State>(states, count);
        var plain = 1 + StateList.LightestWithin(all, shortfall - 1);
        var complemented = 1 + StateList.LightestWithin(all, shortfall - 1 - change.Shortfall);
        var lightest = Math.Min(
            plain == 0 ? long.MaxValue : states[plain - 1].Weight,
            complemented == 0 ? long.MaxValue : states[complemented - 1].Weight + change.Weight);
        return new Cut(shortfall, plain, complemented, Math.Min(lightest, limits.TooHeavy));
    }

    /// <summary>Ranges are moved in order, by one thread at a time, while the others go on merging.</summary>
    private void MoveDown(int range, Output output)
    {
        lock (_lock)
        {
            _outputs[range] = output;
            if (_isMoving)
            {
                return;
            }

            _isMoving = true;
        }

        while (NextToMove() is var (start, length, addsState))
        {
            new Span<State>(merged + start, length).CopyTo(new Span<State>(merged + _mergedCount, length));
            (_mergedCount, _addsState) = (_mergedCount + length, _addsState || addsState);
        }
    }

    private Output? NextToMove()
    {
        lock (_lock)
        {
            _isMoving = _moved < _outputs.Length && _outputs[_moved] is not null;
            return _isMoving ? _outputs[_moved++] : null;
        }
    }

    /// <summary>A shortfall, how many states of each list lie below it, and the least weight among those.</summary>
    private readonly record struct Cut(long Shortfall, int Plain, int Complemented, long Lightest);

    private record struct Output(int Start, int Count, bool AddsState);
}
