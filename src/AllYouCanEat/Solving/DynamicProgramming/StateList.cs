using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>
/// The selections over some dishes that may still lead to an improvement (Nemhauser and Ullmann, 1969). Shortfall
/// ascends and weight descends, since a state that is no better than another in either is dropped.
/// </summary>
internal sealed class StateList(Workspace workspace, Deadline deadline)
{
    /// <summary>More than any weight or shortfall of two states.</summary>
    public const long Heavy = 3 * Limits.MaxValue;

    private Buffer<State> _current = new(workspace);
    private Buffer<State> _next = new(workspace);

    public TraceStore TraceStore { get; } = new(workspace);

    public int Count { get; set; }

    public Span<State> States => _current.First(Count);

    public void Start(State origin)
    {
        TraceStore.Clear();
        Count = 1;
        States[0] = origin;
    }

    /// <summary>
    /// Adds each state again with the dish at a place complemented, and drops those that cannot improve.
    /// </summary>
    /// <returns>Whether any state with the complement is left.</returns>
    public bool Extend(int place, State change, in PruningLimits limits)
    {
        deadline.Spend(Count);
        change.Trace = TraceStore.Begin(place, States);

        // With room for the next step's sentinel, a list that doubles is not copied to make some.
        var merged = _next.Blank((2 * Count) + 1);
        var states = _current.First(Count + 1);
        states[^1] = new State(4 * Limits.MaxValue, -4 * Limits.MaxValue, 0, 0);
        (Count, var addsState) = ParallelMerge.ThreadsFor(Count, deadline) is { } threads
            ? ParallelMerge.Run(states, merged, change, limits, threads)
            : Merge(ref states[0], ref states[0], ref merged[0], change, limits);
        (_current, _next) = (_next, _current);
        return addsState;
    }

    /// <summary>The index of the lightest state that is short by no more than the given amount, or -1.</summary>
    public static int LightestWithin(ReadOnlySpan<State> states, long shortfall)
    {
        var last = -1;
        for (var length = states.Length; length > 0; length /= 2)
        {
            var step = (length + 1) / 2;
            last += step & (int)((states[last + step].Shortfall - shortfall - 1) >> 63);
        }

        return last;
    }

    /// <summary>The lightest pair below a weight whose shortfalls add up to no more than the slack.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (int First, int Second, long Weight) LightestPair(
        ReadOnlySpan<State> firsts, ReadOnlySpan<State> seconds, long slack, long below = Heavy)
    {
        var best = (First: -1, Second: -1, Weight: below);
        for (int i = 0, j = seconds.Length - 1; (uint)i < (uint)firsts.Length && (uint)j < (uint)seconds.Length;)
        {
            // All ones if the pair falls short, which then steers without a branch.
            var isShort = (slack - firsts[i].Shortfall - seconds[j].Shortfall) >> 63;
            var weight = firsts[i].Weight + seconds[j].Weight;
            if (weight + (isShort & (1L << 62)) < best.Weight)
            {
                best = (i, j, weight);
            }

            i += 1 + (int)isShort;
            j += (int)isShort;
        }

        return best;
    }

    /// <summary>
    /// Most of a hard case's time is spent here, so indexes are not checked. The last state is a sentinel that is
    /// lighter than every other and short by more than any limit allows, so the loop ends there at the latest.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (int Count, bool AddsState) Merge(
        ref State plain, ref State complemented, ref State merged, in State change, in PruningLimits limits)
    {
        ref var next = ref merged;
        var (stateBound, cutoff, mostShortfall, lightest) = limits;
        var addsState = false;
        while (true)
        {
            var shortfall = complemented.Shortfall + change.Shortfall;
            var weight = complemented.Weight + change.Weight;

            // Of two states with equal totals, the one with the lower bound term is kept.
            if (plain.Shortfall < shortfall || (plain.Shortfall == shortfall && (plain.Weight < weight
                || (plain.Weight == weight && plain.BoundTerm <= complemented.BoundTerm + change.BoundTerm))))
            {
                if (plain.Weight < lightest)
                {
                    if (plain.Shortfall > mostShortfall)
                    {
                        break;
                    }

                    lightest = plain.Weight;
                    if (!stateBound.RuleOut(plain.Shortfall, cutoff - plain.BoundTerm))
                    {
                        next = plain;
                        next = ref Unsafe.Add(ref next, 1);
                    }
                }

                plain = ref Unsafe.Add(ref plain, 1);
            }
            else
            {
                if (weight < lightest)
                {
                    if (shortfall > mostShortfall)
                    {
                        break;
                    }

                    lightest = weight;
                    var boundTerm = complemented.BoundTerm + change.BoundTerm;
                    if (!stateBound.RuleOut(shortfall, cutoff - boundTerm))
                    {
                        next = new State(shortfall, weight, boundTerm, complemented.Trace | change.Trace);
                        next = ref Unsafe.Add(ref next, 1);
                        addsState = true;
                    }
                }

                complemented = ref Unsafe.Add(ref complemented, 1);
            }
        }

        return ((int)(Unsafe.ByteOffset(ref merged, ref next) / Unsafe.SizeOf<State>()), addsState);
    }
}
