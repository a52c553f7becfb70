using AllYouCanEat.EndToEnd.Tests.Http;
using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>An app on one core that retries at once. One endless case just uses up a job's allowance.</summary>
public sealed class PartHostFixture() : HostFixture(
    NoPolling,
    Events,
    QuickSweep,
    OneCore,
    ("AYCE_CASE_SECONDS", "3"),
    ("AzureFunctionsJobHost__extensions__queues__maxPollingInterval", "00:00:00.25"),
    ("AzureFunctionsJobHost__extensions__queues__visibilityTimeout", "00:00:00"));

/// <summary>Jobs in parts on real workers and hosts, which are stopped and killed.</summary>
public sealed class PartCrashTests(PartHostFixture host) : IClassFixture<PartHostFixture>
{
    private readonly string _id = $"{Guid.NewGuid():N}";

    private string Name => $"http/{_id}";

    [Fact]
    public async Task A_job_outlives_a_worker_and_a_host_and_solves_no_finished_part_again()
    {
        const int Parts = 10;
        var random = new Random(2019);
        var version = await UploadAsync(Parts);

        // Each crash comes as a part is about to store its results. The job's own searches are stored first.
        var writes = 0;
        host.Proxy.On(call => StoresResults(version, call) && Interlocked.Increment(ref writes) < 0, FaultProxy.Drop);
        var crashes = new[] { random.Next(3, 6), random.Next(7, 11) }
            .Select(after => host.Proxy.Hold(call => StoresResults(version, call) && writes >= after)).ToList();
        await host.AnnounceAsync(version);
        await crashes[0].ReachedAsync();
        var running = (await Reply.ToGetAsync(host.App.Http, $"api/jobs/{_id}")).Json;
        await host.KillWorkerAsync(version);
        await crashes[1].ReachedAsync();
        await host.App.KillAsync();
        await host.Storage.BreakLeasesAsync(version);
        await host.App.RestartAsync();

        await ExpectAnswersAsync(version, Parts);
        Assert.Equal(("running", Parts + 1), ((string)running["status"]!, (int)running["casesDeclared"]!));
        Assert.InRange((int)running["casesDone"]!, 1, Parts - 1);

        // An instance holds three messages of each queue, and only those are lost with it.
        Assert.InRange(writes, 1 + Parts + crashes.Count, 1 + Parts + (crashes.Count * 6));
        Assert.Equal(1, host.Count($"Split {Name}"));
    }

    [Fact]
    public async Task A_part_that_always_kills_its_worker_fails_the_job_and_is_named()
    {
        var version = await UploadAsync(parts: 1);
        var searches = Enumerable.Range(0, 3).Select(_ => host.Proxy.Hold(call => ReadsCases(version, call))).ToList();

        await host.AnnounceAsync(version);
        foreach (var search in searches)
        {
            await search.ReachedAsync();
            await host.KillWorkerAsync(version);
        }

        var report = await host.Storage.ExpectAsync(version, "failed", null);
        Assert.StartsWith("The worker died 3 times while it had case #2.", report.ErrorMessage());
        await Wait.UntilAsync(async () => await host.Storage.ListWorkAsync(version) is [], "its parts to be removed");
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(5, 5, Explicit = true)]
    public async Task Orderly_restarts_of_the_host_are_not_deaths(int asItIsRead, int inItsPart)
    {
        var version = await UploadAsync(parts: 1);
        var moments = Enumerable.Range(0, asItIsRead + inItsPart)
            .Select(i => i < asItIsRead ? host.HoldDownload(Name) : host.Proxy.Hold(call => ReadsCases(version, call)))
            .ToList();

        await host.AnnounceAsync(version);
        foreach (var moment in moments)
        {
            await moment.ReachedAsync();
            await host.App.StopAsync();
            await host.App.RestartAsync();
        }

        await ExpectAnswersAsync(version, parts: 1);
    }

    private static bool StoresResults(InputVersion version, StorageCall call) =>
        call.Method == "PUT" && call.Path.Contains(BlobNames.Claim(version)) && call.Path.Contains(".results-");

    private static bool ReadsCases(InputVersion version, StorageCall call) =>
        call.Method == "GET" && call.Path.Contains(BlobNames.Claim(version)) && call.Path.Contains(".cases");

    private Task<InputVersion> UploadAsync(int parts) => host.Storage.UploadAsync(
        Name, SearchedCases.Judge([HardCase.Make(), .. Enumerable.Range(0, parts).Select(SearchedCases.Make)]));

    private async Task ExpectAnswersAsync(InputVersion version, int parts)
    {
        var answers = Enumerable.Range(0, parts).Select(i => $"Case #{i + 2}: {SearchedCases.WeightOf(i)}\n");
        await host.Storage.ExpectAsync(version, "partial", $"Case #1: Unknown\n{string.Concat(answers)}");
    }
}
