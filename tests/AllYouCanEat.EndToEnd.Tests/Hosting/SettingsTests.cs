using AllYouCanEat.EndToEnd.Tests.Blobs;
using AllYouCanEat.Functions;
using AllYouCanEat.Functions.Startup;
using Azure.Core;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using Microsoft.Extensions.Azure;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

public sealed class SettingsTests
{
    private const string Secret = "c2VjcmV0";

    [Fact]
    public void Absent_and_empty_settings_take_their_defaults()
    {
        foreach (var lines in new[] { [], AppSettings.Names.Select(name => $"{name}=").ToArray() })
        {
            var settings = AppSettings.Read(Configure(lines));

            Assert.Equal(("input", "results"), (settings.InputContainer, settings.ResultsContainer));
            Assert.Equal("0 */5 * * * *", settings.SweepSchedule);
            Assert.Equal(TimeSpan.FromSeconds(60), settings.Solving.CaseTimeLimit);
            Assert.Equal(TimeSpan.FromSeconds(30), settings.HttpTimeLimit);
            Assert.Equal(TimeSpan.FromMinutes(20), settings.Jobs.Deadline);
            Assert.Equal(TimeSpan.FromHours(4), settings.Jobs.Search);
        }
    }

    [Fact]
    public void Limits_are_read_in_their_units()
    {
        var settings = AppSettings.Read(Configure(
            "AYCE_CASE_SECONDS=0.5", "AYCE_HTTP_SECONDS=7", "AYCE_SOLVER_MEMORY_MB=3", "AYCE_THREADS=5",
            "AYCE_BLOB_SECONDS=7200", "AYCE_JOB_SEARCH_SECONDS=90", "AzureFunctionsJobHost__functionTimeout=-1"));

        Assert.Equal(TimeSpan.FromMilliseconds(500), settings.Solving.CaseTimeLimit);
        Assert.Equal(TimeSpan.FromSeconds(7), settings.HttpTimeLimit);
        Assert.Equal(TimeSpan.FromHours(2), settings.Jobs.Deadline);
        Assert.Equal(TimeSpan.FromSeconds(90), settings.Jobs.Search);
        Assert.Equal((3 << 20, 5), (settings.Solving.Memory.Bytes, settings.Solving.Threads));
    }

    [Fact]
    public void The_cores_setting_replaces_the_processor_count_and_the_threads_follow_it()
    {
        var cores = Environment.ProcessorCount + 1;
        var settings = AppSettings.Read(Configure($"AYCE_CORES={cores}"));

        Assert.Equal((cores, cores), (settings.Cores, settings.Solving.Threads));
        Assert.Equal(Environment.ProcessorCount, AppSettings.Read(Configure()).Cores);
    }

    [Fact]
    public void A_job_may_outlast_the_function_timeout_but_no_part_of_it_does()
    {
        var jobs = AppSettings.Read(Configure(
            "AYCE_BLOB_SECONDS=86400", "AYCE_CASE_SECONDS=86400", "AYCE_JOB_SEARCH_SECONDS=604800")).Jobs;

        Assert.Equal(TimeSpan.FromDays(1), jobs.Deadline);
        Assert.InRange(jobs.MaxCoreWait + jobs.Slice + jobs.Case, TimeSpan.FromMinutes(20), TimeSpan.FromMinutes(28));
    }

    [Theory]
    [InlineData("AYCE_INPUT_CONTAINER", "Input")]
    [InlineData("AYCE_INPUT_CONTAINER", "in")]
    [InlineData("AYCE_INPUT_CONTAINER", "input/week1")]
    [InlineData("AYCE_INPUT_CONTAINER", "ayce-jobs")]
    [InlineData("AYCE_RESULTS_CONTAINER", "a--b")]
    [InlineData("AYCE_RESULTS_CONTAINER", "input")]
    [InlineData("AYCE_SWEEP_SCHEDULE", "often")]
    [InlineData("AYCE_SWEEP_SCHEDULE", "*/5 * * * *")]
    [InlineData("AYCE_CASE_SECONDS", "0")]
    [InlineData("AYCE_CASE_SECONDS", "1,5")]
    [InlineData("AYCE_HTTP_SECONDS", "NaN")]
    [InlineData("AYCE_HTTP_SECONDS", "1e99")]
    [InlineData("AYCE_BLOB_SECONDS", "604801")]
    [InlineData("AYCE_JOB_SEARCH_SECONDS", "4h")]
    [InlineData("AYCE_SOLVER_MEMORY_MB", "1GB")]
    [InlineData("AYCE_THREADS", "-1")]
    [InlineData("AYCE_CORES", "0")]
    public void A_bad_value_is_refused_by_name(string name, string value)
    {
        var error = Assert.Throws<SettingException>(() => AppSettings.Read(Configure($"{name}={value}")));

        Assert.StartsWith($"The setting {name} must be", error.Message);
        Assert.Contains($"'{value}'", error.Message);
    }

