namespace AllYouCanEat.Solving.Cardinality;

/// <summary>
/// The lightest distinct selections found so far, lightest first. Equal weights stay in order of finding.
/// </summary>
internal sealed class BestSelections(int capacity)
{
    private readonly List<ChosenItems> _selections = [];

    public int Count => _selections.Count;

    /// <summary>The most that a selection can weigh and still be added.</summary>
    public long Cutoff => Count == capacity ? _selections[^1].Weight - 1 : Limits.MaxValue;

    public ChosenItems this[int rank] => _selections[rank];

    public void Add(ChosenItems selection)
    {
        if (selection.Weight <= Cutoff && !_selections.Exists(selection.IsSameAs))
        {
            _selections.Insert(_selections.FindLastIndex(other => other.Weight <= selection.Weight) + 1, selection);
            if (Count > capacity)
            {
                _selections.RemoveAt(capacity);
            }
        }
    }
}
