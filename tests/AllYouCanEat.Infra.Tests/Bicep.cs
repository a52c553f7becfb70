using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;
using StreamJsonRpc;

namespace AllYouCanEat.Infra.Tests;

/// <summary>
/// The Bicep compiler from NuGet, which works offline. It takes seconds to start, so one process serves all the tests
/// by JSON-RPC, and ends when they close its input.
/// </summary>
internal static class Bicep
{
    private static readonly Lazy<JsonRpc> Server = new(Start);

    public static string Folder { get; } = Repository.PathOf("infra");

    /// <summary>The templates and parameter files, from <see cref="Folder"/>.</summary>
    public static IEnumerable<string> Files =>
        from folder in new[] { "", "modules" }
        from file in Directory.GetFiles(Path.Combine(Folder, folder), "*.bicep*")
        select Path.Combine(folder, Path.GetFileName(file));

    /// <summary>Compiles and lints one of <see cref="Files"/>.</summary>
    public static JsonNode Compile(string file) => Call(
        file.EndsWith(".bicepparam", StringComparison.Ordinal) ? "bicep/compileParams" : "bicep/compile",
        new { path = Path.Combine(Folder, file), parameterOverrides = new JsonObject() });

    /// <summary>The resources that a template would deploy, with all evaluated that can be without Azure.</summary>
    public static Deployment Predict(string template, string parameters, string? resourceGroup = null)
    {
        var copy = Directory.CreateTempSubdirectory("ayce-");
        try
        {
            copy.CreateSubdirectory("modules");
            foreach (var file in Files)
            {
                File.Copy(Path.Combine(Folder, file), Path.Combine(copy.FullName, file));
            }

            var path = Path.Combine(copy.FullName, "test.bicepparam");
            File.WriteAllText(path, $"using '{template}'\n{parameters}");
            var metadata = new { subscriptionId = Guid.Empty, location = "eastus2", resourceGroup };
            return new Deployment(JsonNode.Parse($"{Call("bicep/getSnapshot", new { path, metadata })["snapshot"]}")!);
        }
        finally
        {
            copy.Delete(recursive: true);
        }
    }

    private static JsonNode Call(string method, object parameters) =>
        Server.Value.InvokeWithParameterObjectAsync<JsonNode>(method, parameters).GetAwaiter().GetResult();

    private static JsonRpc Start()
    {
        var tools = typeof(Bicep).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "BicepTools").Value!;
        var program = Path.Combine(tools, OperatingSystem.IsWindows() ? "bicep.exe" : "bicep");
        var process = Process.Start(new ProcessStartInfo(program, ["jsonrpc", "--stdio"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        var server = new JsonRpc(new HeaderDelimitedMessageHandler(
            process.StandardInput.BaseStream, process.StandardOutput.BaseStream, new SystemTextJsonFormatter()));
        server.StartListening();
        return server;
    }
}
