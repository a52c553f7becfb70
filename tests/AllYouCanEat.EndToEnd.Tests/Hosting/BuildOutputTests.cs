using System.Text.Json;
using AllYouCanEat.Functions;
using AllYouCanEat.LocalHost;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

/// <summary>What <c>func start</c> and Azure read, as far as it can be checked without them.</summary>
public sealed class BuildOutputTests
{
    private static readonly string Project = Repository.PathOf("src/AllYouCanEat.Functions");
    private static readonly string Output = Checkout.OutputOf("AllYouCanEat.Functions");

    [Fact]
    public void The_output_has_the_root_host_json_and_the_project_has_none_of_its_own()
    {
        Assert.Equal(Read(Repository.PathOf("host.json")).GetRawText(), Read("host.json").GetRawText());
        Assert.False(Read("host.json").TryGetProperty("extensionBundle", out _));
        Assert.False(File.Exists(Path.Combine(Project, "host.json")));
        Assert.Single(Directory.GetFiles(Project, "*.csproj"));
    }

    [Theory]
    [InlineData("SolveUpload", "blobTrigger", "source", "LogsAndContainerScan")]
    [InlineData("SolveUpload", "blobTrigger", "path", "%AYCE_INPUT_CONTAINER%/{name}")]
    [InlineData("SolveUploadEvent", "blobTrigger", "source", "EventGrid")]
    [InlineData("SolveUploadEvent", "blobTrigger", "path", "%AYCE_INPUT_CONTAINER%/{name}")]
    [InlineData("Sweep", "timerTrigger", "schedule", "%AYCE_SWEEP_SCHEDULE%")]
    [InlineData("SolveSwept", "queueTrigger", "queueName", "ayce-sweep")]
    [InlineData("FailSwept", "queueTrigger", "queueName", "ayce-sweep-poison")]
    [InlineData("FailUpload", "queueTrigger", "queueName", "webjobs-blobtrigger-poison")]
    public void Each_function_has_its_trigger(string function, string type, string property, string value)
    {
        var metadata = Read("functions.metadata").EnumerateArray().Single(item => Text(item, "name") == function);
        var trigger = Assert.Single(metadata.GetProperty("bindings").EnumerateArray());

        Assert.Equal((type, value), (Text(trigger, "type"), Text(trigger, property)));
        Assert.Equal(type == "timerTrigger" ? null : "AzureWebJobsStorage", Text(trigger, "connection"));
    }

    [Fact]
    public void The_host_takes_the_functions_from_the_worker_which_fills_in_the_default_settings() =>
        Assert.Equal("true", Text(Read("worker.config.json").GetProperty("description"), "workerIndexing"));

    [Fact]
    public void The_host_extensions_are_listed_and_present()
    {
        var extensions = Read("extensions.json").GetProperty("extensions").EnumerateArray().ToList();

        Assert.Contains(extensions, extension => Text(extension, "name") == "AzureStorageBlobs");
        Assert.Contains(extensions, extension => Text(extension, "name") == "AzureStorageQueues");
        Assert.Contains(extensions, extension => Text(extension, "name") == "BodyStreaming");
        Assert.All(extensions, item => Assert.True(File.Exists(Path.Combine(Output, Text(item, "hintPath")!))));
    }

    [Fact]
    public void The_sample_settings_suit_Core_Tools_and_Azurite()
    {
        var sample = Read(Repository.PathOf("local.settings.sample.json"));
        var values = sample.GetProperty("Values");

        Assert.False(sample.GetProperty("IsEncrypted").GetBoolean());
        Assert.Equal("dotnet-isolated", Text(values, "FUNCTIONS_WORKER_RUNTIME"));
        Assert.Equal("UseDevelopmentStorage=true", Text(values, "AzureWebJobsStorage"));
        Assert.Equal("true", Text(values, "AzureWebJobs_SolveUploadEvent_Disabled"));
        Assert.All(
            values.EnumerateObject().Where(value => value.Name.StartsWith("AYCE_", StringComparison.Ordinal)),
            value => Assert.Contains(value.Name, AppSettings.Names));
    }

    private static JsonElement Read(string file) => JsonElement.Parse(File.ReadAllText(Path.Combine(Output, file)));

    private static string? Text(JsonElement item, string name) =>
        item.TryGetProperty(name, out var value) ? value.GetString() : null;
}
