using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Sweeping;
using Azure;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>The blobs that real tools leave in a container.</summary>
public sealed class OddBlobTests : InProcessTest
{
    private readonly JudgeFile _file = JudgeFile.Small(7);

    public static TheoryData<int> Seeds => Slow.IsOn ? [1, 2, 3] : [1];

    [Theory]
    [InlineData("/", null)]
    [InlineData("", "hdi_isfolder")]
    [InlineData("", "Hdi_IsFolder")]
    public async Task A_folder_marker_is_ignored_quietly(string ending, string? key)
    {
        await Storage.UploadAsync(Name + ending, "", key is null ? [] : [(key, "true")]);

        await Worker.DeliverAsync(new JobMessage("input", Name + ending), JobTrigger.Upload);
        await Worker.SweepAsync();

        Assert.Empty(await Worker.TakeAsync());
        Assert.Empty(Worker.Log);
        Assert.Null(await Storage.Result($"{Name}{ending}.json").ReadAsync());
    }

    [Fact]
    public async Task A_name_with_a_slash_at_either_end_gets_results_under_that_name()
    {
        Worker.BypassProxy();
        string[] names = [Name, $"/{Name}", $"{Name}/", $"/{Name}/"];
        var versions = await Task.WhenAll(
            names.Select((name, i) => Storage.UploadAsync(name, JudgeFile.Small(i).Text)));

        Assert.Equal(names.Length, await Worker.SweepAndRunAsync());

        await Task.WhenAll(versions.Select((version, i) => Storage.ExpectAsync(version, JudgeFile.Small(i))));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_archived_input_is_tried_once_keeps_its_answers_and_runs_once_rehydrated(bool solvedBefore)
    {
        var version = await Storage.UploadAsync(Name, _file.Text);
        if (solvedBefore)
        {
            Assert.Equal(1, await Worker.SweepAndRunAsync());
            await Storage.Result($"{Name}.json").DeleteAsync(cancellationToken: Wait.Cancellation);
        }

        await SetTierAsync(Name, AccessTier.Archive);

        Assert.Equal((1, 0), (await Worker.SweepAndRunAsync(), await Worker.SweepAndRunAsync()));
        var report = await Storage.ExpectAsync(version, "failed", solvedBefore ? _file.Answers : null);
        Assert.Contains("Rehydrate it", report.ErrorMessage());
        await SetTierAsync(Name, AccessTier.Hot);
        Assert.Equal((1, 0), (await Worker.SweepAndRunAsync(), await Worker.SweepAndRunAsync()));
        await Storage.ExpectAsync(version, _file);
    }

    [Fact]
    public async Task An_archived_input_loses_the_answers_of_an_earlier_upload()
    {
        await Worker.SubmitAsync(Name, _file.Text);
        var version = await Storage.UploadAsync(Name, _file.Text);
        await SetTierAsync(Name, AccessTier.Archive);

        await Worker.SweepAndRunAsync();

        await Storage.ExpectAsync(version, "failed", null);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task No_input_of_any_name_type_or_tier_is_queued_by_a_second_sweep(int seed)
    {
        // Storage lists in UTF-8 order, which the last three pieces break in UTF-16.
        string[] pieces = ["a", "/", "/", " ", ".in", "..x", "\\", "%2F", "#", "?", "+", ".json", "é", "ﬁ", "🍜"];
        var random = new Random(seed);
        Worker.BypassProxy();
        var names = Enumerable.Range(0, Slow.IsOn ? 30 : 12)
            .Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 5)))).Distinct().ToList();
        foreach (var name in names)
        {
            await UploadAnyKindAsync(name, random);
        }

        Assert.InRange(await Worker.SweepAndRunAsync(), names.Count / 2, names.Count);
        Assert.Equal(0, await Worker.SweepAndRunAsync());
    }

    [SlowTheory]
    [InlineData("PUT", "results/")]
    [InlineData("HEAD", "input/")]
    public async Task An_input_that_storage_always_refuses_is_queued_less_and_less(string method, string container)
    {
        await Storage.UploadAsync(Name, _file.Text);
        Proxy.On(call => call.Method == method && call.Path.Contains(container), FaultProxy.Answer(403));

        var queued = 0;
        for (var sweep = 0; sweep < SweepRun.SweepsWithoutPause + 3; sweep++)
        {
            await Worker.SweepAsync();
            foreach (var message in await Worker.TakeAsync())
            {
                queued++;
                await Assert.ThrowsAsync<RequestFailedException>(() => Worker.DeliverAsync(message, JobTrigger.Sweep));
                await Assert.ThrowsAsync<RequestFailedException>(() => Worker.DeliverAsync(message, JobTrigger.Poison));
            }
        }

        Assert.Equal((SweepRun.SweepsWithoutPause, 1), (queued, Worker.Count("less often")));
    }

    private async Task UploadAnyKindAsync(string name, Random random)
    {
        var inputs = Storage.Inputs();
        await (random.Next(6) switch
        {
            0 => inputs.GetPageBlobClient(name).CreateAsync(512, cancellationToken: Wait.Cancellation),
            1 => inputs.GetAppendBlobClient(name).CreateAsync(cancellationToken: Wait.Cancellation),
            2 => Storage.UploadAsync(name, ""),
            _ => UploadInTierAsync(random.GetItems([AccessTier.Hot, AccessTier.Cool, AccessTier.Archive], 1)[0]),
        });

        async Task UploadInTierAsync(AccessTier tier)
        {
            await Storage.UploadAsync(name, _file.Text);
            await SetTierAsync(name, tier);
        }
    }

    private async Task SetTierAsync(string name, AccessTier tier) =>
        await Storage.Inputs().GetBlobClient(name)
            .SetAccessTierAsync(tier, cancellationToken: Wait.Cancellation);
}
