using System.Text;
using System.Text.Json;
using AllYouCanEat.Batch;
using static AllYouCanEat.Testing.JudgeText;

namespace AllYouCanEat.Tests.Batch;

public class PipelineTests
{
    // Enough numbered cases to fill the backlog twice.
    private const int Many = 2 * Backlog.MinSize / 7;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly string ManyCases = NumberedCases(1, Many);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    public async Task Results_keep_their_order_on_slow_streams(int threads)
    {
        static async Task Yield(TestStream stream, CancellationToken cancellation) => await Task.Yield();
        using var input = new TestStream($"{Many}\n{ManyCases}") { MaxRead = 9999, Before = Yield };
        using TestStream answers = new() { Before = Yield }, report = new() { Before = Yield };
        List<BatchProgress> progress = [];
        var options = new BatchOptions { Threads = threads, Progress = new Listener(progress.Add) };
        await BatchSolver.SolveAsync(input, answers, report, options, Cancellation).WaitAsync(Patience, Cancellation);

        Assert.Equal(NumberedAnswers(1, Many), answers.Text);
        var cases = JsonElement.Parse(report.Text).GetProperty("cases").EnumerateArray();
        var expected = Enumerable.Range(1, Many)
            .Select(i => $$"""{"case":{{i}},"status":"optimal","weight":{{i}},"happiness":5,"dishes":[2]}""");
        Assert.Equal(string.Join('\n', expected), string.Join('\n', cases.Select(item => item.GetRawText())));
        Assert.Equal(progress.OrderBy(step => step.Cases), progress);
        Assert.Equal(new BatchProgress(Many, Many), progress[^1]);
    }

    [Fact]
    public async Task A_small_easy_input_is_finished_on_the_calling_thread()
    {
        using var answers = new TestStream();
        var task = Solve($"3\n{NumberedCases(1, 3)}", answers, new BatchOptions());
        Assert.True(task.IsCompleted);
        await task;
        Assert.Equal(NumberedAnswers(1, 3), answers.Text);
    }

    [Fact]
    public async Task One_thread_does_all_the_work_and_once_warm_allocates_nothing_for_a_case()
    {
        var samples = new List<(int Cases, Thread Thread, long Bytes)>(capacity: Many);
        var progress = new Listener(step =>
            samples.Add((step.Cases, Thread.CurrentThread, GC.GetAllocatedBytesForCurrentThread())));
        using var input = new MemoryStream(Encoding.UTF8.GetBytes($"{3 * Many}\n{Repeat(ManyCases, 3)}"));
        var options = new BatchOptions { Threads = 1, Progress = progress };
        await BatchSolver.SolveAsync(input, Stream.Null, Stream.Null, options, Cancellation);

        Assert.Single(samples.Select(sample => sample.Thread).Distinct());
        var warm = samples.First(sample => sample.Cases >= Many);
        Assert.InRange(samples[^1].Bytes - warm.Bytes, 0, Many / 10);
    }

    [Theory]
    [InlineData(0, 60_000)]
    [InlineData(60_000, 0)]
    [InlineData(60_000, 100)]
    public async Task Past_a_time_limit_every_case_still_gets_a_line(int caseMilliseconds, int totalMilliseconds)
    {
        using var answers = new TestStream();
        var text = $"7\n{NumberedCases(1, 1)}{Repeat(HardCase.Text(), 4)}{NumberedCases(6, 2)}";
        var result = await Solve(text, answers, new()
        {
            CaseTimeLimit = TimeSpan.FromMilliseconds(caseMilliseconds),
            TotalTimeLimit = TimeSpan.FromMilliseconds(totalMilliseconds),
        });

        Assert.Equal((BatchStatus.Partial, 7, 4), (result.Status, result.Cases, result.UnknownCases));
        var unknown = string.Concat(Enumerable.Range(2, 4).Select(number => $"Case #{number}: Unknown\n"));
        Assert.Equal(NumberedAnswers(1, 1) + unknown + NumberedAnswers(6, 2), answers.Text);
    }

