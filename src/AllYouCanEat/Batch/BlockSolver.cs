using System.Diagnostics;
using AllYouCanEat.Contracts;
using AllYouCanEat.Goals;
using AllYouCanEat.Solving;

namespace AllYouCanEat.Batch;

/// <summary>Solves the cases that one thread claims, inside a batch's time limits.</summary>
/// <param name="options">The limits.</param>
/// <param name="threads">Where a long search borrows idle threads.</param>
/// <param name="gate">Admits the cases that are not easy, if there is one.</param>
/// <param name="started">The <see cref="Environment.TickCount64"/> at which the batch began.</param>
internal sealed class BlockSolver(BatchOptions options, ThreadBudget threads, ISearchGate? gate, long started)
{
    // After this long a thread goes back to the pipeline, so that slow answers come out as they are found.
    private const int TurnMilliseconds = 100;

    // A solver keeps a few bytes a dish of its largest case. Over all threads, that must stay small beside the budget.
    private readonly long _maxKeptDishes = options.Memory.Bytes / 64 / options.Threads;

    private CaseSolver _solver = new(options.Memory) { Threads = threads };

    // The last search's result: a question's solution, or else a judge case's outcome, which needs no allocation.
    private Solution? _solution;
    private Outcome _outcome;

    /// <summary>Solves cases until none is left to claim or the turn is over.</summary>
    public Turn Solve(WorkBlock block, CancellationToken cancellation)
    {
        int cases = 0, unknown = 0;
        var now = Environment.TickCount64;
        var end = now + TurnMilliseconds;
        while (now < end && block.TryClaim(out var index))
        {
            cancellation.ThrowIfCancellationRequested();
            if (block.Cases.KnownOf(index) is { } known)
            {
                block.Results.Store(index, known);
            }
            else
            {
                var reason = Search(block.Cases, index, gate is null ? LimitAt(now) : TimeSpan.Zero, cancellation);
                if (gate is not null && reason != StopReason.None)
                {
                    SearchIfAdmitted(gate, block.Cases, index, cancellation);
                }

                StoreLast(block, index);
            }

            cases++;
            unknown += block.Results.OutcomeOf(index).Status == SolutionStatus.Unknown ? 1 : 0;
            now = Environment.TickCount64;
        }

        if (block.Cases.Size > _maxKeptDishes)
        {
            _solver = new CaseSolver(options.Memory) { Threads = threads };
        }

        return new Turn(cases, unknown, WasSlow: now >= end);
    }

    /// <summary>Solves cases up to the first that is not easy. No other thread may see the block.</summary>
    public Turn SolveWhileEasy(WorkBlock block, CancellationToken cancellation)
    {
        var cases = 0;
        for (; block.TryClaim(out var index); cases++)
        {
            if (block.Cases.KnownOf(index) is not null
                || Search(block.Cases, index, TimeSpan.Zero, cancellation) != StopReason.None)
            {
                block.Unclaim();
                break;
            }

            StoreLast(block, index);
        }

        return new Turn(cases, 0, WasSlow: false);
    }

    private void StoreLast(WorkBlock block, int index)
    {
        if (_solution is null)
        {
            block.Results.Store(index, _outcome, _solver.Chosen);
        }
        else
        {
            block.Results.Store(index, _solution);
            _solution = null;
        }
    }

    private TimeSpan LimitAt(long now)
    {
        var left = options.TotalTimeLimit.Ticks - ((now - started) * TimeSpan.TicksPerMillisecond);
        return new TimeSpan(Math.Clamp(left, 0, options.CaseTimeLimit.Ticks));
    }

    private StopReason Search(CaseBlock cases, int index, TimeSpan limit, CancellationToken cancellation)
    {
        if (cases.DetailsOf(index) is { } details)
        {
            _solution = QuestionSolver.Solve(_solver, details.Question, limit, cancellation);
            return _solution.StopReason;
        }

        _outcome = _solver.Solve(cases.DishesOf(index), cases.TargetOf(index), limit, cancellation);
        return _outcome.Reason;
    }

    // The case's own time starts once it is through the gate.
    private void SearchIfAdmitted(ISearchGate gate, CaseBlock cases, int index, CancellationToken cancellation)
    {
        var number = cases.FirstNumber + index;
        var granted = LimitAt(Environment.TickCount64) > TimeSpan.Zero ? gate.Enter(number, cancellation) : default;
        if (granted <= TimeSpan.Zero)
        {
            return;
        }

        var entered = Stopwatch.GetTimestamp();
        try
        {
            var limit = LimitAt(Environment.TickCount64);
            Search(cases, index, limit < granted ? limit : granted, cancellation);
        }
        finally
        {
            gate.Leave(number, Stopwatch.GetElapsedTime(entered));
        }
    }

    public readonly record struct Turn(int Cases, int UnknownCases, bool WasSlow);
}
