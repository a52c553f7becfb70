using AllYouCanEat.Contracts;

namespace AllYouCanEat.Batch;

/// <summary>
/// Takes the cases of a source to a sink. Each of the <see cref="WorkerThreads"/> reads, solves or writes as the
/// <see cref="Schedule"/> says, so the number of threads bounds all the work. A small, easy input starts none.
/// </summary>
internal sealed class Pipeline(
    ICaseSource source, IResultSink sink, BatchOptions options, ISearchGate? gate, CancellationToken cancellation)
    : IDisposable
{
    private const int MaxInlineSize = 1024;

    private readonly Schedule _schedule = new(options, sink.NeedsDishes);
    private readonly ThreadBudget _threads = options.SharedThreads ?? new(options.Threads);
    private readonly long _started = Environment.TickCount64;
    private int _casesRead;

    public async Task<BatchResult> RunAsync()
    {
        await BeginAsync().ConfigureAwait(false);
        if (!_schedule.IsDone)
        {
            using var workers = new WorkerThreads(_schedule, options.Threads, Work);
            await workers.RunAsync(cancellation).ConfigureAwait(false);
        }

        return new BatchResult(_schedule.Cases, _schedule.UnknownCases, source.BytesRead, source.Warnings);
    }

    public void Dispose() => _schedule.Dispose();

    private static void Wait(ValueTask task)
    {
        if (task.IsCompleted)
        {
            task.GetAwaiter().GetResult();
        }
        else
        {
            task.AsTask().GetAwaiter().GetResult();
        }
    }

    // Reads the first block without holding a thread, and if that is all and it is small, tries to finish it too.
    private async Task BeginAsync()
    {
        var block = _schedule.Start(StepKind.Read).Block;
        await ReadAsync(block, cancellation).ConfigureAwait(false);
        EndRead(block);
        if (source.HasEnded && block.Cases.Size <= MaxInlineSize)
        {
            var solver = new BlockSolver(options, ThreadBudget.None, gate, _started);
            EndSolve(_schedule.Start(StepKind.Solve).Block, solver.SolveWhileEasy(block, cancellation));
        }

        if (_schedule.Next == StepKind.Write)
        {
            var step = _schedule.Start(StepKind.Write);
            await sink.WriteAsync(new(block.Results, step.Start, step.End), cancellation).ConfigureAwait(false);
            EndWrite(step);
        }
    }

    private void Work(WorkerThreads workers)
    {
        var solver = new BlockSolver(options, _threads, gate, _started);
        while (workers.TakeStep() is { } step)
        {
            using var busy = _threads.Enter();
            if (step.Kind == StepKind.Read)
            {
                Wait(ReadAsync(step.Block, workers.Stopping));
                EndRead(step.Block);
            }
            else if (step.Kind == StepKind.Solve)
            {
                EndSolve(step.Block, solver.Solve(step.Block, workers.Stopping));
            }
            else
            {
                // A fault in the input does not cut a write short, or the output would depend on timing.
                Wait(sink.WriteAsync(new(step.Block.Results, step.Start, step.End), cancellation));
                EndWrite(step);
            }
        }
    }

    private ValueTask ReadAsync(WorkBlock block, CancellationToken stopping)
    {
        block.Cases.FirstNumber = _casesRead + 1;
        return source.ReadAsync(block.Cases, stopping);
    }

    private void EndRead(WorkBlock block)
    {
        block.Open();
        _casesRead += block.Cases.Count;
        lock (_schedule)
        {
            _schedule.EndRead(block, source.HasEnded);
        }
    }

    private void EndSolve(WorkBlock block, BlockSolver.Turn turn)
    {
        lock (_schedule)
        {
            _schedule.EndSolve(block, turn);
            options.Progress?.Report(new BatchProgress(_schedule.Cases, source.DeclaredCases));
        }
    }

    private void EndWrite(Step step)
    {
        lock (_schedule)
        {
            _schedule.EndWrite(step);
        }
    }
}
