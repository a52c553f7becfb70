using System.Diagnostics;
using AllYouCanEat.Files;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Figures for the manual. They check results and memory, but never speed.</summary>
public sealed class PartMeasurements
{
    /// <summary>Its search takes several megabytes.</summary>
    private static readonly (Dish[] Dishes, long Target) Searched = SearchedCases.WithDishes(32, 0);

    [Theory(Explicit = true)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public async Task One_hard_file_on_hosts_of_one_core(int hosts)
    {
        const int Cases = 80;
        await using var host = await HostFixture.StartAsync(
            HostFixture.NoPolling, HostFixture.Events, HostFixture.NoSweep, HostFixture.OneCore,
            ("AYCE_CASE_SECONDS", "3"), SmallBudget);
        List<TestApp> apps = [host.App];
        while (apps.Count < hosts)
        {
            apps.Add(await host.AddInstanceAsync());
        }

        host.Proxy.Reset();
        var clock = Stopwatch.StartNew();
        var version = await host.SubmitAsync("hard", SearchedCases.Endless(Cases));
        for (var done = 10; done < Cases; done += 10)
        {
            await Wait.UntilAsync(() => apps.Sum(PartsOn) >= done, $"{done} parts");
        }

        await Wait.UntilAsync(() => apps.Any(app => app.Logs.Any(line => line.Contains("Job partial"))), "the report");
        Print($"{hosts} host(s): {clock.Elapsed.TotalSeconds:F1} s, parts {string.Join('+', apps.Select(PartsOn))}, "
            + $"{host.Proxy.Calls.Count} blob calls");
        var unknown = string.Concat(Enumerable.Range(1, Cases).Select(number => $"Case #{number}: Unknown\n"));
        var report = await host.Storage.ExpectAsync(version, "partial", unknown);
        Assert.All(
            report.GetProperty("cases").EnumerateArray(),
            one => Assert.Equal("time-limit", one.GetProperty("reason").GetString()));
    }

    [Theory(Explicit = true)]
    [InlineData(100)]
    [InlineData(1020)]
    public async Task Memory_for_a_huge_file_with_a_search_in_every_4_MiB(int blocks)
    {
        // Long lines make the file large and leave its results small, which Azurite would take long to store.
        const int EasyCases = 1000;
        var block = SearchedCases.Lines(Searched)
            + string.Concat(Enumerable.Repeat("1 1\n1 7".PadRight(4190) + "\n", EasyCases));
        await using var host = await HostFixture.StartAsync(
            HostFixture.NoPolling, HostFixture.Events, HostFixture.NoSweep,
            ("AYCE_CASE_SECONDS", "3"), TestApp.HeapCap, SmallBudget);
        var start = $"{2 + (blocks * (EasyCases + 1))}\n{HardCase.Text()}{HardCase.Text()}";
        var version = await host.Storage.UploadRepeatedAsync("huge", (start, 1), (block, blocks));

        var clock = Stopwatch.StartNew();
        await host.AnnounceAsync(version);
        while (host.Count("Job ") == 0)
        {
            await Task.Delay(1000, Wait.Cancellation);
        }

        using var worker = Process.GetProcessById(host.App.WorkerIds.Single());
        Print($"{(double)blocks * block.Length / (1 << 30):F2} GiB: {clock.Elapsed.TotalSeconds:F0} s, "
            + $"{PartsOn(host.App)} parts, worker's peak {worker.PeakWorkingSet64 / 1e6:F0} MB");
        var weight = Solver.Solve(Searched.Dishes, Searched.Target, cancellationToken: Wait.Cancellation).Weight;
        var answers = Enumerable.Range(0, blocks * (EasyCases + 1))
            .Select(i => $"Case #{i + 3}: {(i % (EasyCases + 1) == 0 ? weight : 7)}\n");
        Assert.Equal(
            $"Case #1: Unknown\nCase #2: Unknown\n{string.Concat(answers)}",
            await host.Storage.Result(ResultNames.Answers(version.Name)).ReadAsync());
    }

    [SlowFact]
    public async Task A_workers_memory_does_not_grow_with_the_number_of_its_parts()
    {
        await using var host = await HostFixture.StartAsync(
            HostFixture.NoPolling, HostFixture.Events, HostFixture.NoSweep, TestApp.HeapCap, SmallBudget);
        using var worker = Process.GetProcessById(host.App.WorkerIds.Single());

        var (few, many) = (await PeakAfterAsync(8), await PeakAfterAsync(100));

        Print($"The worker's peak is {few / 1e6:F0} MB after 8 parts, and {many / 1e6:F0} MB after 100 more");
        Assert.InRange(many, few, few + 50_000_000);

        async Task<long> PeakAfterAsync(int parts)
        {
            var text = SearchedCases.Judge([.. Enumerable.Repeat(Searched, parts)]);
            var version = await host.UploadForPartsAsync($"{parts}", text);
            await host.AnnounceAsync(version);
            Assert.Equal("solved", await host.Storage.WaitForStatusAsync(version));
            worker.Refresh();
            return worker.PeakWorkingSet64;
        }
    }

    private static (string, string) SmallBudget => ("AYCE_SOLVER_MEMORY_MB", "128");

    private static int PartsOn(TestApp app) => app.Logs.Count(line => line.Contains("Part done"));

    private static void Print(string figures) => TestContext.Current.SendDiagnosticMessage(figures);
}
