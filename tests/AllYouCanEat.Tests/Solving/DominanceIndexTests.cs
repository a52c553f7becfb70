using AllYouCanEat.Solving.MeetInTheMiddle;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Solving;

public class DominanceIndexTests
{
    /// <summary>Seven levels of clusters use up the memory for dividing cells.</summary>
    [Theory]
    [InlineData(1, 4)]
    [InlineData(1000, 4)]
    [InlineData(Limits.MaxValue, 4)]
    [InlineData(Limits.MaxValue, 7)]
    public void Sums_in_clusters_within_clusters_answer_as_a_plain_scan_does(long width, int levels)
    {
        var random = new Random(1);
        var index = new DominanceIndex(new Workspace(MemoryBudget.Shared, null));
        long Clustered(int noise) => Math.Min(width - 1, random.Next(noise) + Enumerable.Range(0, levels)
            .Sum(level => random.Next(levels > 4 ? 2 : 3) * (width / 4 >> (level * 56 / levels))));
        for (var round = 0; round < 20; round++)
        {
            var sums = Enumerable.Range(0, random.Next(500))
                .Select(_ => Clustered(noise: 1 + (2 * round)))
                .Select(position => new PairSum(position, random.Next(5) - position))
                .ToArray();
            index.Reserve(sums.Length);
            index.Build(sums, width, lightestBefore: 3);

            for (var i = 0; i < 200; i++)
            {
                var query = new PairSum(Math.Max(0, Clustered(noise: 50) - 2), Weight: 7);
                var before = sums.Where(sum => sum.Position <= query.Position);
                var total = query.Weight + before.Select(sum => sum.Weight).Append(3).Min();

                Assert.Equal(query with { Weight = total }, index.FindLightest([query], limit: total + 1));
                Assert.Null(index.FindLightest([query], limit: total));
            }
        }
    }
}
