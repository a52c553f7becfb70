using AllYouCanEat.Goals.Restatements;
using AllYouCanEat.Solving.Cardinality;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Goals;

/// <summary>Finds the best selections of a case that allows few copies, with a search for each allowed count.</summary>
/// <remarks>
/// The count with the least bound goes next. Where reduced costs can rule selections out, it is searched up to a trial
/// cutoff just above its bound, and then up to ever higher ones.
/// </remarks>
internal sealed class FewItemsSearch
{
    /// <summary>With more copies than this, a table holds too small a part of a selection to help.</summary>
    private const int MostCopies = 32;

    private readonly CountedCase _problem;
    private readonly BestSelections _found;
    private readonly QuestionLimits _limits;
    private readonly Workspace _workspace;
    private readonly Deadline _deadline = new();
    private readonly Progress[] _counts;
    private FixedCountSearch? _search;

    private FewItemsSearch(CountedCase problem, int most, BestSelections found, QuestionLimits limits)
    {
        (_problem, _found, _limits) = (problem, found, limits);
        _workspace = new Workspace(limits.Solver.Budget, null);
        _workspace.ResetLists();
        var counts = Enumerable.Range((int)problem.Least, most + 1 - (int)problem.Least);
        _counts = [.. counts.Select(count => new Progress(count) { Work = (1 << 12) + (8L * problem.Items.Length) })];
    }

    /// <summary>Every lighter selection has been offered to the list, or is above its cutoff.</summary>
    public long Bound => _counts.Min(each => each.Bound > _found.Cutoff ? CountedCase.Infinity : each.Bound);

    /// <summary>Whether the memory budget has proven too small for this method.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>Null if the case allows too many copies, or no number of them.</summary>
    public static FewItemsSearch? For(CountedCase problem, BestSelections found, QuestionLimits limits) =>
        Math.Min(problem.Most, problem.CountCopies()) is var most && problem.Least <= most && most <= MostCopies
            ? new FewItemsSearch(problem, (int)most, found, limits)
            : null;

    /// <summary>Gives one count a turn.</summary>
    /// <param name="known">What other searches have proven of <see cref="Bound"/>.</param>
    public void Step(long known)
    {
        Array.ForEach(_counts, each => each.Bound = Math.Max(each.Bound, known));
        var next = _counts.MinBy(each => (each.Bound, each.Work))!;
        if (next.Lagrangian is not { } lagrangian)
        {
            Relax(next);
            return;
        }

        var isTrial = next.Bound + next.Margin < Math.Min(next.LastUsefulTrial, _found.Cutoff);
        var cutoff = isTrial ? next.Bound + next.Margin : _found.Cutoff;
        if (cutoff < next.Bound || Search(next, lagrangian, cutoff))
        {
            next.Bound = isTrial ? lagrangian.RoundUp(cutoff + 1) : CountedCase.Infinity;
            next.Margin = Math.Min((4 * next.Margin) + (3 * lagrangian.WeightStep), 2 * Limits.MaxValue);
        }
        else
        {
            next.Work *= 4;
        }
    }

    private void Relax(Progress progress)
    {
        var exact = _problem with { Least = progress.Count, Most = progress.Count };
        if (CountedRelaxation.Solve(exact, _limits) is not { } relaxation)
        {
            progress.Bound = CountedCase.Infinity;
            return;
        }

        var bound = relaxation.Bound;
        _found.Add(ChosenItems.Of(exact.TotalsOf(relaxation.Counts).Weight, relaxation.Counts));
        progress.Lagrangian = bound;
        progress.Bound = progress.Count == 0 ? CountedCase.Infinity : Math.Max(progress.Bound, bound.Weight);
        var largest = exact.Items.Max(item => item.Copies > 0 ? Int128.Abs(bound.ReducedCost(item)) : 0);
        progress.LastUsefulTrial = bound.Unscale(bound.Scaled + (largest * progress.Count));
    }

    /// <summary>
    /// It holds memory only while it runs, and waits for more only when it holds none, as the solver does.
    /// </summary>
    private bool Search(Progress progress, LagrangianBound bound, long cutoff)
    {
        var items = _problem.Items;
        _search ??= new FixedCountSearch(
            items, ItemOrder.Of(items, _counts[^1].Count), _found, _workspace, _deadline);
        _deadline.Start(_limits.TimeLeft, _limits.FreeWorkLeft, _limits.Cancellation);
        _deadline.Attach(_limits.Solver.Threads);
        try
        {
            // All memory is taken before any selection is offered, so an attempt that is refused some leaves no trace.
            for (; ; _deadline.Rewind())
            {
                try
                {
                    return _search.Run(progress.Count, bound, progress.Bound, cutoff, progress.Work);
                }
                catch (LimitReachedException limit)
                {
                    if (!CanTryAgain(limit.Reason))
                    {
                        return false;
                    }
                }
            }
        }
        finally
        {
            _deadline.Detach();
            _workspace.FreeAll();
            _limits.Spend(_deadline.Work);
        }
    }

    private bool CanTryAgain(StopReason reason)
    {
        if (reason == StopReason.MemoryLimit && !_workspace.WasCrowdedOut)
        {
            _workspace.FreeBuffers();
            HasGivenUp = !_workspace.TryShortenLists();
            return !HasGivenUp;
        }

        var hasMemory = reason == StopReason.MemoryLimit && _workspace.WaitForMore(_deadline);
        _limits.Stop(hasMemory ? StopReason.None : StopReason.TimeLimit);
        return hasMemory;
    }

    /// <summary>How far the search for one count has come.</summary>
    private sealed class Progress(int count)
    {
        public int Count => count;

        public LagrangianBound? Lagrangian { get; set; }

        public long Bound { get; set; } = -Limits.MaxValue;

        /// <summary>How far above the bound the next trial cutoff is.</summary>
        public long Margin { get; set; }

        /// <summary>From this cutoff on, reduced costs rule out little.</summary>
        public long LastUsefulTrial { get; set; }

        /// <summary>What its next turn may spend.</summary>
        public long Work { get; set; }
    }
}
