using AllYouCanEat.Solving.Cardinality;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>Finds the allowed number of copies with the least total cost, in expected linear time.</summary>
/// <param name="problem">It allows some number of the copies that it has.</param>
internal sealed class CheapestCopies(CountedCase problem)
{
    private readonly Item[] _items = problem.Items;
    private int[]? _indexes;

    /// <summary>
    /// A copy costs q * weight - p * happiness. Takes those that cost less than nothing, or else the nearest allowed
    /// number of the cheapest. Gives the threshold: the cost of the last copy taken if the number binds, or 0.
    /// </summary>
    public Int128 Take(long p, long q, int[] counts)
    {
        long negative = 0;
        for (var i = 0; i < _items.Length; i++)
        {
            negative += counts[i] = Cost(i, p, q) < 0 ? _items[i].Copies : 0;
        }

        if (problem.AllowsCount(negative))
        {
            return 0;
        }

        var wanted = Math.Clamp(negative, problem.Least, problem.Most);
        var threshold = Quickselect(p, q, ref wanted);
        for (var i = 0; i < _items.Length; i++)
        {
            var cost = Cost(i, p, q);
            counts[i] = cost < threshold ? _items[i].Copies
                : cost == threshold ? (int)Math.Min(_items[i].Copies, wanted)
                : 0;
            wanted -= cost == threshold ? counts[i] : 0;
        }

        return threshold;
    }

    private Int128 Cost(int index, long p, long q) =>
        Math.BigMul(q, _items[index].Weight) - Math.BigMul(p, _items[index].Happiness);

    /// <summary>
    /// The cost of the last of the wanted copies. Leaves the number that is wanted at just that cost.
    /// </summary>
    private Int128 Quickselect(long p, long q, ref long wanted)
    {
        var left = (_indexes ??= [.. Enumerable.Range(0, _items.Length).Where(i => _items[i].Copies > 0)]).AsSpan();
        var random = new PseudoRandom(1);
        while (true)
        {
            var pivot = Cost(left[random.Below(left.Length)], p, q);
            long cheaper = 0, equal = 0;
            int low = 0, high = left.Length;
            for (var at = 0; at < high;)
            {
                var index = left[at];
                var cost = Cost(index, p, q);
                if (cost < pivot)
                {
                    cheaper += _items[index].Copies;
                    left[at++] = left[low];
                    left[low++] = index;
                }
                else if (cost > pivot)
                {
                    left[at] = left[--high];
                    left[high] = index;
                }
                else
                {
                    equal += _items[index].Copies;
                    at++;
                }
            }

            if (low > 0 && wanted <= cheaper)
            {
                left = left[..low];
            }
            else if (wanted <= cheaper + equal)
            {
                wanted -= cheaper;
                return pivot;
            }
            else
            {
                wanted -= cheaper + equal;
                left = left[high..];
            }
        }
    }
}
