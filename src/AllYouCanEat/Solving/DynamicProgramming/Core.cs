using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>
/// Dynamic programming outward from the break dish (Pisinger, 1997). Each step takes in the nearest dish of one
/// side. When no state or no dish is left, nothing beats the best selection seen. It works on a copy of the
/// problem, so that reductions and other searches may go on between its rounds.
/// </summary>
internal sealed class Core(Problem problem, Incumbent incumbent, Workspace workspace, Deadline deadline)
{
    private readonly BufferList<OpenDish> _dishes = new(workspace);
    private readonly PendingImprovement _pending = new(workspace);
    private int _decisionCount;
    private Greedy _greedy;
    private bool _addsNext;

    public NonCoreDishes Taken { get; } = new(isTaken: true, workspace);

    public NonCoreDishes Left { get; } = new(isTaken: false, workspace);

    public StateList List { get; } = new(workspace, deadline);

    /// <summary>The open dishes at their discounted weights, the greedy selection first.</summary>
    public Span<OpenDish> Dishes => _dishes.Items;

    /// <summary>The greedy selection, which every state differs from by its complements.</summary>
    public State Origin { get; private set; }

    public Relaxation Relaxation { get; private set; }

    public Grid Weights { get; private set; }

    /// <summary>The most that an improvement can weigh.</summary>
    public long Cutoff { get; private set; }

    /// <summary>The slopes of the dishes that <see cref="TryNext"/> has yet to give.</summary>
    public StateBound StateBound =>
        new(Left.NearestSlope ?? StateBound.Prohibitive, Math.Max(0, Taken.NearestSlope ?? 0));

    public bool IsSolved => Cutoff < incumbent.LowerBound;

    /// <summary>Starts a search of the selections within a limit, or of all.</summary>
    public void Start(CardinalityLimit limit = default)
    {
        deadline.Spend(problem.Dishes.Length / 2);
        _dishes.Count = problem.Dishes.Length;
        var dishes = Dishes;
        problem.Dishes.CopyTo(dishes);
        for (var i = 0; limit.Discount != 0 && i < dishes.Length; i++)
        {
            dishes[i] = dishes[i].Discounted(limit.Discount);
        }

        Taken.Runs.Clear();
        Left.Runs.Clear();
        _greedy = Greedy.Fill(dishes, problem, default(ByEfficiency), Taken.Runs, Left.Runs);
        var weight = _greedy.Weight + (limit.Discount * _greedy.Count);
        var discounted = problem.TakenWeight + _greedy.Weight + (limit.Discount * limit.Count);
        Taken.Start(limit.Discount, reserve: weight);
        Left.Start(limit.Discount, reserve: problem.Spare + _greedy.Shortfall);
        Origin = new State(_greedy.Shortfall, problem.TakenWeight + weight, discounted, 0);
        Relaxation = new Relaxation(discounted, _greedy.Shortfall, _greedy.BreakDish);
        (_decisionCount, Weights, _addsNext) = (problem.Decisions.Length, problem.Weights, true);
        Cutoff = Weights.RoundDown(incumbent.Cutoff);
        List.Start(Origin);
    }

    /// <summary>Searches until it ends, which gives true, or the work or the number of states passes a mark.</summary>
    public bool Advance(long work, int untilStates)
    {
        Cutoff = Math.Min(Cutoff, Weights.RoundDown(incumbent.Cutoff));
        var before = deadline.Work;
        try
        {
            while (!IsSolved && List.Count > 0)
            {
                if (deadline.Work - before >= work || List.Count >= untilStates)
                {
                    return false;
                }

                if (!TryNext(out var complement))
                {
                    break;
                }

                Pair(complement);
                var limits = new PruningLimits(StateBound, Cutoff, Left.Reserve, Cutoff + 1 + Taken.Reserve);
                if (!List.Extend(complement.Place, complement.Change, limits))
                {
                    (complement.Happiness > 0 ? Left : Taken).NoteFathomed(complement);
                }
            }

            return true;
        }
        finally
        {
            Publish();
        }
    }

    /// <summary>Takes the nearest dish that is worth complementing, from each side in turn.</summary>
    public bool TryNext(out CoreComplement complement)
    {
        var dishes = Dishes;
        var (side, other) = _addsNext ? (Left, Taken) : (Taken, Left);
        _addsNext = !_addsNext;
        other.Settle(dishes, Relaxation, Cutoff);
        return side.TryTake(dishes, Relaxation, Cutoff, out complement)
            || other.TryTake(dishes, Relaxation, Cutoff, out complement);
    }

    /// <summary>Tries one more complement on the state that suits it best.</summary>
    public void Pair(in CoreComplement complement)
    {
        var states = List.States;
        var best = StateList.LightestWithin(states, complement.Happiness);
        if (best >= 0 && states[best].Weight + complement.Weight <= Cutoff)
        {
            Record(states[best].Weight + complement.Weight, [(List, states[best].Trace)], complement.Place);
        }
    }

    /// <summary>
    /// Notes an improvement made of a state from each of some lists, and perhaps one more complement.
    /// </summary>
    public void Record(long weight, ReadOnlySpan<(StateList List, ulong Trace)> parts, int? place = null)
    {
        _pending.Set(weight, parts, place);
        Cutoff = weight - Weights.Step;
    }

    /// <summary>Hands the latest improvement to the incumbent.</summary>
    public void Publish() => _pending.MoveTo(incumbent, Dishes, _greedy, problem.Decisions[.._decisionCount]);

    /// <summary>Notes that every selection up to the cutoff has been ruled out.</summary>
    public void ProveExhausted() => incumbent.Prove(Cutoff + Weights.Step);
}
