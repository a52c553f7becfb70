namespace AllYouCanEat.Contracts;

/// <summary>A case with its result. It is a view of the batch's memory, so a sink copies what it keeps.</summary>
internal readonly struct SolvedCase(ResultBlock block, int index)
{
    /// <summary>Its place in the whole input, from 1.</summary>
    public int Number => block.Cases.FirstNumber + index;

    /// <summary>Null for a judge's case.</summary>
    public CaseDetails? Details => block.Cases.DetailsOf(index);

    /// <summary>The target, or the amount of the question's goal.</summary>
    public long Target => block.Cases.TargetOf(index);

    /// <summary>One copy of each dish.</summary>
    public ReadOnlySpan<Dish> Dishes => block.Cases.DishesOf(index);

    public ref readonly Outcome Outcome => ref block.OutcomeOf(index);

    public SolutionStatus Status => Outcome.Status;

    /// <summary>Ascending indexes into <see cref="Dishes"/>.</summary>
    public ReadOnlySpan<int> Chosen => block.ChosenOf(index);

    /// <summary>The case as an object that outlasts the batch.</summary>
    public Question ToQuestion() => block.Cases.QuestionOf(index);

    /// <summary>The whole result, as an object that outlasts the batch.</summary>
    public Solution ToSolution() => block.SolutionOf(index);
}

/// <summary>A run of consecutive cases.</summary>
internal readonly struct SolvedCases(ResultBlock block, int start, int end)
{
    public int Count => end - start;

    public SolvedCase this[int index] => new(block, start + index);
}
