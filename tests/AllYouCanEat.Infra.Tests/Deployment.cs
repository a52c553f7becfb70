using System.Text.Json.Nodes;

namespace AllYouCanEat.Infra.Tests;

/// <summary>What Bicep predicts that a template deploys.</summary>
internal sealed class Deployment(JsonNode snapshot)
{
    private const string Required = "param environmentName = 'test'\nparam location = 'eastus2'\n";

    private static readonly Lazy<Deployment> LazyDefault = new(() => OfMain(""));

    private static readonly Lazy<Deployment> LazyEvents = new(() => Bicep.Predict(
        "events.bicep", $"param appName = '{Default.Single("sites")["name"]}'", resourceGroup: "rg"));

    public static Deployment Default => LazyDefault.Value;

    /// <summary>The second step, for the app of <see cref="Default"/>.</summary>
    public static Deployment Events => LazyEvents.Value;

    public JsonObject Outputs => snapshot["outputs"]!.AsObject();

    public Dictionary<string, string> Settings => Single("sites")["properties"]!["siteConfig"]!["appSettings"]!
        .AsArray().ToDictionary(setting => $"{setting!["name"]}", setting => $"{setting!["value"]}");

    /// <summary>Only Azure knows the deployer, who would otherwise be the operator.</summary>
    public static Deployment OfMain(string parameters, string operators = "[]") =>
        Bicep.Predict("main.bicep", $"{Required}param operators = {operators}\n{parameters}");

    /// <summary>The resources whose type has this last segment.</summary>
    public IEnumerable<JsonNode> All(string type) => snapshot["predictedResources"]!.AsArray()
        .Where(resource => $"{resource!["type"]}".EndsWith($"/{type}", StringComparison.Ordinal))!;

    public JsonNode Single(string type) => Assert.Single(All(type));

    public IEnumerable<string> NamesOf(string type) =>
        All(type).Select(resource => $"{resource["name"]}".Split('/')[^1]);

    /// <summary>A property of each resource of a type, by a dotted path, as text.</summary>
    public IEnumerable<string> Property(string type, string path) =>
        All(type).Select(resource => $"{path.Split('.').Aggregate(resource["properties"], (node, key) => node?[key])}");
}
