using System.Runtime.CompilerServices;
using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>
/// The dishes on one side of the break that the search has not reached, nearest in efficiency first. They are sorted
/// only as they come up (Pisinger, 1997), and those that the bound decides are dropped before that.
/// </summary>
internal sealed class NonCoreDishes(bool isTaken, Workspace workspace)
{
    /// <summary>Every dish is compared with each fathomed complement, so only the latest are kept.</summary>
    private readonly CoreComplement[] _fathomed = new CoreComplement[256];
    private int _fathomedCount;
    private long _discount;
    private CoreComplement? _nearest;

    /// <summary>A stack with the nearest run on top.</summary>
    public BufferList<Run> Runs { get; } = new(workspace);

    /// <summary>
    /// The discounted weight per unit of happiness of the nearest dish, if any, as of the last <see cref="Settle"/>.
    /// </summary>
    public double? NearestSlope => (double?)_nearest?.DiscountedWeight / _nearest?.Happiness;

    /// <summary>At least all the weight that this side can still drop, or all the happiness that it can add.</summary>
    public long Reserve { get; private set; }

    public void Start(long discount, long reserve)
    {
        (_fathomedCount, _discount, _nearest, Reserve) = (0, discount, null, reserve);
    }

    public bool TryTake(Span<OpenDish> dishes, in Relaxation relaxation, long cutoff, out CoreComplement complement)
    {
        Settle(dishes, relaxation, cutoff);
        complement = _nearest.GetValueOrDefault();
        if (_nearest is null)
        {
            return false;
        }

        SkipOne();
        Settle(dishes, relaxation, cutoff);
        return true;
    }

    /// <summary>Sorts and skips until the nearest dish is one that may be worth complementing.</summary>
    public void Settle(Span<OpenDish> dishes, in Relaxation relaxation, long cutoff)
    {
        while (_nearest is null && Runs.Count > 0)
        {
            var run = Runs.Items[^1];
            if (run.Length == 0)
            {
                Runs.Pop();
            }
            else if (!run.IsSorted)
            {
                run = Undecided(dishes, Runs.Pop(), relaxation, cutoff);
                var (better, worse) = Partition.Split(dishes, run, default(ByEfficiency), interest: isTaken ? 1 : 0);
                Runs.Add(isTaken ? better : worse);
                Runs.Add(isTaken ? worse : better);
            }
            else
            {
                var complement = ComplementAt(isTaken ? run.End - 1 : run.Start, dishes);
                _nearest = complement;
                if (IsDecided(dishes[complement.Place], relaxation, cutoff) || IsDominated(complement))
                {
                    SkipOne();
                }
            }
        }
    }

    /// <summary>
    /// Notes a complement that left no state. A later complement that is no better in any way is useless too: put this
    /// one in its place, and some state with neither is at least as good.
    /// </summary>
    public void NoteFathomed(in CoreComplement complement)
    {
        _fathomed[_fathomedCount++ % _fathomed.Length] = complement;

        // Have the nearest looked at again.
        _nearest = null;
    }

    /// <summary>Lists every complement that the bound leaves undecided, in no order.</summary>
    public void ListComplements(
        ReadOnlySpan<OpenDish> dishes, in Relaxation relaxation, long cutoff, BufferList<CoreComplement> complements)
    {
        complements.Clear();
        foreach (var run in Runs.Items)
        {
            for (var place = run.Start; place < run.End; place++)
            {
                if (!IsDecided(dishes[place], relaxation, cutoff))
                {
                    complements.Add(ComplementAt(place, dishes));
                }
            }
        }
    }

    private CoreComplement ComplementAt(int place, ReadOnlySpan<OpenDish> dishes)
    {
        var sign = isTaken ? -1 : 1;
        var (happiness, discounted, _, count) = dishes[place];
        return new(place, sign * happiness, sign * (discounted + (_discount * count)), sign * discounted);
    }

    private void SkipOne()
    {
        var complement = _nearest.GetValueOrDefault();
        Reserve -= isTaken ? -complement.Weight : complement.Happiness;
        ref var run = ref Runs.Items[^1];
        run = isTaken ? run with { End = run.End - 1 } : run with { Start = run.Start + 1 };
        _nearest = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsDecided(in OpenDish dish, in Relaxation relaxation, long cutoff) =>
        isTaken ? relaxation.MustTake(dish, cutoff) : relaxation.MustLeave(dish, cutoff);

    private bool IsDominated(in CoreComplement complement)
    {
        foreach (ref readonly var fathomed in _fathomed.AsSpan(0, Math.Min(_fathomedCount, _fathomed.Length)))
        {
            // One branch for three comparisons: no difference is negative.
            var signs = (fathomed.Happiness - complement.Happiness) | (complement.Weight - fathomed.Weight);
            if ((signs | (complement.DiscountedWeight - fathomed.DiscountedWeight)) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves the undecided dishes to the front. The others stay in the span, and so on their side.</summary>
    private Run Undecided(Span<OpenDish> dishes, Run run, in Relaxation relaxation, long cutoff)
    {
        var part = run.Of(dishes);
        var count = 0;
        foreach (ref var slot in part)
        {
            if (!IsDecided(slot, relaxation, cutoff))
            {
                (part[count], slot) = (slot, part[count]);
                count++;
            }
        }

        return run with { End = run.Start + count };
    }
}
