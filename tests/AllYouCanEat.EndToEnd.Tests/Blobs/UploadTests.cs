using AllYouCanEat.Storage;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>The app as a user runs it: the polling trigger, with the sweep behind it.</summary>
public sealed class UploadTests : IAsyncLifetime
{
    private readonly string _name = $"{Guid.NewGuid():N}";
    private TestStorage _storage = null!;

    public static TheoryData<int, int> Bursts => Slow.IsOn ? [(200, 0), (200, 100)] : [(12, 0)];

    public async ValueTask InitializeAsync()
    {
        _storage = (await SharedApp.GetAsync()).Storage;
        await _storage.WaitForContainersAsync();
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    [Fact]
    public async Task The_sample_gets_its_answers_and_its_dishes_and_is_left_as_it_was()
    {
        var version = await _storage.UploadAsync(_name, Samples.Input);

        var report = await _storage.ExpectAsync(version, "solved", Samples.Answers);
        Assert.Equal("[1,3]", report.GetProperty("cases")[0].GetProperty("dishes").GetRawText());
        var input = await _storage.Inputs().GetBlobClient(_name).FindAsync(Wait.Cancellation);
        Assert.Equal(version, new InputVersion(_name, input!.ETag));
    }

    [Theory]
    [MemberData(nameof(Bursts))]
    public async Task Every_upload_of_a_burst_gets_its_own_result(int files, int millisecondsApart)
    {
        var versions = await Task.WhenAll(Enumerable.Range(0, files).Select(async i =>
        {
            await Task.Delay(i * millisecondsApart, Wait.Cancellation);
            return await _storage.UploadAsync($"{_name}/{i}.in", JudgeFile.Small(i).Text);
        }));

        for (var i = 0; i < versions.Length; i++)
        {
            await _storage.ExpectAsync(versions[i], JudgeFile.Small(i));
        }
    }

    [Fact]
    public async Task Any_name_gets_results_under_that_name()
    {
        string[] names =
        [
            "a#b.in", "100%.in", "a%20b.in", "a b.in", "a+b.in", "what?.in", "[1].in", "{name}.in", "a&b=c;d.in",
            "week 1/day 2/a.in", "résumé 数据 🍜.in", "it's \"quoted\".in", "x", "x.out", "x.json", "X", "a%2Fb.in",
        ];
        var versions = await Task.WhenAll(
            names.Select((name, i) => _storage.UploadAsync($"{_name}/{name}", JudgeFile.Small(i).Text)));

        for (var i = 0; i < versions.Length; i++)
        {
            await _storage.ExpectAsync(versions[i], JudgeFile.Small(i));
            Assert.NotNull(await _storage.Result($"{_name}/{names[i]}.out").ReadAsync());
        }
    }

    [Fact]
    public async Task An_empty_placeholder_gives_way_to_the_content()
    {
        await _storage.ExpectAsync(await _storage.UploadAsync(_name, ""), "rejected", null);

        var file = JudgeFile.Small(7);
        await _storage.ExpectAsync(await _storage.UploadAsync(_name, file.Text), file);
    }

    [SlowFact]
    public async Task An_append_blob_written_in_steps_ends_with_a_result_for_all_of_it()
    {
        var file = JudgeFile.Small(7, cases: 5);
        var blob = _storage.Inputs().GetAppendBlobClient(_name);
        var etag = (await blob.CreateAsync(cancellationToken: Wait.Cancellation)).Value.ETag;
        foreach (var step in file.Text.Chunk(9))
        {
            await Task.Delay(500, Wait.Cancellation);
            var bytes = new BinaryData(new string(step)).ToStream();
            etag = (await blob.AppendBlockAsync(bytes, cancellationToken: Wait.Cancellation)).Value.ETag;
        }

        await _storage.ExpectAsync(new InputVersion(_name, etag), file);
    }

    [SlowFact]
    public async Task A_polling_reader_never_sees_an_empty_or_partial_result()
    {
        var file = JudgeFile.Large(0);
        await _storage.WatchAsync(
            _name, file, async () => await _storage.ExpectAsync(await _storage.UploadAsync(_name, file.Text), file));
    }
}
