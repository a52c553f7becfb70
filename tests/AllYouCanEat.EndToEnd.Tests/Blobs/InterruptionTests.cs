using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Jobs;
using Azure;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>An attempt that is stopped from outside, and the poison message that enough of those lead to.</summary>
public sealed class InterruptionTests : InProcessTest
{
    private readonly JudgeFile _file = JudgeFile.Small(7);

    [Fact]
    public async Task An_interrupted_job_queues_itself_again_and_a_poison_message_does_not_fail_it()
    {
        var version = await Storage.UploadAsync(Name, _file.Text);

        await InterruptAsync();

        var claim = await StoredClaim.FindAsync(Storage.Claim(version), Wait.Cancellation);
        Assert.Equal((false, 0), (claim!.IsHeld, claim.Notes.Deaths));
        await Wait.UntilAsync(
            async () => (await Worker.TakeAsync(Worker.Store.SweepQueue)).Contains(Message), "a message");
        await Worker.DeliverAsync(Message, JobTrigger.Poison);
        await Storage.ExpectAsync(version, _file);
    }

    [SlowTheory]
    [InlineData("input/")]
    [InlineData(".cases")]
    [InlineData(".results-")]
    public async Task Ten_restarts_in_the_first_reading_or_a_part_or_the_merge_do_not_fail_a_job(string reading)
    {
        var version = await Storage.UploadAsync(Name, SearchedCases.Judge(1));
        var restarts = 0;
        Proxy.On(
            call => call.Reads(reading),
            (_, _) =>
            {
                Interlocked.Increment(ref restarts);
                return Worker.RestartAsync();
            },
            times: 10);

        // Each message is delivered again if it was interrupted: from the sixth time on, from a poison queue.
        for (var message = Message; Worker.Count("Job ") == 0;)
        {
            var before = restarts;
            await Worker.DeliverAsync(message, restarts is >= 5 and < 10 ? JobTrigger.Poison : JobTrigger.Parts);
            if (restarts == before && Worker.Count("Job ") == 0)
            {
                message = (await Worker.TakeAsync()).First(next => next.ETag is not null && next != message);
            }
        }

        Assert.Equal(10, Worker.Count("Interrupted"));
        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task A_job_that_fails_after_a_restart_still_ends_as_failed()
    {
        var version = await Storage.UploadAsync(Name, _file.Text);
        await InterruptAsync();
        Proxy.On(call => call.Is("GET", $"input/{Name}"), FaultProxy.Answer(403));

        await Assert.ThrowsAsync<RequestFailedException>(() => Worker.DeliverAsync(Message, JobTrigger.Poison));
        await Worker.DeliverAsync(Message, JobTrigger.Poison);

        await Storage.ExpectAsync(version, "failed", null);
    }

    [Fact]
    public async Task An_invocation_that_is_cancelled_long_before_its_timeout_runs_to_its_end()
    {
        var version = await Storage.UploadAsync(Name, _file.Text);

        await Worker.InvokeAsync(Message, JobTrigger.Upload, new CancellationToken(canceled: true));

        Assert.Equal((0, 1), (Worker.Count("Interrupted"), Worker.Count("Job solved")));
        await Storage.ExpectAsync(version, _file);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_function_timeout_is_a_failure_and_not_a_restart(bool cancels)
    {
        var version = await Storage.UploadAsync(Name, _file.Text);
        Worker.Limits = Worker.Limits with { FunctionTimeout = TimeSpan.FromTicks(1) };
        using var invocation = new CancellationTokenSource();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => StopAsync(cancels ? invocation.CancelAsync : Worker.RestartAsync, invocation.Token));

        Assert.Equal(0, Worker.Count("Interrupted"));
        await Worker.DeliverAsync(Message, JobTrigger.Poison);
        await Storage.ExpectAsync(version, "failed", null);
    }

    private Task InterruptAsync() => StopAsync(Worker.RestartAsync, Wait.Cancellation);

    private async Task StopAsync(Func<Task> stop, CancellationToken invocation)
    {
        var download = Proxy.HoldDownload(Name);
        var running = Worker.InvokeAsync(Message, JobTrigger.Upload, invocation);
        await download.ReachedAsync();
        await stop();
        await running;
    }
}
