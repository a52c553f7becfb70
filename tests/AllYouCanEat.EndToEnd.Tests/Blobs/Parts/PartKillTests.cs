using System.Text.Json;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Parts;
using Azure;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Parts whose workers die or throw. Each job here starts as two parts.</summary>
public sealed class PartKillTests : InProcessTest
{
    [Fact]
    public async Task Three_kills_of_a_part_of_several_cases_cost_no_answer()
    {
        var (version, parts) = await SplitAsync(cases: 4);
        await KillAsync(parts[0], times: 3);

        await Worker.DeliverAllAsync(parts);
        await Worker.DrainAsync();

        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Theory]
    [InlineData(2, 3)]
    [InlineData(4, 4)]
    public async Task A_case_is_given_up_after_three_deaths_by_itself_and_no_other_is_lost(int cases, int deaths)
    {
        var (version, parts) = await SplitAsync(cases);
        await KillAsync(parts[0], deaths);

        await Worker.DeliverAllAsync(parts);
        await Worker.DrainAsync();

        var givenUp = await ExpectGivenUpAsync(version, cases, number: 1);
        var (dishes, target) = SearchedCases.Make(0);
        var chosen = givenUp.GetProperty("dishes").EnumerateArray().Select(dish => dishes[dish.GetInt32() - 1]);
        Assert.InRange(chosen.Sum(dish => dish.Happiness), target, long.MaxValue);
        Assert.InRange(givenUp.GetProperty("lowerBound").GetInt64(), 1, SearchedCases.WeightOf(0));
    }

    [Fact]
    public async Task A_killer_in_the_middle_of_a_part_is_found()
    {
        const int Killer = 3;
        var (version, messages) = await SplitAsync(cases: 8);
        var split = new Split(Storage.Claims(), version, messages[0].Part!.Split);
        await KillAsync(messages[0], times: 1);

        await Worker.DeliverAllAsync(messages);
        messages = await Worker.TakeAsync();
        var pending = (await Ledger.FindAsync(split, Wait.Cancellation))!.State.Pending;
        Assert.Equal([(2, 2), (3, 3), (4, 4)], pending.Values.Select(part => (part.FirstCase, part.LastCase)));
        await KillAsync(messages.Single(message => pending[message.Part!.Start].FirstCase == Killer), times: 3);
        await Worker.DeliverAllAsync(messages);
        await Worker.DrainAsync();

        await ExpectGivenUpAsync(version, cases: 8, Killer);
    }

    [Fact]
    public async Task A_case_on_which_the_solver_throws_is_given_up_by_the_poison_queue()
    {
        // A first dish far beyond the limits makes the solver refuse the first case.
        var (version, parts) = await SplitAsync(cases: 4);
        var split = new Split(Storage.Claims(), version, parts[0].Part!.Split);
        var blob = Storage.Claims().GetBlobClient(split.Cases.Name);
        var bytes = (await blob.DownloadContentAsync(Wait.Cancellation)).Value.Content.ToArray();
        BitConverter.TryWriteBytes(bytes.AsSpan(32), long.MaxValue);
        await blob.UploadAsync(new BinaryData(bytes), overwrite: true, Wait.Cancellation);

        await Assert.ThrowsAnyAsync<ArgumentException>(() => Worker.DeliverAsync(parts[0]));
        await Task.WhenAll(parts.Select(part => Worker.DeliverAsync(part, JobTrigger.Poison)));
        await Worker.DrainAsync();

        await ExpectGivenUpAsync(version, cases: 4, number: 1);
    }

    [Fact]
    public async Task No_case_is_given_up_for_a_fault_of_storage()
    {
        var (version, parts) = await SplitAsync(cases: 2);
        await Worker.DeliverAsync(parts[0]);
        Proxy.On(call => call.Reads(".cases"), FaultProxy.Answer(403), times: 1);

        await Assert.ThrowsAsync<RequestFailedException>(() => Worker.DeliverAsync(parts[1], JobTrigger.Poison));
        await Worker.SweepAsync();
        await Worker.DrainAsync();

        await Storage.ExpectAsOneBatchAsync(version);
    }

    [Fact]
    public async Task A_part_that_waited_for_a_core_on_a_dead_worker_comes_back_by_itself()
    {
        var (_, parts) = await SplitAsync(cases: 2);
        Worker.Limits = Worker.Limits with { RecoveryDelay = TimeSpan.FromSeconds(2) };
        using var busy = await Worker.Cores.TakeAsync(all: true, Wait.Patience, Wait.Cancellation);
        _ = Worker.DeliverAsync(parts[0]);
        await Wait.UntilAsync(async () => await Storage.CountMessagesAsync(QueueNames.Sweep) > 0, "its copy");

        await Worker.KillAsync();

        await Wait.UntilAsync(async () => (await Worker.TakeAsync()).Contains(parts[0]), "the part to come back");
    }

    private async Task<(InputVersion Version, List<JobMessage> Parts)> SplitAsync(int cases)
    {
        Worker.Limits = Worker.Limits with { MaxParts = 2 };
        var text = SearchedCases.Judge([.. Enumerable.Range(0, cases).Select(SearchedCases.Make)]);
        return (await Worker.SubmitAsync(Name, text), await Worker.TakeAsync());
    }

    private async Task KillAsync(JobMessage part, int times)
    {
        for (var i = 0; i < times; i++)
        {
            await Worker.KillAtAsync(call => call.Reads(".cases"), part);
        }
    }

    private async Task<JsonElement> ExpectGivenUpAsync(InputVersion version, int cases, int number)
    {
        var answers = Enumerable.Range(1, cases)
            .Select(each => $"Case #{each}: {(each == number ? "Unknown" : SearchedCases.WeightOf(each - 1))}\n");
        var givenUp = (await Storage.ExpectAsync(version, "partial", string.Concat(answers)))
            .GetProperty("cases")[number - 1];
        Assert.Equal("worker-died", givenUp.GetProperty("reason").GetString());
        Assert.Equal(1, Worker.Count($"Case given up: {Name} version {version.ETag}, case #{number} "));
        Assert.Empty(await Storage.ListWorkAsync(version));
        return givenUp;
    }
}
