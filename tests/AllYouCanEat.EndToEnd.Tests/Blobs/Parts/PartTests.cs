using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using AllYouCanEat.Storage.Parts;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>When a job is split, and how its parts run when nothing goes wrong.</summary>
public sealed class PartTests : InProcessTest
{
    [Fact]
    public async Task A_job_whose_searches_fit_its_allowance_costs_what_an_easy_one_does()
    {
        Worker.Limits = Worker.Limits with { Allowance = TimeSpan.FromMinutes(1) };
        Proxy.Reset();

        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(3));

        Assert.Equal(10, CallsButForRenewals());
        Assert.Empty(await Worker.TakeAsync());
        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task A_part_costs_eleven_calls_and_the_job_leaves_nothing_behind()
    {
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(3));
        var parts = await Worker.TakeAsync();
        Assert.Equal(new BatchProgress(3, 6), await ProgressAsync(version));
        Proxy.Reset();

        await Worker.DeliverAsync(parts[1]);

        Assert.Equal(11, CallsButForRenewals());
        Assert.Equal(new BatchProgress(4, 6), await ProgressAsync(version));
        await Worker.DeliverAllAsync([parts[2], parts[0]]);
        await Worker.DrainAsync();
        await Storage.ExpectAsOneBatchAsync(version);
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [Fact]
    public async Task What_was_searched_before_the_split_is_kept_if_its_part_gets_less_far()
    {
        // The second case uses up the allowance, and then has no time in its part.
        var (limits, hard) = (Worker.Limits, HardCase.Make());
        Worker.Limits = limits with { Allowance = TimeSpan.FromSeconds(1.5) };
        var (first, last) = (SearchedCases.WeightOf(1), SearchedCases.WeightOf(2));
        var version = await Worker.SubmitAsync(
            Name, SearchedCases.Judge(SearchedCases.Make(1), hard, SearchedCases.Make(2)));
        var parts = await Worker.TakeAsync();

        await Worker.DeliverAsync(parts[^1]);
        Worker.Limits = limits with { Solving = limits.Solving with { CaseTimeLimit = TimeSpan.Zero } };
        await Worker.DeliverAsync(parts[0]);
        await Worker.DrainAsync();

        Assert.Equal(2, parts.Count);
        var report = await Storage.ExpectAsync(
            version, "partial", $"Case #1: {first}\nCase #2: Unknown\nCase #3: {last}\n");
        var unsearched = Solver.Solve(hard.Dishes, hard.Target, new() { TimeLimit = TimeSpan.Zero }, Wait.Cancellation);
        Assert.InRange(report.GetProperty("cases")[1].GetProperty("weight").GetInt64(), 0, unsearched.Weight - 1);
    }

    [Fact]
    public async Task A_stored_result_is_not_used_for_a_case_that_the_second_reading_finds_changed()
    {
        // Only a deployment can change a reading. The same dishes with a higher target stand for that.
        var (dishes, target) = SearchedCases.Make(0);
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge((dishes, target)));
        var part = Assert.Single(await Worker.TakeAsync());
        using var changed = new MemoryStream();
        await new StoredCase(1, new(dishes, Goal.Target, target * 3 / 2), true).WriteAsync(changed, Wait.Cancellation);
        changed.Position = 0;
        await new Split(Storage.Claims(), version, part.Part!.Split).Cases
            .UploadAsync(changed, cancellationToken: Wait.Cancellation);

        await Worker.DeliverAsync(part);
        await Worker.DrainAsync();

        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task A_job_that_finds_no_free_core_searches_only_briefly()
    {
        Worker.Limits = Worker.Limits with { Allowance = TimeSpan.FromHours(1) };
        using var busy = await Worker.Cores.TakeAsync(all: true, Wait.Patience, Wait.Cancellation);

        await Worker.SubmitAsync(Name, SearchedCases.Endless(2));

        Assert.Equal(2, (await Worker.TakeAsync()).Count);
    }

    [Fact]
    public async Task A_part_waits_for_a_core_and_goes_back_to_the_queue_if_none_comes_free()
    {
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(1));
        var part = Assert.Single(await Worker.TakeAsync());
        var busy = await Worker.Cores.TakeAsync(all: true, Wait.Patience, Wait.Cancellation);
        Worker.Limits = Worker.Limits with { MaxCoreWait = TimeSpan.FromMilliseconds(200) };

        await Worker.DeliverAsync(part);

        Assert.Equal(0, Worker.Count("Part done"));
        Assert.Equal(part, Assert.Single(await Worker.TakeAsync()));
        Worker.Limits = Worker.Limits with { MaxCoreWait = Wait.Patience };
        var waiting = Worker.DeliverAsync(part);
        busy!.Dispose();
        await waiting;
        await Worker.DrainAsync();
        await Storage.ExpectAsOneBatchAsync(version);
    }

    [SlowFact]
    public async Task Cases_that_fill_several_blocks_and_ranges_come_back_whole()
    {
        Worker.Limits = Worker.Limits with { MaxParts = 2 };
        var padded = Enumerable.Range(0, 3).Select(seed => SearchedCases.WithDishes(32, seed))
            .Select(one => ((Dish[])[.. Enumerable.Repeat(new Dish(0, 1), 300_001), .. one.Dishes], one.Target));

        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge([.. padded]));
        await Worker.DrainAsync();

        Assert.Equal(1, Worker.Count("3 cases in 2 parts"));
        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task A_part_has_a_span_and_counts_itself_and_its_time()
    {
        ConcurrentBag<string> seen = [];
        using var spans = new ActivityListener
        {
            ShouldListenTo = source => source.Name == JobTelemetry.SourceName,
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = span => seen.Add(span.OperationName),
        };
        using var meters = new MeterListener();
        meters.InstrumentPublished = (meter, _) => meters.EnableMeasurementEvents(meter);
        meters.SetMeasurementEventCallback<long>((meter, value, _, _) => seen.Add($"{meter.Name} {value}"));
        meters.SetMeasurementEventCallback<double>((meter, value, _, _) => seen.Add($"{meter.Name} {value > 0}"));
        ActivitySource.AddActivityListener(spans);
        meters.Start();

        await Worker.SubmitAsync(Name, SearchedCases.Judge(1));
        await Worker.DrainAsync();

        Assert.Superset(new HashSet<string> { "ayce.part", "ayce.parts 1", "ayce.search.time True" }, seen.ToHashSet());
    }

    [Fact]
    public async Task A_small_job_ends_while_the_bulk_of_a_huge_one_still_waits()
    {
        await Worker.SubmitAsync("huge", SearchedCases.Judge(12));
        var small = await Worker.SubmitAsync(Name, SearchedCases.Judge(3));

        while (await Worker.TakeAsync(Worker.Store.PartsQueue) is [_, ..] messages)
        {
            await Worker.DeliverAllAsync(messages);
        }

        await Storage.ExpectAsOneBatchAsync(small);
        Assert.Equal(4, (await Worker.TakeAsync(Worker.Store.BulkQueue)).Count);
    }

    private Task<BatchProgress?> ProgressAsync(InputVersion version) =>
        JobProgress.FindAsync(Storage.Claims(), version, Wait.Cancellation);

    // On a slow machine a run lasts long enough to renew its lease. A part then looks at two blobs, and a file at one.
    private int CallsButForRenewals() => Proxy.Calls.Count - Proxy.Calls
        .Where(call => call.Detail == "renew").Sum(call => call.Path.Contains(".part-") ? 3 : 2);
}
