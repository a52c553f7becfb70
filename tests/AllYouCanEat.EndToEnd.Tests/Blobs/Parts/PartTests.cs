using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>When a job is split, and how its parts run when nothing goes wrong.</summary>
public sealed class PartTests(InProcessWorker worker) : InProcessTest(worker)
{
    [Fact]
    public async Task A_job_whose_searches_fit_its_allowance_costs_what_an_easy_one_does()
    {
        Worker.Limits = Worker.Limits with { Allowance = TimeSpan.FromMinutes(1) };
        Worker.Proxy.Reset();

        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(3));

        Assert.Equal(10, CallsButForRenewals());
        Assert.Empty(await Worker.TakeAsync());
        await Worker.Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task A_part_costs_eleven_calls_and_the_job_leaves_nothing_behind()
    {
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(3));
        var parts = await Worker.TakeAsync();
        Assert.Equal(new BatchProgress(3, 6), await ProgressAsync(version));
        Worker.Proxy.Reset();

        await Worker.DeliverAsync(parts[1]);

        Assert.Equal(11, CallsButForRenewals());
        Assert.Equal(new BatchProgress(4, 6), await ProgressAsync(version));
        await Worker.DeliverAllAsync([parts[2], parts[0]]);
        await Worker.DrainAsync();
        await Worker.Storage.ExpectAsOneBatchAsync(version);
        Assert.Empty(await Worker.Storage.ListWorkAsync(version));
    }

    [Fact]
    public async Task What_was_searched_before_the_split_is_kept()
    {
        // The second case uses up the allowance, and runs to its limit in a part.
        Worker.Limits = Worker.Limits with
        {
            Allowance = TimeSpan.FromSeconds(1.5),
            Solving = new BatchOptions { Threads = 1, CaseTimeLimit = TimeSpan.FromSeconds(1.6) },
        };
        var (first, last) = (SearchedCases.WeightOf(1), SearchedCases.WeightOf(2));
        var text = SearchedCases.Judge(SearchedCases.Make(1), HardCase.Make(), SearchedCases.Make(2));

        var version = await Worker.SubmitAsync(Name, text);
        await Worker.DrainAsync();

        Assert.Equal(1, Worker.Count("2 cases in 2 parts"));
        await Worker.Storage.ExpectAsync(version, "partial", $"Case #1: {first}\nCase #2: Unknown\nCase #3: {last}\n");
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
        await Worker.Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task Cases_that_fill_several_blocks_and_ranges_come_back_whole()
    {
        Worker.Limits = Worker.Limits with { MaxParts = 2 };
        var padded = Enumerable.Range(0, 3).Select(SearchedCases.Make)
            .Select(one => ((Dish[])[.. Enumerable.Repeat(new Dish(0, 1), 300_001), .. one.Dishes], one.Target));

        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge([.. padded]));
        await Worker.DrainAsync();

        Assert.Equal(1, Worker.Count("3 cases in 2 parts"));
        await Worker.Storage.ExpectAsOneBatchAsync(version);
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

        await Worker.Storage.ExpectAsOneBatchAsync(small);
        Assert.Equal(4, (await Worker.TakeAsync(Worker.Store.BulkQueue)).Count);
    }

    private Task<BatchProgress?> ProgressAsync(InputVersion version) =>
        JobProgress.FindAsync(Worker.Storage.Claims(), version, Wait.Cancellation);

    // On a slow machine a run lasts long enough to renew its lease. A part then looks at two blobs, and a file at one.
    private int CallsButForRenewals() => Worker.Proxy.Calls.Count - Worker.Proxy.Calls
        .Where(call => call.Detail == "renew").Sum(call => call.Path.Contains(".part-") ? 3 : 2);
}
