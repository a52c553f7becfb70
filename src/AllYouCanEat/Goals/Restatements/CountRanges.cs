using AllYouCanEat.Solving.Cardinality;

namespace AllYouCanEat.Goals.Restatements;

/// <summary>The least and the most count of each item in a depth-first search, which can undo its changes.</summary>
internal sealed class CountRanges(CountedCase problem)
{
    private readonly (int Least, int Most)[] _ranges = Array.ConvertAll(problem.Items, item => (0, item.Copies));
    private readonly Stack<(int Index, int Least, int Most)> _undo = new();

    /// <summary>Grows with each change.</summary>
    public int Changes => _undo.Count;

    /// <summary>The totals of the least counts.</summary>
    public Totals Taken { get; private set; }

    public (int Least, int Most) this[int index] => _ranges[index];

    public void Narrow(int index, int least, int most)
    {
        if (_ranges[index] != (least, most))
        {
            _undo.Push((index, _ranges[index].Least, _ranges[index].Most));
            Set(index, least, most);
        }
    }

    public void UndoTo(int changes)
    {
        while (_undo.Count > changes)
        {
            var (index, least, most) = _undo.Pop();
            Set(index, least, most);
        }
    }

    /// <summary>Of some items, those that can have more than their least count, and the case of those copies.</summary>
    public (int[] Indexes, CountedCase Case) Open(int[] indexes)
    {
        var room = problem.Most - Taken.Count;
        indexes = Array.FindAll(indexes, index => OpenCopies(index) > 0);
        return (indexes, problem.After(Taken, Array.ConvertAll(indexes, OpenItem)));

        int OpenCopies(int index) => (int)Math.Clamp(room, 0, _ranges[index].Most - _ranges[index].Least);

        Item OpenItem(int index) => problem.Items[index] with { Copies = OpenCopies(index) };
    }

    /// <summary>The whole selection that has these counts of the open items.</summary>
    public int[] Complete(int[] indexes, int[] counts)
    {
        var whole = Array.ConvertAll(_ranges, range => range.Least);
        for (var i = 0; i < indexes.Length; i++)
        {
            whole[indexes[i]] += counts[i];
        }

        return whole;
    }

    private void Set(int index, int least, int most)
    {
        Taken = Taken.Plus(problem.Items[index], least - _ranges[index].Least);
        _ranges[index] = (least, most);
    }
}
