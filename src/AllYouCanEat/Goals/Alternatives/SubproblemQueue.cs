using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Alternatives;

/// <summary>
/// Finds the selections after a case's best one. Only the subproblem with the least bound is worked on.
/// </summary>
/// <param name="partition">The case's.</param>
/// <param name="root">The case, with its best selection.</param>
/// <param name="wanted">The most selections that will be asked for.</param>
/// <param name="firstTurn">The work that a subproblem gets at first. Each further turn has four times as much.</param>
/// <param name="limits">Those of the whole question.</param>
internal sealed class SubproblemQueue(
    LawlerPartition partition, Subproblem root, int wanted, long firstTurn, QuestionLimits limits)
{
    private const int NumbersOfAnEntry = 64;

    /// <summary>
    /// Among equal bounds a proven selection comes first, at turn 0. Then comes what has had the fewest turns, and then
    /// what has the most open items, which is the likeliest to hold a tie.
    /// </summary>
    private readonly PriorityQueue<object, (long Bound, int Turn, int NegatedSize)> _queue = new();

    /// <summary>The weights of the proven selections, ascending.</summary>
    private readonly List<long> _lightest = [root.Best.Weight];

    /// <summary>The subproblem of the last selection given, until its children are in the queue.</summary>
    private Subproblem? _last = root;

    /// <summary>No selection that is needed and has not been given weighs less.</summary>
    public long Bound =>
        _last?.Best.Weight ?? (_queue.TryPeek(out _, out var priority) ? priority.Bound : CountedCase.Infinity);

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
            case Subproblem { Best.Counts: not null } solved:
                return partition.BestOf(_last = solved);
            case Subproblem open:
                var work = firstTurn << Math.Min(2 * (priority.Turn - 1), 62 - (int)long.Log2(firstTurn));
                var searched = partition.Solve(open, limits, new Turn(work, Cutoff));
                Add(limits.Reason == StopReason.None ? searched : open, priority.Turn + 1);
                break;
            case Siblings siblings when siblings.End - siblings.Start > 1:
                var (first, second) = partition.Halve(siblings);
                Add(first);
                Add(second);
                break;
            case Siblings pair:
                var (fewer, more) = partition.Separate(pair);
                Add(fewer, turn: 1);
                Add(more, turn: 1);
                break;
        }

        return null;
    }

    private void Add(Siblings siblings)
    {
        limits.Spend(1 + siblings.End - siblings.Start);
        Enqueue(siblings, siblings.Bound, turn: 1, siblings.Parent.Indexes.Length - siblings.Start);
    }

    private void Add(Subproblem subproblem, int turn)
    {
        var (best, size) = (subproblem.Best, subproblem.Indexes.Length);
        if (best.Counts is null)
        {
            Enqueue(subproblem, best.Bound, turn, size);
        }
        else if (best.Weight <= Cutoff)
        {
            _lightest.Insert(_lightest.FindLastIndex(other => other <= best.Weight) + 1, best.Weight);
            limits.Keep(2L * size);
            Enqueue(subproblem, best.Weight, turn: 0, size);
        }
    }

    private void Enqueue(object entry, long bound, int turn, int size)
    {
        if (bound < CountedCase.Infinity)
        {
            var capacity = _queue.Capacity;
            _queue.Enqueue(entry, (bound, turn, -size));
            limits.Keep((long)NumbersOfAnEntry * (_queue.Capacity - capacity));
        }
    }
}
