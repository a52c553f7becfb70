using System.Globalization;
using System.Text.RegularExpressions;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using Azure;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Parts that come twice, out of order, or while storage fails.</summary>
public sealed partial class PartFaultTests : InProcessTest
{
    private static readonly int HardCases = Slow.IsOn ? 8 : 4;

    private readonly string _text = SearchedCases.Judge(HardCases);

    public static TheoryData<int> Seeds => Slow.IsOn ? [1, 2, 3] : [1];

    [SlowTheory]
    [MemberData(nameof(Seeds))]
    public async Task Parts_delivered_twice_and_in_any_order_are_solved_once(int seed)
    {
        var version = await RunInDisorderAsync(new Random(seed), repeats: 0.4);

        await Storage.ExpectAsOneBatchAsync(version);
        var solved = Worker.Log.SelectMany(line => CasesOfPart().Matches(line))
            .Sum(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
        Assert.Equal(HardCases, solved);
        Assert.Equal(1, Worker.Count("Job solved"));
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [SlowTheory]
    [MemberData(nameof(Seeds))]
    public async Task A_job_in_parts_gets_through_when_calls_fail_or_lose_their_replies(int seed)
    {
        // A refusal fails the attempt at once. Claims are spared it, or the test would wait out their leases.
        var random = new Random(seed);
        Proxy.On(call => Draw(0.06) && !IsClaim(call), FaultProxy.Answer(403));
        Proxy.On(_ => Draw(0.15), FaultProxy.LoseResponse);

        var version = await RunInDisorderAsync(new Random(seed), repeats: 0.1);

        await Storage.ExpectAsOneBatchAsync(version);

        bool Draw(double chance)
        {
            lock (random)
            {
                return random.NextDouble() < chance;
            }
        }

        static bool IsClaim(StorageCall call) => call.Path.StartsWith("ayce-jobs/", StringComparison.Ordinal)
            && (!call.Path.Contains('.') || call.Path.Contains(".part-"));
    }

    [SlowTheory]
    [InlineData("GET", ".results-")]
    [InlineData("GET", "input/")]
    [InlineData("PUT", ".json")]
    [InlineData("DELETE", ".cases")]
    public async Task A_merge_that_fails_is_made_again_from_the_same_parts(string method, string path)
    {
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(2));
        await Worker.DeliverAllAsync(await Worker.TakeAsync());
        var merge = Assert.Single(await Worker.TakeAsync());
        Proxy.On(call => call.Method == method && call.Path.Contains(path), FaultProxy.Answer(403), times: 1);

        await Assert.ThrowsAsync<RequestFailedException>(() => Worker.DeliverAsync(merge));
        await Worker.DeliverAsync(merge);

        await Storage.ExpectAsOneBatchAsync(version);
        Assert.Equal(2, Worker.Count("Part done"));
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [SlowTheory]
    [InlineData(".cases")]
    [InlineData(".ledger")]
    [InlineData(".results-")]
    public async Task A_job_starts_again_if_someone_deletes_a_blob_of_its_parts(string kind)
    {
        var version = await Worker.SubmitAsync(Name, SearchedCases.Judge(2));
        var parts = await Worker.TakeAsync();
        await Worker.DeliverAsync(parts[0]);
        var blob = (await Storage.ListWorkAsync(version)).Single(blob => blob.Name.Contains(kind));
        await Storage.Claims().DeleteBlobAsync(blob.Name, cancellationToken: Wait.Cancellation);

        await Worker.DeliverAsync(parts[1]);
        await Worker.DrainAsync();
        await Worker.SweepAsync();
        await Worker.DrainAsync();
        await Worker.SweepAsync();

        await Storage.ExpectAsOneBatchAsync(version);
        Assert.Empty(await Storage.ListWorkAsync(version));
    }

    [GeneratedRegex(@"^Part done: .*, (\d+) cases from")]
    private static partial Regex CasesOfPart();

    // There are few parts, and each hands its rest on after one case. A failed message comes again, as from the host.
    private async Task<InputVersion> RunInDisorderAsync(Random random, double repeats)
    {
        Worker.Limits = Worker.Limits with { MaxParts = 2, Slice = TimeSpan.Zero };
        var version = await Storage.UploadAsync(Name, _text);
        for (List<JobMessage> messages = [new("input", Name)]; messages.Count > 0;)
        {
            var message = messages[random.Next(messages.Count)];
            var error = await Record.ExceptionAsync(() => Worker.DeliverAsync(message));
            Assert.True(error is null or RequestFailedException or AggregateException, error?.ToString());
            if (error is null && random.NextDouble() >= repeats)
            {
                messages.Remove(message);
            }

            messages.AddRange(await Worker.TakeAsync());
        }

        return version;
    }
}
