namespace AllYouCanEat.Contracts;

/// <summary>
/// A run of consecutive cases in two flat arrays, which grow only as dishes arrive. A reader adds a case's dishes and
/// then closes it.
/// </summary>
internal sealed class CaseBlock : IDisposable
{
    // Enough small cases to make a hand-over between threads cheap, and a little under a power of two, so that the
    // case that fills the block seldom doubles it.
    private const int FullSize = 16_000;

    // With its result, a case takes about as much memory as this many dishes.
    private const int CaseSize = 4;

    private readonly PooledArray<Dish> _dishes = new();
    private readonly PooledArray<(int Start, int Count, long Target)> _cases = new();
    private Dictionary<int, Solution>? _known;
    private Dictionary<int, CaseDetails>? _details;
    private int _detailsSize;
    private int _openStart;

    /// <summary>The number, in the whole input, of the first case. It is set before the block is read.</summary>
    public int FirstNumber { get; set; }

    /// <summary>The number of closed cases.</summary>
    public int Count { get; private set; }

    public int DishCount { get; private set; }

    /// <summary>The memory that the contents take, counted in dishes.</summary>
    public int Size => DishCount + (Count * CaseSize) + _detailsSize;

    public bool HasDetails => _details is not null;

    /// <summary>Never true inside a case, so a case is never split between blocks.</summary>
    public bool IsFull { get; private set; }

    public int OpenDishCount => DishCount - _openStart;

    /// <summary>The sums over the open case's dishes, which the reader holds to their limit.</summary>
    public Dish OpenTotal { get; private set; }

    /// <summary>The index, among all the block's dishes, of a case's first.</summary>
    public int StartOf(int index) => _cases.Items[index].Start;

    public ReadOnlySpan<Dish> DishesOf(int index) => DetailsOf(index) is { } details
        ? details.Question.Dishes.Span
        : _dishes.Items.AsSpan(StartOf(index), _cases.Items[index].Count);

    public long TargetOf(int index) => _cases.Items[index].Target;

    public CaseDetails? DetailsOf(int index) => _details?.GetValueOrDefault(index);

    /// <summary>A case as an object that outlasts the block.</summary>
    public Question QuestionOf(int index) =>
        DetailsOf(index)?.Question ?? new Question(DishesOf(index).ToArray(), Goal.Target, TargetOf(index));

    /// <summary>Room for the next dishes, to be filled and then passed to <see cref="Commit"/>.</summary>
    public Span<Dish> Reserve(int count)
    {
        _dishes.EnsureLength(DishCount + count, DishCount);
        return _dishes.Items.AsSpan(DishCount, count);
    }

    public void Commit(int count)
    {
        var (happiness, weight) = OpenTotal;
        foreach (var dish in _dishes.Items.AsSpan(DishCount, count))
        {
            happiness += dish.Happiness;
            weight += dish.Weight;
        }

        OpenTotal = new Dish(happiness, weight);
        DishCount += count;
    }

    public void Add(Dish dish)
    {
        Reserve(1)[0] = dish;
        Commit(1);
    }

    public void CloseCase(long target)
    {
        _cases.EnsureLength(Count + 1, Count);
        _cases.Items[Count++] = (_openStart, OpenDishCount, target);
        _openStart = DishCount;
        OpenTotal = default;
        IsFull = Size >= FullSize;
    }

    /// <summary>Adds a case whose question holds its own dishes. No dish may be open.</summary>
    public void AddCase(CaseDetails details)
    {
        (_details ??= [])[Count] = details;
        _detailsSize += details.Size;
        CloseCase(details.Question.Amount);
    }

    /// <summary>Empties the open case.</summary>
    public Dish[] TakeOpenDishes()
    {
        var dishes = _dishes.Items[_openStart..DishCount];
        (DishCount, OpenTotal) = (_openStart, default);
        return dishes;
    }

    /// <summary>Gives a closed case its result, so that it is not solved again.</summary>
    public void SetKnown(int index, Solution result) => (_known ??= [])[index] = result;

    public Solution? KnownOf(int index) => _known?.GetValueOrDefault(index);

    public void Clear()
    {
        (_known, _details, _detailsSize) = (null, null, 0);
        _dishes.DropIfWasteful(DishCount);
        Count = DishCount = _openStart = 0;
        IsFull = false;
    }

    public void Dispose()
    {
        _dishes.Dispose();
        _cases.Dispose();
    }
}
