namespace AllYouCanEat.Contracts;

/// <summary>The results of a block of cases. Any thread may store one, and each is stored once.</summary>
/// <param name="keepsDishes">Whether a judge case's chosen dishes are wanted.</param>
internal sealed class ResultBlock(bool keepsDishes) : IDisposable
{
    private readonly PooledArray<Result> _results = new();

    // A judge case's chosen dishes lie at the same offset as its dishes do in the case block.
    private readonly PooledArray<int> _chosen = new();
    private Solution[]? _solutions;

    public CaseBlock Cases { get; } = new();

    /// <summary>Makes room for the results, once the cases have been read.</summary>
    public void Open()
    {
        _results.EnsureLength(Cases.Count);
        _results.Items.AsSpan(0, Cases.Count).Clear();
        _chosen.DropIfWasteful(Cases.DishCount);
        _chosen.EnsureLength(keepsDishes ? Cases.DishCount : 0);
        _solutions = Cases.HasDetails ? new Solution[Cases.Count] : null;
    }

    /// <summary>Stores a judge case's result, with no allocation.</summary>
    public void Store(int index, in Outcome outcome, ReadOnlySpan<int> chosen)
    {
        ref var result = ref _results.Items[index];
        result.Outcome = outcome;
        if (keepsDishes)
        {
            chosen.CopyTo(_chosen.Items.AsSpan(Cases.StartOf(index)));
            result.ChosenCount = chosen.Length;
        }

        Volatile.Write(ref result.IsStored, true);
    }

    public void Store(int index, Solution solution)
    {
        var isJudgeCase = Cases.DetailsOf(index) is null;
        _solutions?[index] = solution;
        Store(index, solution.Outcome, isJudgeCase ? solution.Chosen : []);
    }

    public bool IsStored(int index) => Volatile.Read(ref _results.Items[index].IsStored);

    public ref readonly Outcome OutcomeOf(int index) => ref _results.Items[index].Outcome;

    public ReadOnlySpan<int> ChosenOf(int index) => _solutions?[index] is { } solution ? solution.Chosen
        : keepsDishes ? _chosen.Items.AsSpan(Cases.StartOf(index), _results.Items[index].ChosenCount)
        : [];

    public Solution SolutionOf(int index) =>
        _solutions?[index] ?? new Solution(OutcomeOf(index), ChosenOf(index).ToArray());

    public void Clear()
    {
        _solutions = null;
        Cases.Clear();
    }

    public void Dispose()
    {
        Cases.Dispose();
        _results.Dispose();
        _chosen.Dispose();
    }

    private struct Result
    {
        public Outcome Outcome;
        public int ChosenCount;
        public bool IsStored;
    }
}