    [Fact]
    public async Task Other_threads_pass_a_hard_case_off_the_thread_pool_until_cancelled()
    {
        // With the budget all taken, the hard case waits for as long as the test does.
        var memory = new MemoryBudget(1 << 26);
        Assert.True(memory.TryReserve(memory.Bytes));
        var onPool = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        var progress = new Listener(step =>
            _ = step.Cases == 5 && onPool.TrySetResult(Thread.CurrentThread.IsThreadPoolThread));
        var options = new BatchOptions
        {
            Threads = 2,
            Memory = memory,
            CaseTimeLimit = TimeSpan.MaxValue,
            Progress = progress,
        };
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        using var input = new TestStream($"6\n{HardCase.Text()}{NumberedCases(2, 5)}");
        var task = BatchSolver.SolveAsync(input, null, null, options, stop.Token);

        Assert.False(await onPool.Task.WaitAsync(Patience, Cancellation));
        await stop.CancelAsync();
        var error = await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => task.WaitAsync(Patience, Cancellation));
        Assert.Equal(stop.Token, error.CancellationToken);
    }

    [Fact]
    public async Task Slow_answers_come_out_before_their_block_is_finished()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        using var input = new TestStream($"150\n{Repeat(HardCase.Text(), 150)}");
        using var answers = new TestStream { Before = (_, _) => stop.CancelAsync() };
        var options = new BatchOptions { Threads = 1, CaseTimeLimit = TimeSpan.FromMilliseconds(200) };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => BatchSolver.SolveAsync(input, answers, null, options, stop.Token));
        Assert.InRange(answers.Text.Count(character => character == '\n'), 1, 149);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public async Task A_fault_does_not_wait_for_the_hard_cases_before_it(int threads)
    {
        using var answers = new TestStream();
        var options = new BatchOptions { Threads = threads, CaseTimeLimit = TimeSpan.MaxValue };
        var error = await Assert.ThrowsAsync<InputException>(
            () => Solve($"2001\n{Repeat(HardCase.Text(), 2000)}x", answers, options));
        Assert.Equal((2001, ""), (error.Case, answers.Text));
    }

    [SlowFact]
    public async Task What_is_written_before_a_fault_is_always_the_same()
    {
        HashSet<string> outputs = [];
        foreach (var threads in new[] { 1, 2, 3, 8, 8, 8 })
        {
            using TestStream input = new($"{Many + 1}\n{ManyCases}1 5\n5 x\n"), answers = new(), report = new();
            await Assert.ThrowsAsync<InputException>(
                () => BatchSolver.SolveAsync(input, answers, report, new() { Threads = threads }, Cancellation));
            var cases = JsonElement.Parse(report.Text).GetProperty("cases").GetArrayLength();
            Assert.InRange(cases, 1, Many);
            Assert.Equal(NumberedAnswers(1, cases), answers.Text);
            outputs.Add(report.Text);
        }

        Assert.Single(outputs);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_stream_that_fails_ends_the_batch_with_its_own_exception(bool inputFails)
    {
        var failure = new IOException("The connection dropped.");
        Func<TestStream, CancellationToken, Task> FailIf(bool fails) =>
            (stream, _) => fails && stream.Position > 300_000 ? throw failure : Task.CompletedTask;
        using var input = new TestStream($"{Many}\n{ManyCases}") { Before = FailIf(inputFails) };
        using var answers = new TestStream { Before = FailIf(!inputFails) };
        Assert.Same(failure, await Assert.ThrowsAsync<IOException>(
            () => BatchSolver.SolveAsync(input, answers, null, null, Cancellation).WaitAsync(Patience, Cancellation)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(300_000)]
    public async Task Cancelling_ends_a_read_that_is_stuck(int position)
    {
        using var stop = new CancellationTokenSource();
        using var input = new TestStream($"{Many}\n{ManyCases}")
        {
            Before = (stream, cancellation) => stream.Position < position
                ? Task.CompletedTask
                : Task.WhenAll(stop.CancelAsync(), Task.Delay(Timeout.Infinite, cancellation)),
        };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => BatchSolver.SolveAsync(input, null, null, null, stop.Token).WaitAsync(Patience, Cancellation));
    }

    [Fact]
    public async Task Senseless_options_are_refused()
    {
        var negative = TimeSpan.FromSeconds(-1);
        BatchOptions[] senseless =
            [new() { Threads = 0 }, new() { CaseTimeLimit = negative }, new() { TotalTimeLimit = negative }];
        foreach (var options in senseless)
        {
            await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => Solve("0", Stream.Null, options));
        }
    }

    private static Task<BatchResult> Solve(string text, Stream answers, BatchOptions options) =>
        BatchSolver.SolveAsync(new TestStream(text), answers, null, options, Cancellation)
            .WaitAsync(Patience, Cancellation);

    private sealed class Listener(Action<BatchProgress> listen) : IProgress<BatchProgress>
    {
        public void Report(BatchProgress value) => listen(value);
    }
}
