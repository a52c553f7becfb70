using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>The dishes at Start up to End of a grouping, which are alike in some way.</summary>
/// <param name="Start">The place of the first.</param>
/// <param name="End">The place after the last.</param>
/// <param name="Size">What each adds to a selection's state in the diagram.</param>
/// <param name="IsCounted">Whether the search branches on how many of them are taken.</param>
internal readonly record struct Kind(int Start, int End, long Size, bool IsCounted = true)
{
    public int Length => End - Start;

    public Span<OpenDish> Of(Span<OpenDish> dishes) => dishes[Start..End];
}

/// <summary>
/// The undecided dishes, sorted into kinds. Any grouping gives the right answer. In a good one, counts of the kinds
/// that have the same state are interchangeable, and a selection's counts nearly settle its weight.
/// </summary>
internal sealed class Grouping(Workspace workspace, Deadline deadline)
{
    private readonly BufferList<OpenDish> _dishes = new(workspace);

    /// <summary>Anyone may reorder the dishes of a kind.</summary>
    public Span<OpenDish> Dishes => _dishes.Items;

    public Deadline Deadline => deadline;

    public BufferList<Kind> Kinds { get; } = new(workspace);

    /// <summary>States that are about this close count as the same.</summary>
    public long Tolerance { get; set; }

    /// <summary>If not 0, sizes and states are remainders by this. There is then no tolerance.</summary>
    public long Modulus { get; set; }

    /// <summary>Whether those are remainders of weight, and not of happiness.</summary>
    public bool StateIsWeight { get; set; }

    public void Start(ReadOnlySpan<OpenDish> dishes)
    {
        (_dishes.Count, Tolerance, Modulus, StateIsWeight) = (dishes.Length, 0, 0, false);
        dishes.CopyTo(Dishes);
        Kinds.Clear();
    }

    /// <summary>Largest first.</summary>
    public void Sort<TMeasure>(TMeasure measure)
        where TMeasure : struct, IMeasure => Partition.Sort(Dishes, new LargestFirst<TMeasure>(measure), deadline);
}
