using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Parts;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Jobs that end before their parts do: by a limit, or with their input.</summary>
public sealed class PartEndTests : InProcessTest
{
    [SlowFact]
    public async Task The_cap_on_searching_ends_a_job_as_partial_with_what_is_proven()
    {
        var (quick, weight) = (SearchedCases.Make(0), SearchedCases.WeightOf(0));
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(quick, HardCase.Make(), quick, quick));
        var parts = await Worker.TakeAsync();
        await Worker.DeliverAsync(parts[0]);
        var ledger = await FindLedgerAsync(version, parts[0]);
        await ChargeAsync(ledger, Worker.Limits.Search - ledger.State.Done[0].Searched - TimeSpan.FromSeconds(0.1));

        await Worker.DeliverAllAsync(parts[1..]);
        await Worker.DrainAsync();

        await Storage.ExpectAsync(
            version, "partial", $"Case #1: {weight}\nCase #2: Unknown\nCase #3: Unknown\nCase #4: Unknown\n");
        Assert.Equal(2, Worker.Count("Part done"));
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [SlowFact]
    public async Task A_deadline_that_passes_in_the_first_reading_leaves_the_easy_cases_answered()
    {
        Worker.Limits = Worker.Limits with { Allowance = TimeSpan.FromHours(1), Deadline = TimeSpan.FromSeconds(0.2) };

        var version = await Worker.SubmitAsync(Name, $"3\n{HardCase.Text()}{HardCase.Text(1)}1 1\n1 9\n");

        await Storage.ExpectAsync(version, "partial", "Case #1: Unknown\nCase #2: Unknown\nCase #3: 9\n");
        Assert.Equal(1, Proxy.Downloads(Name));
    }

    [SlowFact]
    public async Task Searches_in_flight_count_against_the_cap_and_stop_together()
    {
        Worker.Time = new FastTime();
        var version = await Worker.SubmitAsync(Name, SearchedCases.Endless(2));
        var parts = await Worker.TakeAsync();
        var running = Task.WhenAll(parts.Select(part => Worker.DeliverAsync(part)));
        await Wait.UntilAsync(() => Searches() == 2, "both searches");

        await ChargeAsync(await FindLedgerAsync(version, parts[0]), Worker.Limits.Search);
        await running;
        await Worker.DrainAsync();

        Assert.Equal(2, Worker.Count(", 0 cases from"));
        await Storage.ExpectAsync(version, "partial", "Case #1: Unknown\nCase #2: Unknown\n");
    }

    [SlowFact]
    public async Task The_sweep_ends_a_job_whose_deadline_passes_while_its_parts_wait()
    {
        Worker.Limits = Worker.Limits with { Deadline = TimeSpan.FromSeconds(3) };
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
        await Storage.ExpectAsync(version, "partial", "Case #1: Unknown\n");
        Assert.Equal(0, Worker.Count("Part done"));
    }

    [SlowFact]
    public async Task An_overwritten_input_stops_its_parts_and_the_sweep_removes_them()
    {
        Worker.Time = new FastTime();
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
        Assert.Empty(await Storage.ListWorkAsync(older));
        await Storage.ExpectAsync(newer, JudgeFile.Small(1));
    }

    [SlowFact]
    public async Task The_parts_of_a_deleted_input_do_not_start_and_the_sweep_removes_them()
    {
        var version = await Worker.SubmitAsync(Name, SearchedCases.Endless(2));

        await Storage.Inputs().DeleteBlobAsync(Name, cancellationToken: Wait.Cancellation);
        await Worker.DrainAsync();
        await Worker.SweepAsync();

        Assert.Empty(await Storage.ListWorkAsync(version));
        Assert.Null(await Storage.Result($"{Name}.json").ReadAsync());
    }

    [SlowFact]
    public async Task A_fault_long_after_a_hard_case_rejects_the_file_before_any_part_exists()
    {
        const int Easy = 90_000;
        var text = $"{Easy + 2}\n{HardCase.Text()}{string.Concat(Enumerable.Repeat("1 1\n1 1\n", Easy))}1 1\n1 -1\n";

        var version = await Worker.SubmitAsync(Name, text);

        await Storage.ExpectAsync(version, "rejected", null);
        Assert.Empty(await Worker.TakeAsync());
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    // As an attempt that searched so long on another instance, a day ago, and never ended.
    private static Task ChargeAsync(Ledger ledger, TimeSpan time)
    {
        var begun = DateTimeOffset.UtcNow.AddDays(-1);
        return ledger.AppendAsync(new LedgerEntry.Begun(Guid.NewGuid(), -1, begun, begun + time), Wait.Cancellation);
    }

    private async Task<Ledger> FindLedgerAsync(InputVersion version, JobMessage part) =>
        (await Ledger.FindAsync(new Split(Storage.Claims(), version, part.Part!.Split), Wait.Cancellation))!;

    private int Searches() => Proxy.Calls.Count(call => call.Reads(".cases"));
}
