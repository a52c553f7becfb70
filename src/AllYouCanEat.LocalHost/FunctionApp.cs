using System.Reflection;
using System.Text.Json;
using Microsoft.Extensions.Configuration;

namespace AllYouCanEat.LocalHost;

/// <summary>A built or published Functions app, with its host.json and its settings.</summary>
internal sealed class FunctionApp
{
    public const string StorageSetting = "AzureWebJobsStorage";

    /// <summary>The Functions host files host.json under this name, so that settings can override its values.</summary>
    private const string HostSection = "AzureFunctionsJobHost";

    private readonly Dictionary<string, string?> _settings = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes each setting from the environment, or else local.settings.json, or else the sample.</summary>
    public FunctionApp(string directory)
    {
        Directory = Path.GetFullPath(directory);
        WorkerPath = Path.Combine(Directory, Read(Directory, "worker.config.json")["description:defaultWorkerPath"]!);
        foreach (var file in (string[])["local.settings.sample.json", "local.settings.json"])
        {
            var values = Read(Checkout.PathOf("."), file, optional: true).GetSection("Values");
            foreach (var (name, value) in values.AsEnumerable(makePathsRelative: true))
            {
                if (value is not null && Environment.GetEnvironmentVariable(name) is null)
                {
                    _settings[name] = value;
                }
            }
        }

        var settings = new ConfigurationBuilder()
            .AddInMemoryCollection(
                _settings.Select(pair => KeyValuePair.Create(pair.Key.Replace("__", ":"), pair.Value)))
            .AddEnvironmentVariables()
            .Build();
        var hostJson = Read(Directory, "host.json").AsEnumerable().Where(pair => pair.Value is not null);
        Configuration = new ConfigurationBuilder()
            .AddInMemoryCollection([new("AzureWebJobsConfigurationSection", HostSection)])
            .AddInMemoryCollection(
                hostJson.Select(pair => KeyValuePair.Create($"{HostSection}:{pair.Key}", pair.Value)))
            .AddInMemoryCollection([OneMessagePerCore(settings)])
            .AddConfiguration(settings)
            .Build();
    }

    public string Directory { get; }

    public string WorkerPath { get; }

    /// <summary>What the worker gets on top of this process's environment.</summary>
    public IReadOnlyDictionary<string, string?> Settings => _settings;

    public IConfiguration Configuration { get; }

    /// <summary>host.json, with the settings that override it.</summary>
    public IConfiguration Host => Configuration.GetSection(HostSection);

    public TimeSpan Timeout => Host["functionTimeout"] == "-1"
        ? System.Threading.Timeout.InfiniteTimeSpan
        : Host.GetValue("functionTimeout", TimeSpan.FromMinutes(30));

    public void UseStorage(string connectionString) =>
        Configuration[StorageSetting] = _settings[StorageSetting] = connectionString;

    /// <summary>
    /// Applies host.json's list of functions, if it has one, and both spellings of the Disabled setting.
    /// </summary>
    public bool IsEnabled(string function) =>
        Host.GetSection("functions").Get<string[]>()?.Contains(function, StringComparer.OrdinalIgnoreCase) != false
        && !IsOn($"AzureWebJobs.{function}.Disabled") && !IsOn($"AzureWebJobs_{function}_Disabled");

    /// <summary>The startups in extensions.json, but for Microsoft's, which the local host has built in.</summary>
    public IEnumerable<Type> LoadOwnExtensions() =>
        from extension in Read(Directory, "extensions.json").GetSection("extensions").GetChildren()
        let name = extension["typeName"]!.Split(',')[0]
        where !name.StartsWith("Microsoft.", StringComparison.Ordinal)
        select Assembly.LoadFrom(Path.Combine(Directory, extension["hintPath"]!)).GetType(name, throwOnError: true);

    private bool IsOn(string setting) => Configuration[setting]?.ToUpperInvariant() is "TRUE" or "1";

    /// <summary>host.json is written for one core. This scales it to the machine, as the Bicep does in Azure.</summary>
    private static KeyValuePair<string, string?> OneMessagePerCore(IConfiguration settings)
    {
        var cores = int.TryParse(settings["AYCE_CORES"], out var set) && set > 0 ? set : Environment.ProcessorCount;
        return new($"{HostSection}:extensions:queues:newBatchThreshold", $"{cores - 1}");
    }

    private static IConfigurationRoot Read(string directory, string file, bool optional = false)
    {
        var path = Path.Combine(directory, file);
        if (!File.Exists(path))
        {
            return optional
                ? new ConfigurationBuilder().Build()
                : throw new StartException($"{directory} is not a built Functions app: it has no {file}.");
        }

        try
        {
            using var json = File.OpenRead(path);
            return new ConfigurationBuilder().AddJsonStream(json).Build();
        }
        catch (Exception error) when (error is JsonException or FormatException)
        {
            throw new StartException($"{path} cannot be read. {error.Message}");
        }
    }
}
