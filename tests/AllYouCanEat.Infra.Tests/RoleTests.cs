using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AllYouCanEat.Infra.Tests;

public class RoleTests
{
    private const string Operations = "docs/operations.md";

    private static readonly Dictionary<string, string> RoleNames = new()
    {
        ["b7e6dc6d-f1e8-4753-8033-0f276bb0955b"] = "Blob Data Owner",
        ["ba92f5b4-2d11-453d-a403-e96b0029c9fe"] = "Blob Data Contributor",
        ["2a2b9908-6ea1-4ae2-8e65-a410df84e7d1"] = "Blob Data Reader",
        ["974c5e8b-45b9-4653-ba55-5f855dd0fb88"] = "Queue Data Contributor",
        ["19e7f393-937e-4f77-808e-94535e297925"] = "Queue Data Reader",
        ["0a9a7e1f-b9d0-4cc4-a60d-0319b160aaa3"] = "Table Data Contributor",
        ["3913510d-42f4-4e42-8a64-420c390055eb"] = "Metrics Publisher",
        ["43d0d8ad-25c7-4714-9337-8ba259a9fe05"] = "Monitoring Reader",
    };

    private static readonly Lazy<List<string>> People = new(() =>
    [
        .. Grants(Deployment.OfMain("param uploaders = ['u', 'u', 'o']\nparam readers = ['r', 'u']", "['o', 'o', 'p']"))
            .Where(grant => !grant.StartsWith("app:", StringComparison.Ordinal)),
    ]);

    public static TheoryData<string> Commands =>
    [
        .. Markdown.Blocks(Operations, "sh").SelectMany(block => block.Replace("\\\n", "").Trim().Split('\n')),
        .. Markdown.Blocks(Operations, "kusto"),
    ];

    [Fact]
    public void The_app_has_only_the_roles_that_it_needs() => Assert.Equal(
        [
            "app: Blob Data Owner on storageAccounts",
            "app: Metrics Publisher on components",
            "app: Queue Data Contributor on storageAccounts",
            "app: Table Data Contributor on storageAccounts",
        ],
        Grants(Deployment.Default));

    [Fact]
    public void People_get_roles_on_single_containers_and_each_once()
    {
        Assert.Equal(People.Value.Distinct(), People.Value);
        Assert.Equal(
            [
                "p: Blob Data Contributor on input",
                "p: Blob Data Contributor on results",
                "p: Blob Data Reader on ayce-jobs",
                "p: Monitoring Reader on components",
                "p: Queue Data Reader on storageAccounts",
                "r: Blob Data Reader on results",
                "u: Blob Data Contributor on input",
                "u: Blob Data Reader on results",
            ],
            People.Value.Where(grant => grant[0] != 'o'));
    }

    [Fact]
    public void The_operator_is_the_deployer_unless_others_are_named()
    {
        var built = Bicep.Compile("main.bicepparam");

        Assert.Null(Parameters("parameters")["operators"]);
        Assert.Equal(
            "[deployer().objectId]",
            $"{Assert.Single(Parameters("template")["operators"]!["defaultValue"]!.AsArray())}");

        JsonNode Parameters(string file) => JsonNode.Parse($"{built![file]}")!["parameters"]!;
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void An_operator_has_a_role_for_each_command_of_the_manual(string command)
    {
        var container = Regex.Match(command, @"--container-name (\S+)").Groups[1].Value;
        var storage = Regex.Match(command, "^az storage ([a-z -]+?) --auth-mode login ").Groups[1].Value;
        string[] enough = storage switch
        {
            "blob list" or "blob show" or "blob metadata show" =>
                [$"Blob Data Reader on {container}", $"Blob Data Contributor on {container}"],
            "blob delete" or "blob set-tier" => [$"Blob Data Contributor on {container}"],
            "message peek" => ["Queue Data Reader on storageAccounts"],
            _ when Regex.IsMatch(command, @"^(traces|exceptions)\b") => ["Monitoring Reader on components"],
            _ => throw new InvalidOperationException("Say here which role this command needs."),
        };

        Assert.Contains(enough, grant => People.Value.Contains($"p: {grant}"));
        Assert.All(
            Regex.Matches(command, @"--queue-name (\S+)"),
            queue => Assert.Contains(queue.Groups[1].Value, Deployment.Default.NamesOf("queues")));
    }

    private static IEnumerable<string> Grants(Deployment deployment) =>
        deployment.All("roleAssignments").Select(assignment =>
        {
            var principal = $"{assignment["properties"]!["principalId"]}";
            var role = RoleNames[$"{assignment["properties"]!["roleDefinitionId"]}".Split('/')[^1]];

            // Scopes stay expressions, since they use other modules' outputs. The narrowest name in one is its own.
            string[] scopes = ["'input'", "'results'", "'ayce-jobs'", "storageAccounts", "components"];
            var scope = scopes.First($"{assignment["id"]}".Contains).Trim('\'');
            return $"{(principal.Contains("userAssignedIdentities") ? "app" : principal)}: {role} on {scope}";
        }).Order(StringComparer.Ordinal);
}
