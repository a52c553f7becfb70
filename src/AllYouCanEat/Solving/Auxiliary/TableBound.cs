using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Auxiliary;

/// <summary>
/// Bellman's table: the least weight for each shortfall, in the window that the slopes leave open. It runs when the
/// core's states lie so close that a vector of cells costs less than the states among them. It keeps no dishes, so
/// it proves the optimal weight and leaves the other methods to find a selection with it, which is the easy half.
/// </summary>
internal sealed class TableBound(Core core, Core spareCore, Incumbent incumbent, Workspace workspace, Deadline deadline)
    : AuxiliaryMethod(firstRound: 1)
{
    private const int CellsPerState = 16;
    private const int MaxRadius = 1 << 22;

    /// <summary>The window is trimmed by this many cells at a time, whatever the processor's vectors.</summary>
    private const int Block = 16;

    /// <summary>
    /// Cells are weights less that of the origin. All the complements add up to less than half of this.
    /// </summary>
    private const int Unreached = 1 << 30;

    private readonly Buffer<int> _cells = new(workspace);

    protected override void Run(long work)
    {
        var states = core.List.States;
        var range = states[^1].Shortfall - states[0].Shortfall + 1;
        if (incumbent.KnowsOptimum || range > states.Length * (CellsPerState / 2L))
        {
            return;
        }

        spareCore.Start();
        if (Lightest(radius: (int)Math.Min(8 * range, MaxRadius), deadline.Work + (16 * work)) is { } lightest)
        {
            incumbent.ProveOptimum(lightest <= spareCore.Cutoff ? lightest : incumbent.Weight);
        }
    }

    /// <summary>The optimum, or just above the cutoff if it is more. Null if the table outgrows its bounds.</summary>
    private long? Lightest(int radius, long untilWork)
    {
        if (spareCore.Origin.Shortfall > radius)
        {
            return null;
        }

        // Cell i is for the shortfall i - radius, and the window runs from start up to end.
        var cells = _cells.First((2 * radius) + 1);
        var start = (int)spareCore.Origin.Shortfall + radius;
        var end = start + 1;
        cells[start] = 0;
        long weights = 0;
        while (start < end && spareCore.TryNext(out var complement))
        {
            deadline.Spend(1 + ((end - start) / CellsPerState));
            weights += Math.Abs(complement.Weight);
            if (weights >= Unreached / 2 || complement.Happiness > start || end - complement.Happiness > cells.Length
                || deadline.Work > untilWork)
            {
                return null;
            }

            var shift = (int)-complement.Happiness;
            cells.Slice(shift < 0 ? start + shift : end, Math.Abs(shift)).Fill(Unreached);
            var shifted = cells[(start + shift)..(end + shift)];
            Improve(shifted, cells[start..end], (int)complement.Weight, ascending: shift < 0);
            (start, end) = (Math.Min(start, start + shift), Math.Max(end, end + shift));
            var (stateBound, gap) = (spareCore.StateBound, spareCore.Cutoff - spareCore.Origin.Weight);
            while (end - start >= Block && IsFathomed(cells.Slice(start, Block), start - radius, stateBound, gap))
            {
                start += Block;
            }

            while (end - start >= Block && IsFathomed(cells[(end - Block)..end], end - Block - radius, stateBound, gap))
            {
                end -= Block;
            }
        }

        var lightest = Least(cells[start..Math.Clamp(radius + 1, start, end)]);
        return Math.Min(
            spareCore.Cutoff + 1, lightest < Unreached / 2 ? spareCore.Origin.Weight + lightest : long.MaxValue);
    }

    /// <summary>No cell is better than the block's first shortfall with its least weight.</summary>
    private static bool IsFathomed(ReadOnlySpan<int> block, int firstShortfall, StateBound stateBound, long gap) =>
        Least(block) is var least && (least >= Unreached / 2 || stateBound.RuleOut(firstShortfall, gap - least));

    private static int Least(ReadOnlySpan<int> cells)
    {
        var least = Vector128.Create(Unreached);
        foreach (var vector in MemoryMarshal.Cast<int, Vector128<int>>(cells))
        {
            least = Vector128.Min(least, vector);
        }

        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(2, 3, 0, 1)));
        var result = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2))).ToScalar();
        foreach (var cell in cells[(cells.Length & ~3)..])
        {
            result = Math.Min(result, cell);
        }

        return result;
    }

    /// <summary>The spans overlap, so it walks in the direction that reads each cell before writing it.</summary>
    private static void Improve(Span<int> cells, ReadOnlySpan<int> sources, int weight, bool ascending)
    {
        var (lanes, rest) = (Vector<int>.Count, cells.Length % Vector<int>.Count);
        var vectors = MemoryMarshal.Cast<int, Vector<int>>(ascending ? cells : cells[rest..]);
        var from = MemoryMarshal.Cast<int, Vector<int>>(ascending ? sources : sources[rest..]);
        var (direction, weights) = (ascending ? 1 : -1, new Vector<int>(weight));
        for (var i = ascending ? 0 : vectors.Length - 1; (uint)i < (uint)vectors.Length; i += direction)
        {
            vectors[i] = Vector.Min(vectors[i], from[i] + weights);
        }

        for (var i = ascending ? vectors.Length * lanes : rest - 1; (uint)i < (uint)cells.Length; i += direction)
        {
            cells[i] = Math.Min(cells[i], sources[i] + weight);
        }
    }
}
