using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// Finds the selections after a case's best one. Only the subproblem with the least bound is worked on.
/// </summary>
/// <param name="partition">The case's.</param>
/// <param name="root">The case, with its best selection.</param>
/// <param name="wanted">The most selections that will be asked for.</param>
/// <param name="firstWork">The work of a subproblem's first attempt. It grows fourfold with each attempt.</param>
/// <param name="limits">Those of the whole question.</param>
internal sealed class SubproblemQueue(
    LawlerPartition partition, Subproblem root, int wanted, long firstWork, QuestionLimits limits)
{
    private const int NumbersOfAnEntry = 64;

    /// <summary>
    /// Among equal bounds a proven selection comes first, as attempt 0. Then comes what has had the fewest attempts,
    /// and then what has the most open items, which is the likeliest to hold a tie.
    /// </summary>
    private readonly PriorityQueue<object, (long Bound, int Attempt, int NegatedSize)> _queue = new();

    /// <summary>The weights of the proven selections, ascending.</summary>
    private readonly List<long> _lightest = [root.Result.Weight];

    /// <summary>The subproblem of the last selection given, until its children are in the queue.</summary>
    private Subproblem? _last = root;

    /// <summary>No selection that is needed and has not been given weighs less.</summary>
    public long Bound =>
        _last?.Result.Weight ?? (_queue.TryPeek(out _, out var priority) ? priority.Bound : CountedCase.Infinity);

    /// <summary>A heavier selection is not needed, since enough are known that are no heavier than it.</summary>
    private long Cutoff => _lightest.Count < wanted ? Limits.MaxValue : _lightest[wanted - 1] - 1;

    /// <summary>Does some work, and gives the next selection if that has proven it. The bound must be finite.</summary>
    public ChosenItems? Step()
    {
        if (_last is { } parent)
        {
            Add(partition.ChildrenOf(parent));
            _last = null;
            return null;
        }

        _queue.TryDequeue(out var next, out var priority);
        switch (next)
        {
            case Subproblem { Result.Counts: not null } solved:
                return partition.BestOf(_last = solved);
            case Subproblem open:
                var work = firstWork << Math.Min(2 * (priority.Attempt - 1), 62 - (int)long.Log2(firstWork));
                var searched = partition.Solve(open, limits, new SearchLimit(work, Cutoff));
                Add(limits.Reason == StopReason.None ? searched : open, priority.Attempt + 1);
                break;
            case ChildRange children when children.End - children.Start > 1:
                var (first, second) = partition.Halve(children);
                Add(first);
                Add(second);
                break;
            case ChildRange pair:
                var (fewer, more) = partition.Separate(pair);
                Add(fewer, attempt: 1);
                Add(more, attempt: 1);
                break;
        }

        return null;
    }

    private void Add(ChildRange children)
    {
        limits.Spend(1 + children.End - children.Start);
        Enqueue(children, children.Bound, attempt: 1, children.Parent.Indexes.Length - children.Start);
    }

    private void Add(Subproblem subproblem, int attempt)
    {
        var (best, size) = (subproblem.Result, subproblem.Indexes.Length);
        if (best.Counts is null)
        {
            Enqueue(subproblem, best.Bound, attempt, size);
        }
        else if (best.Weight <= Cutoff)
        {
            _lightest.Insert(_lightest.FindLastIndex(other => other <= best.Weight) + 1, best.Weight);
            limits.CountKept(2L * size);
            Enqueue(subproblem, best.Weight, attempt: 0, size);
        }
    }

    private void Enqueue(object entry, long bound, int attempt, int size)
    {
        if (bound < CountedCase.Infinity)
        {
            var capacity = _queue.Capacity;
            _queue.Enqueue(entry, (bound, attempt, -size));
            limits.CountKept((long)NumbersOfAnEntry * (_queue.Capacity - capacity));
        }
    }
}
