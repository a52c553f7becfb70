using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// The selections after a case's best one, found lazily: only the subproblem with the least bound is worked on.
/// </summary>
/// <param name="partition">The case, with its best selection.</param>
/// <param name="wanted">The most selections that will be taken.</param>
/// <param name="firstWork">What a subproblem gets in its first turn.</param>
/// <param name="limits">Those of the whole question.</param>
internal sealed class SubproblemQueue(LawlerPartition partition, int wanted, long firstWork, QuestionLimits limits)
{
    private const int NumbersOfAnEntry = 64;

    /// <summary>
    /// Among equal bounds a proven selection comes first, then what has had the fewest turns, then what has the most
    /// open items, which is the likeliest to hold a tie.
    /// </summary>
    private readonly PriorityQueue<object, (long Bound, int Turn, int Start)> _queue = new();

    /// <summary>
    /// The lightest proven weights, ascending. A selection that is not among them will never be taken.
    /// </summary>
    private readonly List<long> _lightest = [];

    private Subproblem? _lastTaken = partition.Root;

    /// <summary>No selection that has not been taken weighs less.</summary>
    public long Bound => _lastTaken?.Best.Weight
        ?? (_queue.TryPeek(out _, out var priority) ? priority.Bound : CountedCase.Infinity);

    /// <summary>Whether a selection that meets the bound can be taken.</summary>
    public bool HasNext => _lastTaken is null && _queue.TryPeek(out _, out var priority) && priority.Turn == 0;

    public int[] Take() => partition.CountsOf(_lastTaken = (Subproblem)_queue.Dequeue());

    public void Step()
    {
        if (_lastTaken is { } parent)
        {
            Add(partition.ChildrenOf(parent));
            _lastTaken = null;
            return;
        }

        _queue.TryDequeue(out var next, out var priority);
        if (next is Subproblem subproblem)
        {
            var work = firstWork << Math.Min(2 * (priority.Turn - 1), 62 - (int)long.Log2(firstWork));
            var solved = partition.Solve(subproblem, limits, work);
            Add(limits.Reason == StopReason.None ? solved : subproblem, priority.Turn + 1);
        }
        else if (next is Siblings siblings && siblings.End - siblings.Start > 1)
        {
            var (first, second) = partition.Halve(siblings);
            Add(first);
            Add(second);
        }
        else
        {
            foreach (var child in partition.Separate((Siblings)next!))
            {
                Add(child, turn: 1);
            }
        }
    }

    private void Add(Siblings siblings)
    {
        limits.Spend(1 + siblings.End - siblings.Start);
        Enqueue(siblings, siblings.Bound, turn: 1, siblings.Start);
    }

    private void Add(Subproblem subproblem, int turn)
    {
        if (subproblem.Best.Counts is not { } counts)
        {
            Enqueue(subproblem, subproblem.Best.Bound, turn, subproblem.Start);
            return;
        }

        var weight = subproblem.Best.Weight;
        var rank = _lightest.FindLastIndex(other => other <= weight) + 1;
        if (rank < wanted)
        {
            _lightest.Insert(rank, weight);
            limits.TryKeep(counts.Length);
            Enqueue(subproblem, weight, turn: 0, subproblem.Start);
        }
    }

    private void Enqueue(object entry, long bound, int turn, int start)
    {
        if (bound < CountedCase.Infinity)
        {
            var capacity = _queue.Capacity;
            _queue.Enqueue(entry, (bound, turn, start));
            limits.TryKeep((long)NumbersOfAnEntry * (_queue.Capacity - capacity));
        }
    }
}
