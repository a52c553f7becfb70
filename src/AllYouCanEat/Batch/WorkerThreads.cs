using System.Runtime.ExceptionServices;

namespace AllYouCanEat.Batch;

/// <summary>
/// The threads of one batch, started as work appears. They are its own, since a search can take a minute and would
/// starve a server's thread pool. The schedule is also the lock, for itself and for this class's fields.
/// </summary>
/// <param name="schedule">Hands out the steps.</param>
/// <param name="threads">The most threads to start.</param>
/// <param name="work">What each thread does: it runs the steps that <see cref="TakeStep"/> gives it.</param>
internal sealed class WorkerThreads(Schedule schedule, int threads, Action<WorkerThreads> work) : IDisposable
{
    private const int MaxThreads = 512;

    private readonly CancellationTokenSource _stop = new();
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _running;
    private int _idle;
    private Exception? _failure;

    /// <summary>Cancelled when the caller cancels, or a thread fails.</summary>
    public CancellationToken Stopping => _stop.Token;

    /// <summary>Ends when every thread has, and throws the first failure.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        using (cancellation.Register(() => Fail(new OperationCanceledException(cancellation))))
        {
            lock (schedule)
            {
                StartThread();
            }

            await _ended.Task.ConfigureAwait(false);
        }

        if (_failure is not null)
        {
            ExceptionDispatchInfo.Throw(_failure);
        }
    }

    /// <summary>Waits for a step. Null means that there will be no more.</summary>
    public Step? TakeStep()
    {
        lock (schedule)
        {
            while (_failure is null && !schedule.IsDone)
            {
                if (schedule.Next is var kind and not StepKind.None)
                {
                    var step = schedule.Start(kind);
                    WakeOrStartThread();
                    return step;
                }

                _idle++;
                Monitor.Wait(schedule);
                _idle--;
            }

            return null;
        }
    }

    public void Dispose() => _stop.Dispose();

    // Whoever comes does the same in turn, so threads join one by one for as long as there are steps.
    private void WakeOrStartThread()
    {
        if (_idle > 0 && schedule.Next != StepKind.None)
        {
            Monitor.Pulse(schedule);
        }
        else if (_running < Math.Min(threads, MaxThreads) && schedule.Next != StepKind.None)
        {
            StartThread();
        }
    }

    private void StartThread()
    {
        new Thread(RunThread) { IsBackground = true, Name = nameof(AllYouCanEat) }.Start();
        _running++;
    }

    private void RunThread()
    {
        try
        {
            work(this);
        }
        catch (Exception error)
        {
            Fail(error);
        }

        lock (schedule)
        {
            Monitor.PulseAll(schedule);
            if (--_running == 0)
            {
                _ended.SetResult();
            }
        }
    }

    private void Fail(Exception error)
    {
        lock (schedule)
        {
            _failure ??= error;
            Monitor.PulseAll(schedule);
        }

        _stop.Cancel();
    }
}
