using System.Diagnostics;
using AllYouCanEat.Storage.Blobs;

namespace AllYouCanEat.Storage.Parts;

/// <summary>One attempt's searching: a part's cases in order, for one slice of time.</summary>
internal sealed class PartSearch(Split split, Part part, JobLimits limits, CancellationToken cancellation)
    : IAsyncDisposable
{
    /// <summary>The rest of a long part is spread over up to so many, for other instances to share.</summary>
    private const int RestParts = 16;

    /// <summary>A slice also ends when its results take about this many bytes.</summary>
    private const int MaxResultBytes = 1 << 20;

    private readonly BlobReader _cases = new(split.Cases, etag: null, part.Start, part.End, cancellation);
    private readonly List<CaseResult> _results = [];
    private long _reached = part.Start;
    private StoredCase? _unsolved;

    public IReadOnlyList<CaseResult> Results => _results;

    /// <summary>A case has been read and has no result. After a fault, that means that the solver threw.</summary>
    public bool HasCaseInHand => _unsolved is not null;

    /// <summary>A search can take minutes, so it has a thread of its own.</summary>
    /// <param name="slice">After this long no further case is started. The first always is.</param>
    /// <param name="timeLeft">The job's.</param>
    /// <param name="enough">Ends the search without a fault. The case in hand then has no result.</param>
    public Task RunAsync(TimeSpan slice, TimeSpan timeLeft, CancellationToken enough) => Task.Factory.StartNew(
        () => Run(TimeSpans.Min(slice, timeLeft), timeLeft, enough),
        cancellation,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    public async Task GiveUpFirstCaseAsync()
    {
        _reached = part.HasOneCase
            ? part.End
            : part.Start + (_unsolved ?? await StoredCase.ReadAsync(_cases, cancellation)).Bytes;
        _unsolved = null;
        _results.Add(new CaseResult(part.FirstCase, Solution: null));
    }

    /// <summary>Makes parts of the cases that have no result, each for half a slice at the pace so far.</summary>
    public async Task<IReadOnlyList<Part>> DivideRestAsync()
    {
        var rest = new Partitioner(RestParts, _reached);
        for (; rest.End < part.End; _unsolved = null)
        {
            _unsolved ??= await StoredCase.ReadAsync(_cases, cancellation);
            rest.Add(_unsolved.Number, _unsolved.Bytes);
        }

        rest.Coarsen(_results.Count / 2, minParts: 1);
        return rest.Parts;
    }

    public ValueTask DisposeAsync() => _cases.DisposeAsync();

    private void Run(TimeSpan slice, TimeSpan timeLeft, CancellationToken enough)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, enough);
        var clock = Stopwatch.StartNew();
        var bytes = 0;
        try
        {
            do
            {
                var hard = _unsolved = StoredCase.ReadAsync(_cases, cancellation).GetAwaiter().GetResult();
                var options = new SolverOptions
                {
                    TimeLimit = TimeSpans.Min(limits.Case, timeLeft - clock.Elapsed),
                    Memory = limits.Solving.Memory,
                    Threads = limits.Solving.Threads,
                };
                _results.Add(CaseResult.Of(hard, Solver.Answer(hard.Question, options, stop.Token)));
                (_reached, _unsolved) = (_reached + hard.Bytes, null);
                bytes += _results[^1].Solution!.CountBytes();
            }
            while (_reached < part.End && bytes < MaxResultBytes && clock.Elapsed < slice);
        }
        catch (OperationCanceledException) when (enough.IsCancellationRequested)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
