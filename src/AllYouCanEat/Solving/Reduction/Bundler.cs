using System.Numerics;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Reduction;

/// <summary>
/// Of three equal dishes, two may be tied into one of double size: none, one, two or all three can still be taken.
/// Repeating this leaves about 2 log k of k equal dishes, in expected linear time.
/// </summary>
internal sealed class Bundler(Workspace workspace)
{
    private readonly Buffer<Slot> _table = new(workspace);

    public void Apply(Problem problem)
    {
        var dishes = problem.Dishes;

        // A new kind of dish uses up one dish for good, so the table is at most half full.
        var table = _table.First((int)BitOperations.RoundUpToPowerOf2((uint)(2 * dishes.Length)));
        table.Clear();
        var kept = 0;
        foreach (var next in dishes)
        {
            var dish = next;
            ref var slot = ref Find(table, dishes, dish);
            while (slot.Second > 0 && dishes[slot.Second - 1].Index >= 0)
            {
                ref var twin = ref dishes[slot.Second - 1];
                dish = problem.Bundle(dish, twin);
                twin = twin with { Index = -1 };
                slot = ref Find(table, dishes, dish);
            }

            // A second copy goes where the last one was bundled away, if there was one.
            ref var place = ref slot.First == 0 ? ref slot.First : ref slot.Second;
            place = place == 0 ? ++kept : place;
            dishes[place - 1] = dish;
        }

        var count = 0;
        foreach (var dish in dishes[..kept])
        {
            dishes[count] = dish;
            count += dish.Index >= 0 ? 1 : 0;
        }

        problem.Truncate(count);
    }

    private static ref Slot Find(Span<Slot> table, ReadOnlySpan<OpenDish> dishes, OpenDish dish)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        var hash = (int)((((ulong)dish.Happiness * Golden) + (ulong)dish.Weight) * Golden >> 40);
        while (true)
        {
            ref var slot = ref table[hash++ & (table.Length - 1)];
            if (slot.First == 0 || AreAlike(dishes[slot.First - 1], dish))
            {
                return ref slot;
            }
        }
    }

    private static bool AreAlike(OpenDish a, OpenDish b) => a.Happiness == b.Happiness && a.Weight == b.Weight;

    /// <summary>The places, from 1, of the one or two kept copies of a kind.</summary>
    private struct Slot
    {
        public int First;
        public int Second;
    }
}
