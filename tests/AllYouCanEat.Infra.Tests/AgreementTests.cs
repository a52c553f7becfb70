using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AllYouCanEat.Functions;
using AllYouCanEat.Functions.Http;
using AllYouCanEat.Functions.Startup;
using AllYouCanEat.Storage;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.Infra.Tests;

/// <summary>The templates against the built app, so that a rename on either side fails.</summary>
public class AgreementTests
{
    private const string QueueThreshold = "AzureFunctionsJobHost__extensions__queues__newBatchThreshold";

    private static readonly Dictionary<string, JsonNode> Triggers = ReadTriggers();

    private static readonly JsonNode HostExtensions =
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("host.json")))!["extensions"]!;

    private static Dictionary<string, string> Settings => Deployment.Default.Settings;

    private static AppSettings App => AppOf(Deployment.Default);

    [Fact]
    public void Every_function_runs_in_Azure_except_the_one_that_polls()
    {
        var polling = BlobFunction("LogsAndContainerScan");
        var allowed = Settings.Where(
            setting => setting.Key.StartsWith("AzureFunctionsJobHost__functions__", StringComparison.Ordinal));

        Assert.Equal(Triggers.Keys.Except([polling]).Order(), allowed.Select(setting => setting.Value).Order());
        Assert.Equal("true", Settings[$"AzureWebJobs_{polling}_Disabled"]);
    }

    [Fact]
    public void Every_other_setting_is_one_that_the_app_or_its_host_reads()
    {
        string[] storage = ["blobServiceUri", "queueServiceUri", "tableServiceUri", "credential", "clientId"];
        HashSet<string> required =
        [
            .. storage.Select(key => $"{StorageConnection.Name}__{key}"),
            "DOTNET_PROCESSOR_COUNT",
            QueueThreshold,
            TelemetryExport.AzureMonitorName,
            TelemetryExport.AzureMonitorIdentityName,
            $"AzureWebJobs_{BlobFunction("LogsAndContainerScan")}_Disabled",
        ];
        var others = Settings.Keys.Where(name => !name.Contains("__functions__")).Except(AppSettings.Names);

        Assert.Equal(required, others.ToHashSet());
        Assert.Equal(MemoryBudget.Shared.Bytes, App.Solving.Memory.Bytes);
    }

    [Fact]
    public void The_containers_and_queues_are_those_that_the_app_uses()
    {
        string[] containers = [App.InputContainer, App.ResultsContainer, BlobNames.ClaimsContainer, "deployments"];
        var queues = Triggers.Values.Select(trigger => (string?)trigger["queueName"]).OfType<string>();

        Assert.Equal(
            (BlobNames.DefaultInputContainer, BlobNames.DefaultResultsContainer),
            (App.InputContainer, App.ResultsContainer));
        Assert.Equal(containers.Order(), Deployment.Default.NamesOf("containers").Order());
        Assert.Equal(queues.Order(), Deployment.Default.NamesOf("queues").Order());
        Assert.Contains(
            "'deployments'",
            Deployment.Default.Property("sites", "functionAppConfig.deployment.storage.value").Single());
    }

    [Theory]
    [InlineData(2048, 1)]
    [InlineData(4096, 2)]
    public void The_app_its_host_and_the_scaler_all_go_by_the_cores_of_the_instance_size(int memory, int cores)
    {
        var deployment = memory == 2048 ? Deployment.Default : Deployment.OfMain($"param instanceMemoryMB = {memory}");
        var width = RequestLimiters.SearchWidth(cores);
        var app = AppOf(deployment);

        Assert.Equal((cores, cores), (app.Cores, app.Solving.Threads));
        Assert.Equal($"{cores}", deployment.Settings["DOTNET_PROCESSOR_COUNT"]);

        // The host holds a batch plus the threshold, and wants an instance for each such number of messages.
        Assert.Equal($"{cores - (int)HostExtensions["queues"]!["batchSize"]!}", deployment.Settings[QueueThreshold]);
        Assert.Equal(
            [$"{width}"],
            deployment.Property("sites", "functionAppConfig.scaleAndConcurrency.triggers.http.perInstanceConcurrency"));

        // In a container, the runtime limits its heap to three quarters of the memory.
        Assert.InRange(width, 1, RequestLimiters.LargeWidth(((long)memory << 20) / 4 * 3));
    }

    // These are the values whose defaults are multiples of the processor count.
    [Fact]
    public void Host_json_suits_the_default_instance_whatever_processors_it_reports()
    {
        Assert.Equal(Settings[QueueThreshold], $"{HostExtensions["queues"]!["newBatchThreshold"]}");
        Assert.NotNull(HostExtensions["blobs"]!["maxDegreeOfParallelism"]);
    }

    [Fact]
    public void New_inputs_and_nothing_else_go_to_the_event_function()
    {
        var subscription = Deployment.Events.Single("eventSubscriptions");
        var url = Deployment.Events.Property("eventSubscriptions", "destination.properties.endpointUrl").Single();
        var filter = subscription["properties"]!["filter"]!;

        Assert.StartsWith($"{Deployment.Default.Single("systemTopics")["name"]}/", $"{subscription["name"]}");
        var function = BlobFunction("EventGrid");
        Assert.Matches(
            $@"\?functionName=Host\.Functions\..*/runtime/webhooks/blobs.*'{function}'.*blobs_extension", url);
        Assert.Equal($"/blobServices/default/containers/{App.InputContainer}/blobs/", $"{filter["subjectBeginsWith"]}");
        Assert.Equal("Microsoft.Storage.BlobCreated", $"{Assert.Single(filter["includedEventTypes"]!.AsArray())}");
    }

    [Theory]
    [InlineData("AYCE_SOLVE_URL", "Solve")]
    [InlineData("AYCE_PAGE_URL", "Ui")]
    [InlineData("AYCE_HEALTH_URL", "Health")]
    public void Each_url_in_the_outputs_is_a_route(string output, string function) => Assert.Contains(
        $"/api/{$"{Triggers[function]["route"]}".Split('/')[0]}'", $"{Deployment.Default.Outputs[output]}");

    [Fact]
    public void Azd_finds_the_app_and_the_step_after_it()
    {
        var azd = File.ReadAllText(Repository.PathOf("azure.yaml"));
        var site = Deployment.Default.Single("sites");

        var project = typeof(AppSettings).Assembly.GetName().Name;
        Assert.Contains($"  {site["tags"]!["azd-service-name"]}:\n    project: src/{project}\n", azd);
        Assert.All(
            Regex.Matches(azd, "--project (.*)"),
            hook => Assert.True(Directory.Exists(Repository.PathOf(hook.Groups[1].Value))));
        Assert.Equal($"{site["name"]}", $"{Deployment.Default.Outputs["AYCE_FUNCTION_APP"]}");
        Assert.Equal(
            [new FrameworkName(AppContext.TargetFrameworkName!).Version.ToString(2)],
            Deployment.Default.Property("sites", "functionAppConfig.runtime.version"));
    }

    [Fact]
    public void The_alert_is_optional_and_looks_for_the_lines_of_a_failed_job_and_of_a_case_given_up()
    {
        var rule = Deployment.OfMain("param alertEmail = 'operator@example.org'").Single("scheduledQueryRules");
        var starts = Regex.Matches($"{rule["properties"]!["criteria"]!["allOf"]![0]!["query"]}", "\"(.+?)\"");
        var log = new LogLines();
        var telemetry = new JobTelemetry(log);
        var input = new StoredInput(new("a.in", new Azure.ETag("1")), 1, false, new Dictionary<string, string>());
        var stamp = new ResultStamp("failed", input.Version.ETag, "run", 0);

        telemetry.Reported(input, JobTrigger.Poison, stamp, default, null);
        telemetry.GaveUpCase(input.Version, 1, null);

        Assert.Equal(log.Select(line => $"{line.Split(':')[0]}:"), starts.Select(start => start.Groups[1].Value));
        Assert.Empty(Deployment.Default.All("scheduledQueryRules"));
    }

    private static AppSettings AppOf(Deployment deployment) =>
        AppSettings.Read(new ConfigurationBuilder().AddInMemoryCollection(deployment.Settings!).Build());

    private static string BlobFunction(string source) =>
        Triggers.Single(pair => $"{pair.Value["source"]}" == source).Key;

    private static Dictionary<string, JsonNode> ReadTriggers()
    {
        var output =
            Path.GetRelativePath(Repository.PathOf("tests/AllYouCanEat.Infra.Tests"), AppContext.BaseDirectory);
        var metadata = File.ReadAllText(Repository.PathOf($"src/AllYouCanEat.Functions/{output}/functions.metadata"));
        return JsonNode.Parse(metadata)!.AsArray().ToDictionary(
            item => $"{item!["name"]}", item => item!["bindings"]![0]!);
    }

    private sealed class LogLines : List<string>, ILogger<JobTelemetry>
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception,
            Func<TState, Exception?, string> formatter) =>
            Add(formatter(state, exception));
    }
}
