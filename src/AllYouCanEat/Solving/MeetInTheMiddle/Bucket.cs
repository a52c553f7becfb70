using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.MeetInTheMiddle;

/// <summary>
/// The sums of two lists whose shortfalls lie in one range, which is kept so narrow that they fit in the cache. It
/// moves up through all the sums, and each state of the outer list keeps a cursor into the inner one.
/// </summary>
internal sealed class Bucket(Workspace workspace, Deadline deadline)
{
    private const int Size = 1 << 14;
    private const int MaxStretch = 32;

    private readonly DominanceIndex _index = new(workspace);
    private Buffer<int> _cursors = new(workspace);
    private Buffer<int> _nextCursors = new(workspace);
    private long _start;
    private long _width;
    private long _lightest;
    private int _size;
    private int _count;

    /// <summary>The least shortfall of the sums that are yet to come.</summary>
    public long End { get; private set; }

    /// <summary>Readies for the sums from a shortfall on.</summary>
    public void Start(ReadOnlySpan<State> inner, ReadOnlySpan<State> outer, long from)
    {
        var cursors = _cursors.First(outer.Length);
        for (var i = 0; i < outer.Length; i++)
        {
            cursors[i] = StateList.LightestWithin(inner, from - 1 - outer[i].Shortfall) + 1;
        }

        _lightest = StateList.LightestPair(inner, outer, from - 1).Weight;
        _size = Math.Max(2 * outer.Length, Math.Min(Size, Math.Min(2 * inner.Length, workspace.MaxStates)));

        // The first guess at a width is from the middle of the inner list, and is mended from bucket to bucket.
        var sample = inner[inner.Length * 17 / 32].Shortfall - inner[inner.Length / 2].Shortfall;
        (End, _width) = (from, Width(32.0 * sample / inner.Length * _size / outer.Length));
    }

    /// <summary>Moves on to the next sums.</summary>
    public void Advance(ReadOnlySpan<State> inner, ReadOnlySpan<State> outer)
    {
        // One shortfall has at most a sum for each outer state, so a width of one always fits.
        _start = End;
        while (!TryGather(inner, outer))
        {
            _width = Width(_width / 4.0);
        }

        (_cursors, _nextCursors) = (_nextCursors, _cursors);
        _index.Take(_count, _width, _lightest);
        (_lightest, _width) = (_index.Lightest, Width(_width * Math.Min(4, (double)_size / (_count + 1))));
    }

    /// <summary>
    /// Moves each cursor of two other lists down past the sums that the indexed sums serve. Gives the one that makes
    /// the lightest selection with an indexed sum, if that is below the weight. It breaks off if the work passes the
    /// mark.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public (int Inner, int Outer)? Query(
        ReadOnlySpan<State> inner, ReadOnlySpan<State> outer, Span<int> cursors, long slack, long below, long untilWork)
    {
        var (span, work) = (End - _start, 0);
        var stretch = Math.Min(MaxStretch, 1 + (_size / outer.Length));
        (int, int)? best = null;
        for (var j = 0; j < outer.Length && deadline.Work < untilWork; j++)
        {
            Prefetch(inner, cursors[Math.Min(j + 1, outer.Length - 1)] + 1 - stretch, stretch);
            var (allowance, limit, i) = (slack - _start - outer[j].Shortfall, below - outer[j].Weight, cursors[j]);
            for (; (i = _index.Skip(inner, i, allowance, limit)) >= 0 && allowance - inner[i].Shortfall < span; i--)
            {
                var weight = _index.LightestWithin(allowance - inner[i].Shortfall) + inner[i].Weight;
                if (weight < limit)
                {
                    (best, limit, below) = ((i, j), weight, weight + outer[j].Weight);
                }

                // Beyond the cells all meet the same indexed sum, and this one is the lightest of them.
                if (allowance - inner[i].Shortfall >= _index.Width)
                {
                    work += cursors[j] - i;
                    i = cursors[j] = FirstAbove(inner[..i], allowance - span);
                }
            }

            work += 1 + cursors[j] - i;
            cursors[j] = i;
            if (work > Size)
            {
                deadline.Spend(work / 2);
                work = 0;
            }
        }

        deadline.Spend(1 + (work / 2));
        return best;
    }

    /// <summary>Each cursor reads a short stretch of a long list, too short for the processor to foresee.</summary>
    private static unsafe void Prefetch(ReadOnlySpan<State> states, int from, int count)
    {
        var (first, end) = (Math.Max(0, from), Math.Min(states.Length, from + count));
        for (var i = first; Sse.IsSupported && i < end; i += 2)
        {
            Sse.Prefetch0(Unsafe.AsPointer(in states[i]));
        }
    }

    /// <summary>Searches from the end, since the first state that is short by more is mostly near it.</summary>
    private static int FirstAbove(ReadOnlySpan<State> states, long shortfall)
    {
        var start = states.Length;
        for (var step = 16; start > 0 && states[start - 1].Shortfall > shortfall; step *= 4)
        {
            start = Math.Max(0, start - step);
        }

        return start + 1 + StateList.LightestWithin(states[start..], shortfall);
    }

    private static long Width(double width) => (long)Math.Clamp(width, 1, Limits.MaxValue);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryGather(ReadOnlySpan<State> inner, ReadOnlySpan<State> outer)
    {
        var sums = _index.Unsorted(2 * _size);
        var cursors = _cursors.First(outer.Length);
        var nextCursors = _nextCursors.First(outer.Length);
        var stretch = Math.Min(MaxStretch, 1 + (_size / outer.Length));
        var (count, width, next) = (0, _width, StateList.Heavy);
        for (var j = 0; j < outer.Length; j++)
        {
            Prefetch(inner, cursors[Math.Min(j + 1, outer.Length - 1)], stretch);
            var (offset, weight, i) = (outer[j].Shortfall - _start, outer[j].Weight, cursors[j]);
            for (; (uint)i < (uint)inner.Length; i++)
            {
                var shortfall = offset + inner[i].Shortfall;
                if (shortfall >= width)
                {
                    next = Math.Min(next, shortfall);
                    break;
                }

                if ((uint)count >= (uint)sums.Length)
                {
                    deadline.Spend(count);
                    return false;
                }

                sums[count++] = new PairSum(shortfall, weight + inner[i].Weight);
            }

            nextCursors[j] = i;
        }

        deadline.Spend(outer.Length + count);
        (_count, End) = (count, _start + next);
        return true;
    }
}
