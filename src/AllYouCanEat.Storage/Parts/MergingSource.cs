using AllYouCanEat.Contracts;

namespace AllYouCanEat.Storage.Parts;

/// <summary>
/// The source of a file's second reading: its cases, each with the result that is stored for it, if there is one. So
/// the usual writers make the results, whatever the format, and only easy cases are solved again.
/// </summary>
internal sealed class MergingSource(ICaseSource source, Ledger ledger, MemoryBudget memory, CancellationToken stop)
    : ICaseSource
{
    /// <summary>How many parts' results are fetched at once, each about a megabyte at most.</summary>
    private const int Batch = 8;

    private readonly Queue<LedgerEntry.Ended[]> _unfetched = new(ledger.State.Done.Values.Chunk(Batch));
    private Queue<CaseResult> _fromParts = [];
    private Queue<CaseResult>? _kept;

    public bool HasEnded => source.HasEnded;

    public int? DeclaredCases => source.DeclaredCases;

    public long BytesRead => source.BytesRead;

    public IReadOnlyList<InputWarning> Warnings => source.Warnings;

    public async ValueTask ReadAsync(CaseBlock block, CancellationToken cancellation)
    {
        await source.ReadAsync(block, cancellation);
        _kept ??= new(ledger.State.Plan.Kept is { } first ? await FetchAsync(first) : []);
        FillIn(_kept, block);
        for (FillIn(_fromParts, block); _fromParts.Count == 0 && _unfetched.Count > 0; FillIn(_fromParts, block))
        {
            var fetched = await Task.WhenAll(_unfetched.Dequeue().Select(end => FetchAsync(end.Attempt)));
            _fromParts = new(fetched.SelectMany(results => results));
        }
    }

    public void Dispose() => source.Dispose();

    private void FillIn(Queue<CaseResult> results, CaseBlock block)
    {
        while (results.TryPeek(out var next) && next.Number - block.FirstNumber is var index && index < block.Count)
        {
            results.Dequeue();
            var question = block.QuestionOf(index);
            if ((next.WasGivenUp ? AnswerWithoutSearch(question) : next.For(question)) is { } result)
            {
                block.SetKnown(index, block.KnownOf(index) is { } kept ? Solutions.Better(kept, result) : result);
            }
        }
    }

    // The first reading did as much with this case, and lived.
    private Solution AnswerWithoutSearch(Question question) => Solver
        .Answer(question, new SolverOptions { TimeLimit = TimeSpan.Zero, Memory = memory }, stop)
        .StoppedBy(ReportReason.WorkerDied);

    private Task<IReadOnlyList<CaseResult>> FetchAsync(Guid attempt) =>
        CaseResult.ReadAsync(ledger.Split.ResultsOf(attempt), stop);
}
