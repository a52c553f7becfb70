using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Parts;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Jobs that end before their parts do: by a limit, or with their input.</summary>
public sealed class PartEndTests(InProcessWorker worker) : InProcessTest(worker)
{
    [Fact]
    public async Task The_cap_on_searching_ends_a_job_as_partial_with_what_is_proven()
    {
        var (quick, weight) = (SearchedCases.Make(0), SearchedCases.WeightOf(0));
        Worker.Limits = Worker.Limits with { Search = TimeSpan.FromSeconds(2) };
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(quick, HardCase.Make(), quick, quick));

        await Worker.DrainAsync();

        await Worker.Storage.ExpectAsync(
            version, "partial", $"Case #1: {weight}\nCase #2: Unknown\nCase #3: Unknown\nCase #4: Unknown\n");
        Assert.Equal(2, Worker.Count("Part done"));
        Assert.Empty(await Worker.Storage.ListWorkAsync(version));
    }

    [Fact]
    public async Task Searches_in_flight_count_against_the_cap_and_stop_together()
    {
        // Either alone would run for 30 s. Nine others searched for 3 s each elsewhere, and never ended.
        Worker.Limits = Worker.Limits with { Search = TimeSpan.FromSeconds(30) };
        var version = await Worker.SubmitAsync(Name, SearchedCases.Endless(2));
        var parts = await Worker.TakeAsync();
        var running = Task.WhenAll(parts.Select(part => Worker.DeliverAsync(part)));
        var split = new Split(Worker.Storage.Claims(), version, parts[0].Part!.Split);
        await Wait.UntilAsync(() => Searches() == 2, "both searches");
        var ledger = (await Ledger.FindAsync(split, Wait.Cancellation))!;
        var now = DateTimeOffset.UtcNow;
        for (var part = 1; part <= 9; part++)
        {
            var begun = new LedgerEntry.Begun(Guid.NewGuid(), part, now.AddSeconds(-33), now.AddSeconds(-30));
            await ledger.AppendAsync(begun, Wait.Cancellation);
        }

        await running;
        await Worker.DrainAsync();

        Assert.Equal(2, Worker.Count(", 0 cases from"));
        await Worker.Storage.ExpectAsync(version, "partial", "Case #1: Unknown\nCase #2: Unknown\n");
    }

    [Fact]
    public async Task The_sweep_ends_a_job_whose_deadline_passes_while_its_parts_wait()
    {
        Worker.Limits = Worker.Limits with { Deadline = TimeSpan.FromSeconds(2) };
        var version = await Worker.SubmitAsync(Name, SearchedCases.Endless(1));

        await Wait.UntilAsync(
            async () =>
            {
                await Worker.SweepAsync();
                await Worker.DeliverAllAsync(await Worker.TakeAsync(Worker.Store.SweepQueue));
                return Worker.Count("Job partial") == 1;
            },
            "the deadline");

        await Worker.DrainAsync();
        await Worker.Storage.ExpectAsync(version, "partial", "Case #1: Unknown\n");
        Assert.Equal(0, Worker.Count("Part done"));
    }

    [Fact]
    public async Task An_overwritten_input_stops_its_parts_and_the_sweep_removes_them()
    {
        var older = await Worker.SubmitAsync(Name, SearchedCases.Endless(2));
        var parts = await Worker.TakeAsync();
        var running = Worker.DeliverAsync(parts[0]);
        await Wait.UntilAsync(() => Searches() == 1, "the search");

        var newer = await Worker.SubmitAsync(Name, JudgeFile.Small(1).Text);
        await running;
        await Worker.DeliverAsync(parts[1]);
        await Worker.SweepAsync();

        Assert.Equal((1, 0), (Worker.Count("Gave up"), Worker.Count("Part done")));
        Assert.Empty(await Worker.TakeAsync());
        Assert.Empty(await Worker.Storage.ListWorkAsync(older));
        await Worker.Storage.ExpectAsync(newer, JudgeFile.Small(1));
    }

    [Fact]
    public async Task The_parts_of_a_deleted_input_do_not_start_and_the_sweep_removes_them()
    {
        var version = await Worker.SubmitAsync(Name, SearchedCases.Endless(2));

        await Worker.Storage.Inputs().DeleteBlobAsync(Name, cancellationToken: Wait.Cancellation);
        await Worker.DrainAsync();
        await Worker.SweepAsync();

        Assert.Empty(await Worker.Storage.ListWorkAsync(version));
        Assert.Null(await Worker.Storage.Result($"{Name}.json").ReadAsync());
    }

    [Fact]
    public async Task A_fault_long_after_a_hard_case_rejects_the_file_before_any_part_exists()
    {
        const int Easy = 100_000;
        var text = $"{Easy + 2}\n{HardCase.Text()}{string.Concat(Enumerable.Repeat("1 1\n1 1\n", Easy))}1 1\n1 -1\n";

        var version = await Worker.SubmitAsync(Name, text);

        await Worker.Storage.ExpectAsync(version, "rejected", null);
        Assert.Empty(await Worker.TakeAsync());
        Assert.Empty(await Worker.Storage.ListWorkAsync(version));
    }

    private int Searches() => Worker.Proxy.Calls.Count(call => call.Method == "GET" && call.Path.Contains(".cases"));
}
