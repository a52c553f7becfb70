using System.Text.Json.Nodes;

namespace AllYouCanEat.Infra.Tests;

public class TemplateTests
{
    public static TheoryData<string> Files => [.. Bicep.Files];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_file_builds_and_lints_with_no_warning(string file)
    {
        var result = Bicep.Compile(file);

        Assert.Equal(("[]", true), (result["diagnostics"]!.ToJsonString(), (bool)result["success"]!));
    }

    [Theory]
    [InlineData("storageAccounts", "allowSharedKeyAccess", "false")]
    [InlineData("storageAccounts", "allowBlobPublicAccess", "false")]
    [InlineData("storageAccounts", "supportsHttpsTrafficOnly", "true")]
    [InlineData("storageAccounts", "minimumTlsVersion", "TLS1_2")]
    [InlineData("blobServices", "deleteRetentionPolicy.enabled", "true")]
    [InlineData("containers", "publicAccess", "None")]
    [InlineData("components", "DisableLocalAuth", "true")]
    [InlineData("workspaces", "features.disableLocalAuth", "true")]
    [InlineData("basicPublishingCredentialsPolicies", "allow", "false")]
    [InlineData("sites", "httpsOnly", "true")]
    [InlineData("sites", "siteConfig.minTlsVersion", "1.2")]
    [InlineData("sites", "functionAppConfig.deployment.storage.authentication.type", "UserAssignedIdentity")]
    public void Each_security_setting_is_on(string type, string path, string value) =>
        Assert.Equal([value], Deployment.Default.Property(type, path).Distinct());

    [Fact]
    public void No_setting_or_output_holds_a_key()
    {
        Assert.DoesNotMatch(
            "(?i)listKeys|AccountKey|SharedAccessSignature",
            $"{Deployment.Default.Single("sites")}{Deployment.Default.Outputs}{Deployment.Events.Outputs}");
        Assert.Equal("managedidentity", Deployment.Default.Settings["AzureWebJobsStorage__credential"]);
    }

    [Fact]
    public void The_parameters_size_the_app_and_add_settings_but_cannot_unwire_it()
    {
        var deployment = Deployment.OfMain("""
            param instanceMemoryMB = 4096
            param maximumInstanceCount = 1000
            param appSettings = { AYCE_CASE_SECONDS: '5', AYCE_INPUT_CONTAINER: 'other' }
            """);
        var settings = deployment.Settings;

        Assert.Equal(["4096"], deployment.Property("sites", "functionAppConfig.scaleAndConcurrency.instanceMemoryMB"));
        Assert.Equal(
            ["1000"], deployment.Property("sites", "functionAppConfig.scaleAndConcurrency.maximumInstanceCount"));
        Assert.Equal(
            ("2048", "5", "input"),
            (settings["AYCE_SOLVER_MEMORY_MB"], settings["AYCE_CASE_SECONDS"], settings["AYCE_INPUT_CONTAINER"]));
    }

    [Fact]
    public void No_other_origin_may_call_the_app_unless_it_is_listed()
    {
        var open = Deployment.OfMain("param allowedOrigins = ['https://example.org']");

        Assert.Empty(Cors(Deployment.Default)["allowedOrigins"]!.AsArray());
        Assert.Equal(
            """{"allowedOrigins":["https://example.org"],"supportCredentials":false}""", Cors(open).ToJsonString());

        static JsonNode Cors(Deployment deployment) =>
            deployment.Single("sites")["properties"]!["siteConfig"]!["cors"]!;
    }
}
