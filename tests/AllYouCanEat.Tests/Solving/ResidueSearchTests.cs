using AllYouCanEat.Solving.Bounded;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Solving;

/// <summary>Against every selection of tiny cases, with no other search to make up for a fault.</summary>
public class ResidueSearchTests
{
    [Fact]
    public void Windows_hold_every_light_selection_and_the_search_finds_the_lightest()
    {
        var (random, deadline, incumbent) = (new Random(5), new Deadline(), new Incumbent());
        var workspace = new Workspace(MemoryBudget.Shared, null);
        workspace.ResetLists();
        deadline.Start(TimeSpan.MaxValue, 0, TestContext.Current.CancellationToken);
        var problem = new Aggregation(workspace, deadline);
        var relaxation = new BoundedRelaxation(problem, workspace, deadline);
        var search = new ResidueSearch(problem, relaxation, incumbent, workspace, deadline) { Divisor = 1 };
        var relaxedBelowOptimum = 0;
        for (var i = 0; i < 4000; i++)
        {
            var (dishes, target) = Draw(random);
            incumbent.Reset(dishes.Length);
            problem.Load(dishes, target);
            relaxation.Solve();
            var all = Selections(problem.Types.ToArray(), target);
            var optimum = all.Min(selection => selection.Weight);
            var trialBound = optimum + random.Next(3);

            var windows = relaxation.WindowsFor(trialBound).ToArray();
            foreach (var (counts, _) in all.Where(selection => selection.Weight <= trialBound))
            {
                Assert.All(windows, (window, type) =>
                    Assert.InRange(counts[type] - relaxation.Counts[type], -window.Fewer, window.More));
            }

            (search.Period, search.IsLimited) = (problem.Types[relaxation.BreakType].Copy, false);
            Assert.True(search.Run(trialBound, long.MaxValue));
            Assert.InRange(search.Lightest ?? long.MaxValue, relaxation.LowerBound, optimum);
            relaxedBelowOptimum += search.Lightest < optimum ? 1 : 0;

            search.IsLimited = true;
            if (relaxation.GapTo(trialBound) < relaxation.Multiplier.Cost(0, search.Period.Weight))
            {
                Assert.True(search.Run(trialBound, long.MaxValue));
                Assert.Equal(optimum, search.Lightest);
            }
        }

        Assert.InRange(relaxedBelowOptimum, 100, 2000);
    }

    private static Case Draw(Random random)
    {
        var (fee, noise) = (random.Next(3), random.Next(1, 3));
        Dish[] dishes =
        [
            .. from happiness in Enumerable.Range(0, random.Next(2, 5)).Select(_ => random.Next(2, 25))
               let dish = new Dish(happiness, happiness + fee + random.Next(noise))
               from copy in Enumerable.Repeat(dish, random.Next(1, 6))
               select copy,
        ];
        return new Case(dishes, 1 + random.NextInt64(dishes.Sum(dish => dish.Happiness)));
    }

    /// <summary>Those that reach the target with no copy to spare.</summary>
    private static List<(long[] Counts, long Weight)> Selections(DishType[] types, long target)
    {
        List<(long[], long)> selections = [];
        var counts = new long[types.Length];
        Visit(0, -target, 0, long.MaxValue);
        return selections;

        void Visit(int type, long surplus, long weight, long smallest)
        {
            if (type == types.Length && surplus >= 0 && surplus < smallest)
            {
                selections.Add(([.. counts], weight));
            }

            for (var count = 0; type < types.Length && count <= types[type].Quantity; count++)
            {
                var (happiness, each, _) = types[type];
                counts[type] = count;
                var least = count > 0 ? Math.Min(smallest, happiness) : smallest;
                Visit(type + 1, surplus + (count * happiness), weight + (count * each), least);
            }
        }
    }
}
