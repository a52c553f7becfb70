using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.MeetInTheMiddle;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Solving;

/// <summary>The sweep of four lists, with buckets and chunks so small that short lists make many.</summary>
public class SweepTests
{
    private const long Unlimited = long.MaxValue / 4;

    [Theory]
    [InlineData(30, 1)]
    [InlineData(1_000_000, 1)]
    [InlineData(1000, 1_000_000_000)]
    [InlineData(Limits.MaxValue / 1000, 1)]
    public void A_sweep_from_any_position_finds_the_lightest_total(long step, long clusterGap)
    {
        var random = new Random(1);
        for (var round = 0; round < 40; round++)
        {
            var lists = new Lists(random, step, clusterGap);
            var (sums, queries) = (lists.Sums(), lists.Queries());
            var lightest = queries.Min(query => query.Weight + LightestUpTo(sums, query.Position));

            var result = lists.Sweep(new(Limits.MaxValue, long.MinValue, Unlimited), chunksAtOnce: 1);

            Assert.False(result.IsCutShort);
            Assert.Equal(Math.Min(Limits.MaxValue, lightest), result.Weight);
            if (result.Position is { } position)
            {
                var query = queries.Where(each => each.Position >= position).Min(each => each.Weight);
                Assert.Equal(lightest, query + LightestUpTo(sums, position));
            }
        }
    }

    [Theory]
    [InlineData(30, 1)]
    [InlineData(1000, 1_000_000_000)]
    public void Chunks_that_end_out_of_order_give_the_same_result_and_work(long step, long clusterGap)
    {
        var (random, cutShort) = (new Random(2), 0);
        for (var round = 0; round < 40; round++)
        {
            var lists = new Lists(random, step, clusterGap);
            var whole = new SweepGoal(Limits.MaxValue, long.MinValue, Unlimited);
            var (lightest, _, work, _) = lists.Sweep(whole, chunksAtOnce: 1);
            SweepGoal[] goals = [whole, whole with { Enough = lightest + 2 }, whole with { MaxWork = work / 2 }];
            foreach (var goal in goals)
            {
                var inOrder = lists.Sweep(goal, chunksAtOnce: 1);
                Assert.All([2, 3, 8], chunksAtOnce => Assert.Equal(inOrder, lists.Sweep(goal, chunksAtOnce)));
                cutShort += inOrder.IsCutShort ? 1 : 0;
            }
        }

        Assert.InRange(cutShort, 10, 40);
    }

    private static long LightestUpTo(PairSum[] sums, long position)
    {
        var lightest = StateList.Heavy;
        foreach (var sum in sums)
        {
            lightest = sum.Position <= position && sum.Weight < lightest ? sum.Weight : lightest;
        }

        return lightest;
    }

    private sealed class Lists
    {
        private readonly Workspace _workspace = new(MemoryBudget.Shared, maxStates: 4);
        private readonly State[][] _lists;
        private readonly long _slack;
        private readonly long _from;

        public Lists(Random random, long step, long clusterGap)
        {
            _workspace.ResetLists();
            _lists = [Draw(100), Draw(100), Draw(8), Draw(8)];
            _slack = _lists.Sum(list => list[random.Next(list.Length)].Shortfall) + random.Next(-1, 2);
            _from = random.Next(4) == 0 ? long.MinValue : random.NextInt64(2 + _lists[1][^1].Shortfall);

            State[] Draw(int most)
            {
                var states = new State[random.Next(1, most)];
                for (var i = 1; i < states.Length; i++)
                {
                    var more = 3 + random.NextInt64(step) + (random.Next(10) == 0 ? clusterGap : 0);
                    var (shortfall, weight, _, _) = states[i - 1];
                    states[i] = new State(shortfall + more, weight - more + random.Next(3), 0, 0);
                }

                return states;
            }
        }

        public PairSum[] Sums() =>
        [
            .. from b in _lists[1]
               from d in _lists[3]
               select new PairSum(b.Shortfall + d.Shortfall, b.Weight + d.Weight),
        ];

        public PairSum[] Queries() =>
        [
            .. from a in _lists[0]
               from c in _lists[2]
               select new PairSum(_slack - a.Shortfall - c.Shortfall, a.Weight + c.Weight),
        ];

        /// <summary>Takes several chunks at once, as threads would, and ends the last of them first.</summary>
        public SweepResult Sweep(SweepGoal goal, int chunksAtOnce)
        {
            SumMatrix sums = new(_workspace), queries = new(_workspace);
            sums.LoadSums(_lists[1], _lists[3]);
            queries.LoadQueries(_lists[0], _lists[2], _slack);
            var planner = new ChunkPlanner(sums, queries, _workspace);
            var search = new BucketSearch(sums, queries, _workspace);
            search.Reserve(planner.BucketSize);
            var queue = new ChunkQueue(planner.Plan(_from, goal.MaxWork).GetEnumerator(), goal);
            while (queue.HasWork)
            {
                var taken = Enumerable.Range(0, chunksAtOnce).Select(_ => queue.HandOut());
                foreach (var (number, chunk, own) in taken.OfType<(long, Chunk, SweepGoal)>().Reverse())
                {
                    queue.Complete(number, search.Run(chunk, own, goesOn: () => true));
                }
            }

            return queue.Result;
        }
    }
}
