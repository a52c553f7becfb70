using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>What the sweep does for a job that has been split.</summary>
public sealed class PartSweepTests : InProcessTest
{
    private readonly string _text = SearchedCases.Judge(3);

    [SlowFact]
    public async Task Parts_that_wait_are_left_alone_by_the_sweep_and_by_a_second_trigger()
    {
        var version = await Worker.SubmitAsync(Name, _text);
        var before = await Storage.ListWorkAsync(version);

        await Worker.SweepAsync();
        await Worker.DeliverAsync(Message);

        Assert.Equal([true, true, true], (await Worker.TakeAsync()).Select(message => message.Part is not null));
        Assert.Equal(
            before.Select(blob => blob.Name), (await Storage.ListWorkAsync(version)).Select(b => b.Name));
    }

    [SlowTheory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task A_job_whose_messages_are_lost_is_finished_without_solving_a_part_again(int partsDone)
    {
        var version = await Worker.SubmitAsync(Name, _text);
        await Worker.DeliverAllAsync((await Worker.TakeAsync()).Take(partsDone));
        await Worker.TakeAsync();

        await Worker.SweepAsync();
        await Worker.DrainAsync();

        await Storage.ExpectAsOneBatchAsync(version);
        Assert.Equal(3, Worker.Count("Part done"));
    }

    [SlowFact]
    public async Task Parts_whose_messages_a_dead_instance_keeps_hidden_are_queued_again()
    {
        var version = await Worker.SubmitAsync(Name, _text);
        await Worker.Store.PartsQueue.ReceiveMessagesAsync(32, TimeSpan.FromMinutes(10), Wait.Cancellation);

        await Worker.SweepAsync();
        await Worker.DrainAsync();

        await Storage.ExpectAsOneBatchAsync(version);
    }

    [SlowFact]
    public async Task A_part_whose_instance_died_is_queued_once_with_the_death_counted()
    {
        var version = await Worker.SubmitAsync(Name, _text);
        var parts = await Worker.TakeAsync();
        await Worker.Store.SendAsync(Worker.Store.BulkQueue, version, parts[0].Part, Wait.Cancellation);
        var claim = new Split(Storage.Claims(), version, parts[1].Part!.Split).ClaimOf(parts[1].Part!.Start);
        await claim.WriteAsync("");
        await claim.GetBlobLeaseClient().AcquireAsync(TimeSpan.FromSeconds(15), cancellationToken: Wait.Cancellation);
        await Storage.BreakLeasesAsync();

        await Worker.SweepAsync();
        await Worker.SweepAsync();

        Assert.Equal(parts[..2], await Worker.TakeAsync());
        Assert.Equal(1, (await StoredClaim.FindAsync(claim, Wait.Cancellation))!.Notes.Deaths);
    }

    [SlowFact]
    public async Task A_split_that_no_claim_names_is_removed_but_not_while_it_is_being_written()
    {
        var ledger = Proxy.Hold(call => call.Path.Contains(".ledger"));
        var submitting = Worker.SubmitAsync(Name, _text);
        await ledger.ReachedAsync();
        await Worker.SweepAsync();
        ledger.Release();
        var version = await submitting;
        var orphan = new Split(Storage.Claims(), version, Guid.NewGuid()).ResultsOf(Guid.NewGuid());
        await orphan.WriteAsync("[]");

        await Worker.SweepAsync();

        Assert.Null(await orphan.ReadAsync());
        await Worker.DrainAsync();
        await Storage.ExpectAsOneBatchAsync(version);
        Assert.Equal(1, Worker.Count("Split "));
    }
}
