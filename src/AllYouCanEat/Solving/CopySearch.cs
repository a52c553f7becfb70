using AllYouCanEat.Solving.Bounded;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving;

/// <summary>
/// Runs a tree on single copies, since bundles hide the counts, remainders and fees that it branches on. It takes the
/// windows of the highest trial bound for which the copies are not too many. What it finds is a true selection, and
/// what it proves holds up to that trial bound.
/// </summary>
internal sealed class CopySearch
{
    private const int MaxCopies = 1 << 18;

    /// <summary>The tree passes over the copies many times, so each needs this much of a turn's work.</summary>
    private const int WorkPerCopy = 64;

    private readonly Aggregation _problem;
    private readonly BoundedRelaxation _relaxation;
    private readonly Incumbent _incumbent;

    /// <summary>The incumbent of the copies in the windows, which leaves out those below them.</summary>
    private readonly Incumbent _ofCopies = new();
    private readonly Tree _tree;
    private readonly BufferList<Dish> _copies;
    private readonly Buffer<long> _counts;

    public CopySearch(
        Strategy strategy,
        Aggregation problem,
        BoundedRelaxation relaxation,
        Incumbent incumbent,
        Workspace workspace,
        Deadline deadline)
    {
        (_problem, _relaxation, _incumbent) = (problem, relaxation, incumbent);
        _tree = new Tree(strategy, _ofCopies, workspace, deadline);
        _copies = new BufferList<Dish>(workspace);
        _counts = new Buffer<long>(workspace);
    }

    /// <summary>Comes before a new case.</summary>
    public void Forget() => _tree.Forget();

    /// <summary>False if even the windows of the lower bound are too wide for this work.</summary>
    public bool TryRun(Methods methods, long work, long mostPlainWork)
    {
        if (HighestTrialBound(Math.Min(MaxCopies, work / WorkPerCopy)) is not { } trialBound)
        {
            return false;
        }

        var windows = _relaxation.WindowsFor(trialBound);
        var counts = _counts.First(windows.Length);
        var (target, below) = (_problem.Target, 0L);
        _copies.Clear();
        for (var type = 0; type < windows.Length; type++)
        {
            var (happiness, weight, _) = _problem.Types[type];
            counts[type] = _relaxation.Counts[type] - windows[type].Fewer;
            (target, below) = (target - (counts[type] * happiness), below + (counts[type] * weight));
            _copies.Count += (int)windows[type].Width;
            _copies.Items[^(int)windows[type].Width..].Fill(new Dish(happiness, weight));
        }

        _ofCopies.Reset(_copies.Count);
        _ofCopies.Replace(_incumbent.Cutoff + 1 - below);
        _ofCopies.Prove(_incumbent.LowerBound - below);
        try
        {
            _tree.Load(_copies.Items, Math.Max(0, target));
            _tree.Run(methods, work, mostPlainWork);
        }
        finally
        {
            if (_ofCopies.Weight + below <= _incumbent.Cutoff)
            {
                Submit(windows, counts);
            }

            _incumbent.Prove(Math.Min(_ofCopies.LowerBound + below, trialBound + 1));
        }

        return true;
    }

    private void Submit(ReadOnlySpan<Window> windows, Span<long> counts)
    {
        var isChosen = _ofCopies.IsChosen;
        for (var type = 0; type < windows.Length; isChosen = isChosen[(int)windows[type++].Width..])
        {
            counts[type] += isChosen[..(int)windows[type].Width].Count(true);
        }

        _problem.Submit(counts, _incumbent);
    }

    /// <summary>Bisects, but only until the gap is known within an eighth.</summary>
    private long? HighestTrialBound(long mostCopies)
    {
        var (low, high) = (_incumbent.LowerBound, _incumbent.Cutoff);
        if (Fits(high))
        {
            return high;
        }

        if (!Fits(low))
        {
            return null;
        }

        for (var least = low; high - low > 1 + ((low - least) / 8);)
        {
            var middle = least + (long)Math.Sqrt((low - least + 1.0) * (high - least));
            middle = Math.Clamp(middle, low + 1, high - 1);
            (low, high) = Fits(middle) ? (middle, high) : (low, middle);
        }

        return low;

        bool Fits(long trialBound)
        {
            long copies = 0;
            foreach (var window in _relaxation.WindowsFor(trialBound))
            {
                copies += window.Width;
            }

            return copies <= mostCopies;
        }
    }
}
