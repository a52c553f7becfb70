using AllYouCanEat.Quantities;

namespace AllYouCanEat.Tests.Quantities;

/// <summary>
/// Parts that release 1.1 stored hold a case as its bundles, and their results as bits over those. So the bundles and
/// the way back must never change.
/// </summary>
public class ReleasedBundleTests
{
    /// <summary>What this test's cases give with the code of release 1.1.</summary>
    private const ulong Released = 0xFDC348F3583272A2;

    [Fact]
    public void Bundles_and_their_way_back_are_as_released()
    {
        var random = new Random(11);
        ulong hash = 0;
        for (var i = 0; i < 2000; i++)
        {
            var (range, most) = (1 << random.Next(1, 24), 1 << random.Next(1, 30));
            var dishes = new Dish[random.Next(1, 9)];
            foreach (ref var dish in dishes.AsSpan())
            {
                var happiness = random.Next(range);
                dish = new Dish(happiness, i % 3 == 0 ? random.Next(range) : happiness + (i % 3 / 2 * random.Next(3)));
            }

            var quantities = i % 10 == 1 ? [] : Array.ConvertAll(dishes, _ => random.Next(most));
            var amount = random.NextInt64((long)range * (quantities is [] ? 2 : most));
            var bundled = BundledCase.TryMake(dishes, quantities, new BoundedGoal(amount, i % 2 == 1), out _)!;
            Mix(bundled.Target);
            foreach (var (happiness, weight) in bundled.Dishes)
            {
                Mix(happiness);
                Mix(weight);
            }

            int[] chosen = [.. Enumerable.Range(0, bundled.Dishes.Length).Where(_ => random.Next(4) > 0)];
            var restored = bundled.Restore(dishes, new(SolutionStatus.Optimal, 0, 0, 0, StopReason.None), chosen);
            foreach (var number in restored.DishIndexes.Concat(restored.Counts))
            {
                Mix(number);
            }
        }

        Assert.Equal(Released, hash);

        void Mix(long number) => hash = (hash + (ulong)number + 1) * 0x9E3779B97F4A7C15;
    }
}
