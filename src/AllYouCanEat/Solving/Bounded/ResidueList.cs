using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounded;

/// <summary>
/// A <see cref="StateList"/> beside a dish, the period, of which any whole number may be added or dropped. Each state
/// has as many periods as leave its shortfall a residue: from 0 up to the period's happiness. Its bound term holds the
/// number of those periods.
/// </summary>
internal sealed class ResidueList(Workspace workspace, Deadline deadline)
{
    private readonly Buffer<State> _shifted = new(workspace);
    private Buffer<State> _current = new(workspace);
    private Buffer<State> _next = new(workspace);
    private Dish _period;
    private bool _keepsEveryTotal;

    public TraceStore Traces { get; } = new(workspace);

    public int Count { get; private set; }

    public Span<State> States => _current.First(Count);

    /// <summary>Takes the shortfall and weight of a selection.</summary>
    /// <remarks>
    /// If the number of periods is limited, a state can stand in only for one with as many. The list then keeps the
    /// lightest state of every total, and its weights are in no order.
    /// </remarks>
    public void Start(Dish period, bool isLimited, long shortfall, long weight)
    {
        Traces.Clear();
        (_period, _keepsEveryTotal, Count) = (period, isLimited, 1);
        States[0] = Reduce(shortfall, weight);
    }

    /// <summary>Adds each state again with a change, unless Dantzig's bound then exceeds the trial bound.</summary>
    public void Extend(int place, long happiness, long weight, long trialBound)
    {
        deadline.Spend(2 + Count);
        var states = States;
        var change = Reduce(-happiness, weight) with { Trace = Traces.Begin(place, states) };
        var wrapped = change with
        {
            Shortfall = change.Shortfall - _period.Happiness,
            Weight = change.Weight + _period.Weight,
            BoundTerm = change.BoundTerm + 1,
        };
        var firstWrapped = 1 + StateList.LightestWithin(states, -wrapped.Shortfall - 1);
        var shifted = _shifted.Blank(Count + 1);
        var count = Shift(states[firstWrapped..], wrapped, trialBound, shifted);
        count += Shift(states[..firstWrapped], change, trialBound, shifted[count..]);
        if (count > 0)
        {
            var merged = _next.Blank(Count + count);
            Count = _keepsEveryTotal
                ? MergeTotals(states, shifted[..count], merged)
                : Merge(states, shifted[..count], merged);
            (_current, _next) = (_next, _current);
        }
    }

    /// <summary>Of two equal states, the one without the change is kept.</summary>
    private static int Merge(ReadOnlySpan<State> plain, ReadOnlySpan<State> shifted, Span<State> merged)
    {
        var (count, lightest) = (0, long.MaxValue);
        for (int i = 0, j = 0; i < plain.Length || j < shifted.Length;)
        {
            var isPlain = j == shifted.Length || (i < plain.Length && (plain[i].Shortfall < shifted[j].Shortfall
                || (plain[i].Shortfall == shifted[j].Shortfall && plain[i].Weight <= shifted[j].Weight)));
            ref readonly var state = ref isPlain ? ref plain[i++] : ref shifted[j++];
            if (state.Weight < lightest)
            {
                (merged[count++], lightest) = (state, state.Weight);
            }
        }

        return count;
    }

    private static int MergeTotals(ReadOnlySpan<State> plain, ReadOnlySpan<State> shifted, Span<State> merged)
    {
        var (count, i, j) = (0, 0, 0);
        while (i < plain.Length && j < shifted.Length)
        {
            var order = plain[i].Shortfall - shifted[j].Shortfall;
            order = order == 0 ? plain[i].BoundTerm - shifted[j].BoundTerm : order;
            merged[count++] = order < 0 || (order == 0 && plain[i].Weight <= shifted[j].Weight) ? plain[i] : shifted[j];
            (i, j) = (i + (order <= 0 ? 1 : 0), j + (order >= 0 ? 1 : 0));
        }

        var rest = i < plain.Length ? plain[i..] : shifted[j..];
        rest.CopyTo(merged[count..]);
        return count + rest.Length;
    }

    private int Shift(ReadOnlySpan<State> states, State change, long trialBound, Span<State> shifted)
    {
        var slope = (double)_period.Weight / _period.Happiness;
        var (bound, count) = (new StateBound(slope, slope), 0);
        foreach (ref readonly var state in states)
        {
            var (shortfall, weight) = (state.Shortfall + change.Shortfall, state.Weight + change.Weight);
            shifted[count] = new(shortfall, weight, state.BoundTerm + change.BoundTerm, state.Trace | change.Trace);
            count += bound.RuleOut(shortfall, trialBound - weight) ? 0 : 1;
        }

        return count;
    }

    private State Reduce(long shortfall, long weight)
    {
        var (periods, residue) = Math.DivRem(shortfall, _period.Happiness);
        (periods, residue) = residue < 0 ? (periods - 1, residue + _period.Happiness) : (periods, residue);
        return new State(residue, weight + (periods * _period.Weight), periods, 0);
    }
}
