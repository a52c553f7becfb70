using AllYouCanEat.Contracts;
using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.DynamicProgramming;

namespace AllYouCanEat.Tests.Solving;

public class ParallelMergeTests
{
    [Theory]
    [InlineData(0, 1000)]
    [InlineData(3, 40)]
    public void A_merge_in_ranges_gives_the_states_of_a_single_merge(int idleThreads, int rounds)
    {
        var (random, threads) = (new Random(idleThreads), new ThreadBudget(idleThreads, null));
        for (var round = 0; round < rounds; round++)
        {
            var (count, step) = (random.Next(1, idleThreads == 0 ? 60 : 3000), random.Next(2, 6));
            var states = new State[count + 1];
            for (var i = 1; i < count; i++)
            {
                var shortfall = states[i - 1].Shortfall + random.Next(1, step);
                states[i] = new State(shortfall, states[i - 1].Weight - random.Next(1, step), random.Next(9), (ulong)i);
            }

            states[count] = new State(4 * Limits.MaxValue, -4 * Limits.MaxValue, 0, 0);
            var shift = random.Next(-step * count, step * count) >> random.Next(6);
            var change = new State(shift, random.Next(-2, 3) - shift, random.Next(4), 1UL << 31);
            var limits = new PruningLimits(
                default(StateBound), random.Next(14), random.Next(2 * step * count), step - random.Next(count));
            State[] single = new State[2 * count], inRanges = new State[2 * count];

            var expected = StateList.Merge(ref states[0], ref states[0], ref single[0], change, limits);
            var actual = ParallelMerge.Run(states, inRanges, change, limits, threads, rangeSize: random.Next(1, 20));

            Assert.Equal(expected, actual);
            Assert.True(single.AsSpan(0, expected.Count).SequenceEqual(inRanges.AsSpan(0, actual.Count)));
        }

        Assert.Equal(idleThreads > 0, threads.Loans > 0);
    }
}
