using AllYouCanEat.Storage;
using AllYouCanEat.Tables;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>A table's options as the metadata of its blob.</summary>
public sealed class MetadataTests : InProcessTest
{
    [Theory]
    [InlineData("questions")]
    [InlineData("sheets")]
    public async Task Each_sample_gives_its_answers_with_its_flags_as_metadata(string folder)
    {
        var files = Directory.GetFiles(Repository.PathOf($"tests/samples/{folder}"))
            .Where(file => Path.GetExtension(file) is ".csv" or ".xlsx")
            .Where(file => File.Exists(Path.ChangeExtension(file, ".ans")))
            .ToList();

        Assert.NotEmpty(files);
        await Task.WhenAll(files.Select(async file =>
        {
            var metadata = File.ReadAllText(Path.ChangeExtension(file, ".args")).Split("--")[1..]
                .Select(flag => flag.Trim().Split(' ', 2))
                .Select(flag => ($"ayce_{flag[0].Replace('-', '_')}", flag is [_, var value] ? Encode(value) : "true"));
            var name = Path.GetFileName(file);
            var version = await Storage.UploadAsync(name, new BinaryData(File.ReadAllBytes(file)), [.. metadata]);

            await Worker.DeliverAsync(new JobMessage("input", name));

            await Storage.ExpectAsync(version, "solved", File.ReadAllText(Path.ChangeExtension(file, ".ans")));
        }));

        static string Encode(string value) => Uri.EscapeDataString(value.Trim('"', '\''));
    }

    [Fact]
    public async Task Every_option_comes_back_from_storage_as_it_was_sent()
    {
        var options = TableOptions.From(name => $"{name}: 100% Größe");

        await Storage.UploadAsync(Name, "", [.. InputMetadata.Of(options.Given).Select(key => (key.Key, key.Value))]);

        var input = await StoredInput.FindAsync(Storage.Inputs(), Name, Wait.Cancellation);
        Assert.Equal(options, InputMetadata.ReadOptions(input!.Metadata));
    }

    [Fact]
    public void Only_the_released_keys_need_no_prefix_and_the_prefix_wins()
    {
        Dictionary<string, string> metadata = new()
        {
            ["name"] = "Q3 invoices",
            ["amount"] = "1200",
            ["target"] = "1",
            ["AYCE_Target"] = "2",
            ["decimalMark"] = ",",
            ["ayce_maxItems"] = "3",
        };

        Assert.Equal(
            new TableOptions(Target: "2", DecimalMark: ",") { MaxItems = "3" }, InputMetadata.ReadOptions(metadata));
    }
}
