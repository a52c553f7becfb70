using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.MeetInTheMiddle;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Tests.Solving;

public class DominanceIndexTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    [InlineData(Limits.MaxValue)]
    public void Offers_in_clusters_within_clusters_answer_as_a_plain_scan_does(long width)
    {
        var random = new Random(1);
        var sums = new DominanceIndex(new Workspace(MemoryBudget.Shared, null));
        for (var round = 0; round < 40; round++)
        {
            long Clustered() => Enumerable.Range(0, 4).Sum(level => random.Next(3) * (width / 4 >> (level * 14)));
            var all = Enumerable.Range(0, random.Next(500))
                .Select(_ => Math.Min(width - 1, Clustered() + random.Next(1 + round)))
                .Select(shortfall => new PairSum(shortfall, random.Next(5) - shortfall))
                .ToArray();
            all.CopyTo(sums.Unsorted(all.Length));
            sums.Take(all.Length, width, lightestBefore: 3);

            for (var i = 0; i < 200; i++)
            {
                var most = Math.Max(0, Clustered() + random.Next(-2, 50));
                var lightest = all.Where(sum => sum.Shortfall <= most).Select(o => o.Weight).Append(3).Min();

                Assert.Equal(0, sums.Skip([default(State)], 0, most, limit: lightest + 1));
                Assert.Equal(lightest, sums.LightestWithin(most));
            }
        }
    }
}
