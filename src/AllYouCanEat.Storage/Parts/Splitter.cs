using AllYouCanEat.Contracts;
using AllYouCanEat.Storage.Blobs;
using AllYouCanEat.Storage.Claims;

namespace AllYouCanEat.Storage.Parts;

/// <summary>
/// Takes the cases that a file's first reading leaves open, and makes a split of them. If there is none, it has cost no
/// call to storage.
/// </summary>
internal sealed class Splitter(Split split, SearchAllowance allowance, JobLimits limits, CancellationToken stop)
    : IResultSink, IAsyncDisposable
{
    /// <summary>The cases that were searched at first may have been quicker than those that are handed on.</summary>
    private const int MinParts = 16;

    // What a few seconds' searching gives, however long the file is. A part may get less far with an unfinished case.
    private readonly List<CaseResult> _kept = [];
    private readonly Partitioner _parts = new(limits.MaxParts, 0);
    private BlobDraft? _cases;
    private int _settled;

    public bool NeedsDishes => true;

    public bool HasHandedOn => _cases is not null;

    public async ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation)
    {
        for (var i = 0; i < cases.Count; i++)
        {
            var solved = cases[i];
            if (allowance.WasSearched(solved.Number))
            {
                _kept.Add(CaseResult.Of(StoredCase.Of(solved), solved.ToSolution()));
            }

            if (allowance.HasSettled(solved))
            {
                _settled++;
            }
            else if (solved.Outcome.Reason != StopReason.None && allowance.TimeLeft > TimeSpan.Zero)
            {
                var hard = StoredCase.Of(solved);
                _cases ??= new BlobDraft(split.Cases, "application/octet-stream", stop);
                await hard.WriteAsync(_cases, cancellation);
                _parts.Add(hard.Number, hard.Bytes);
            }
        }
    }

    /// <summary>Stores the split, once the whole input, of so many cases, has proved good.</summary>
    public async Task<Ledger> CommitAsync(Attempt attempt, int cases)
    {
        await _cases!.CommitNewAsync();
        Guid? kept = _kept.Count > 0 ? attempt.Id : null;
        if (kept is not null)
        {
            await CaseResult.WriteAsync(split.ResultsOf(attempt.Id), _kept, stop);
        }

        _parts.Coarsen(_settled, MinParts);
        var began = DateTimeOffset.UtcNow - attempt.Elapsed;
        var plan = new SplitPlan(
            began, began + limits.Deadline, limits.Search, allowance.Searched, kept, cases, _parts.Cases, _parts.Parts);
        return await Ledger.CreateAsync(split, plan, stop);
    }

    public ValueTask DisposeAsync() => _cases?.DisposeAsync() ?? ValueTask.CompletedTask;
}
