using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Lagrangian;

/// <summary>
/// Ties the complements of equal dishes into bundles of 1, 2, 4 and so on, which make up any count in far fewer
/// steps. A bundle goes by the index of its first dish. Only a case in which most dishes equal their neighbour has any.
/// </summary>
internal sealed class CopyBundles(Workspace workspace)
{
    private readonly Buffer<Link> _links = new(workspace);

    /// <summary>Two for each run of equal dishes: for the copies to add, and for those to drop.</summary>
    private readonly Buffer<Progress> _progress = new(workspace);
    private (int Dishes, int Runs) _counts;

    public bool HasCopies => 2 * _counts.Runs < _counts.Dishes;

    private Span<Link> Links => _links.First(_counts.Dishes);

    public void Load(ReadOnlySpan<Dish> dishes)
    {
        _counts = (dishes.Length, 0);
        for (var i = 0; i < dishes.Length; i++)
        {
            _counts.Runs += i == 0 || dishes[i] != dishes[i - 1] ? 1 : 0;
        }

        for (int i = 0, run = 0; HasCopies && i < dishes.Length; i++)
        {
            run += i > 0 && dishes[i] != dishes[i - 1] ? 1 : 0;
            Links[i] = new Link(run, -1);
        }
    }

    /// <summary>
    /// Bundles complements of single dishes in place. Copies that do not fit in the gap are left out.
    /// </summary>
    /// <returns>How many are left.</returns>
    public int Bundle(Span<Complement> complements)
    {
        var links = Links;
        var all = _progress.Blank(2 * _counts.Runs);
        all.Clear();
        var count = 0;
        foreach (var (index, happiness, weight, cost) in complements)
        {
            ref var progress = ref all[(2 * links[index].Run) + (happiness < 0 ? 1 : 0)];
            if (++progress.Copies * cost > Complements.FullGap)
            {
                continue;
            }

            if (int.IsPow2(progress.Copies))
            {
                (progress.Place, links[index].Next) = (count, -1);
                complements[count++] = new Complement(index, happiness, weight, cost);
                continue;
            }

            ref var bundle = ref complements[progress.Place];
            links[index].Next = bundle.Index;
            bundle = new(index, bundle.Happiness + happiness, bundle.Weight + weight, bundle.ReducedCost + cost)
            {
                Copies = bundle.Copies + 1,
            };
        }

        return count;
    }

    /// <summary>The dish after this one in its bundle, as of the last bundling, or -1.</summary>
    public int Next(int index) => HasCopies ? Links[index].Next : -1;

    public int SizeOf(int bundle)
    {
        var size = 0;
        for (var index = bundle; index >= 0; index = Next(index))
        {
            size++;
        }

        return size;
    }

    /// <summary>Complements a whole bundle, or its first few copies.</summary>
    public void Complement(int bundle, Span<bool> isChosen, int copies = int.MaxValue)
    {
        for (var index = bundle; index >= 0 && copies-- > 0; index = Next(index))
        {
            isChosen[index] ^= true;
        }
    }

    private record struct Link(int Run, int Next);

    /// <summary>The copies so far, and the place of the bundle that is being filled.</summary>
    private record struct Progress(int Copies, int Place);
}
