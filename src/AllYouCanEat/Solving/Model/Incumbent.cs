namespace AllYouCanEat.Solving.Model;

/// <summary>The lightest selection known to reach the target, and how far it may be from the optimum.</summary>
internal sealed class Incumbent
{
    private const long None = Limits.MaxValue + 1;

    private bool[] _isChosen = [];
    private int _dishCount;
    private long _bound;
    private long _reachable;

    /// <summary>
    /// The most that a selection can weigh and be of use. Until one is found, one more stands in for it.
    /// </summary>
    public long MostWanted { get; set; } = Limits.MaxValue;

    public bool HasSelection => Weight <= MostWanted;

    public long Weight { get; private set; }

    /// <summary>The cutoff: the most that an improvement that is worth finding can weigh.</summary>
    public long Cutoff => Math.Min(Weight - 1, _reachable);

    public long LowerBound => Math.Min(_bound, Weight);

    public long Gap => Weight - LowerBound;

    /// <summary>Whether the optimal weight is proven, even if no selection has it yet.</summary>
    public bool KnowsOptimum => _bound >= _reachable;

    public bool IsOptimal => _bound >= Weight;

    /// <summary>The selection, by the indexes of the dishes.</summary>
    public ReadOnlySpan<bool> IsChosen => _isChosen.AsSpan(0, _dishCount);

    /// <summary>Whether the gap is now less than an earlier one, by enough to count as progress.</summary>
    public bool HasNarrowed(long gap) => Gap < gap - (gap / 16);

    public void Reset(int dishCount)
    {
        if (_isChosen.Length < dishCount)
        {
            _isChosen = new bool[dishCount];
        }

        (_dishCount, _bound, _reachable, Weight) = (dishCount, 0, None, MostWanted + 1);
    }

    /// <summary>Notes that no improvement weighs less than the bound.</summary>
    public void Prove(long bound) => _bound = Math.Max(_bound, bound);

    /// <summary>Notes the optimal weight, so that the searches for its dishes need look at nothing heavier.</summary>
    public void ProveOptimum(long weight) => (_bound, _reachable) = (Math.Max(_bound, weight), weight);

    public void ProveOptimal() => Prove(Weight);

    /// <summary>Starts a new selection. Flag its open dishes, then call <see cref="Complete"/>.</summary>
    public Span<bool> Replace(long weight)
    {
        Weight = weight;
        var isChosen = _isChosen.AsSpan(0, _dishCount);
        isChosen.Clear();
        return isChosen;
    }

    /// <summary>Flags the dishes that reductions had closed. Newest first, since a leader may follow another.</summary>
    public void Complete(ReadOnlySpan<Decision> decisions)
    {
        for (var i = decisions.Length - 1; i >= 0; i--)
        {
            var decision = decisions[i];
            _isChosen[decision.Index] = decision.IsOutright || _isChosen[decision.Leader];
        }
    }

    /// <summary>Writes and counts the indexes of the chosen dishes, or of all if no selection was found.</summary>
    public int List(Span<int> indexes)
    {
        var isChosen = _isChosen.AsSpan(0, _dishCount);
        if (!HasSelection)
        {
            isChosen.Fill(true);
        }

        var count = 0;
        for (var i = 0; i < isChosen.Length; i++)
        {
            indexes[count] = i;
            count += isChosen[i] ? 1 : 0;
        }

        return count;
    }
}