    [Theory]
    [InlineData("AzureWebJobsStorage")]
    [InlineData("AzureWebJobsStorage", $"AzureWebJobsStorage=AccountKey={Secret}")]
    [InlineData("__queueServiceUri", "AzureWebJobsStorage__blobServiceUri=https://127.0.0.1/a")]
    [InlineData("__blobServiceUri", $"AzureWebJobsStorage__blobServiceUri=http://127.0.0.1/a?sig={Secret}")]
    public void A_bad_connection_is_refused_by_name_and_not_shown(string named, params string[] lines)
    {
        var error = Assert.Throws<SettingException>(() => StorageConnection.Read(Configure(lines)));

        Assert.Contains(named, error.Message);
        Assert.DoesNotContain(Secret, error.Message);
    }

    [Theory]
    [InlineData("https://a.blob.core.windows.net/", "https://a.queue.core.windows.net/", "accountName=a")]
    [InlineData("https://b/", "https://q/", "blobServiceUri=https://b", "queueServiceUri=https://q")]
    public void An_identity_connection_gives_clients_that_use_it(string blobs, string queues, params string[] keys)
    {
        var connection = StorageConnection.Read(
            Configure([.. keys.Append("clientId=ours").Select(key => $"AzureWebJobsStorage__{key}")]));
        var factory = new RecordingFactory();

        Assert.Equal(new Uri(blobs), connection.CreateBlobClient(factory).Uri);
        Assert.Equal(new Uri(queues), connection.CreateQueueClient(factory).Uri);
        Assert.Equal(["ours", "ours"], factory.ClientIds);
    }

    [Fact]
    public void Telemetry_has_no_exporter_unless_one_is_configured()
    {
        var services = new ServiceCollection();

        services.AddTelemetryExport(Configure("APPLICATIONINSIGHTS_CONNECTION_STRING="));

        Assert.Empty(services);
    }

    [SlowFact]
    public async Task The_app_creates_and_uses_the_containers_that_the_settings_name()
    {
        await using var storage = await TestStorage.StartAsync();
        await using var app = await TestApp.StartAsync(
            storage.ConnectionString,
            ("AYCE_INPUT_CONTAINER", "menus"),
            ("AYCE_RESULTS_CONTAINER", "orders"),
            ("AYCE_SWEEP_SCHEDULE", ""));
        var inputs = storage.Blobs.GetBlobContainerClient("menus");
        await Wait.UntilAsync(async () => await inputs.ExistsAsync(Wait.Cancellation), "the input container");
        var file = JudgeFile.Small(1);

        await inputs.UploadBlobAsync("a", new BinaryData(file.Text), Wait.Cancellation);

        await app.WaitForLogAsync("Job solved: a ");
        var results = storage.Blobs.GetBlobContainerClient("orders");
        Assert.Equal(file.Answers, await results.GetBlobClient("a.out").ReadAsync());
    }

    private static IConfiguration Configure(params string[] lines) => new ConfigurationBuilder()
        .AddInMemoryCollection(lines
            .Select(line => line.Split('=', 2))
            .Select(parts => KeyValuePair.Create(parts[0].Replace("__", ":"), (string?)parts[1])))
        .Build();

    /// <summary>Gives a credential that can never ask anyone for a token.</summary>
    private sealed class RecordingFactory : AzureComponentFactory
    {
        public List<string?> ClientIds { get; } = [];

        public override TokenCredential CreateTokenCredential(IConfiguration configuration)
        {
            ClientIds.Add(configuration["clientId"]);
            return DelegatedTokenCredential.Create((_, _) => throw new NotSupportedException());
        }

        public override object CreateClientOptions(Type optionsType, object version, IConfiguration configuration) =>
            optionsType == typeof(BlobClientOptions)
                ? new BlobClientOptions()
                : new QueueClientOptions();

        public override object CreateClient(
            Type clientType, IConfiguration configuration, TokenCredential credential, object clientOptions) =>
            throw new NotSupportedException();
    }
}
