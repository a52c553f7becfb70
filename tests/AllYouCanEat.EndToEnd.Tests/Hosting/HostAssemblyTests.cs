using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using AllYouCanEat.LocalHost;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

/// <summary>
/// The package's extensions run inside the Functions host, and take from it every assembly that they do not bring. One
/// that is newer than the host's stops the app from starting, which the local host would never show.
/// </summary>
public sealed class HostAssemblyTests
{
    private const string Extension = "Microsoft.Azure.WebJobs.Extensions.Storage.";

    private static readonly string Folder =
        Path.Combine(Checkout.OutputOf("AllYouCanEat.Functions"), ".azurefunctions");

    /// <summary>What docs/local.md says that a host needs. The first prefix that fits a name counts.</summary>
    private static readonly (string Prefix, Version Version)[] OldestHost =
    [
        ("System.Memory.Data", new(6, 0)),
        ("Microsoft.Azure.WebJobs", new(3, 0)),
        ("Newtonsoft.Json", new(13, 0)),
        ("System", new(8, 0)),
        ("Microsoft.", new(8, 0)),
        ("netstandard", new(8, 0)),
        ("mscorlib", new(8, 0)),
    ];

    [Fact]
    public void The_package_asks_for_nothing_newer_than_the_oldest_host_has()
    {
        var brought = Directory.GetFiles(Folder, "*.dll").ToDictionary(file => Path.GetFileNameWithoutExtension(file));
        var needed = brought.Values.SelectMany(ReferencesOf).Where(reference => !brought.ContainsKey(reference.Name));

        Assert.NotEmpty(needed);
        Assert.All(needed, reference => Assert.InRange(
            new Version(reference.Version.Major, reference.Version.Minor),
            new Version(0, 0),
            OldestHost.First(row => reference.Name.StartsWith(row.Prefix, StringComparison.Ordinal)).Version));
    }

    [Theory]
    [InlineData("Blobs")]
    [InlineData("Queues")]
    public void The_local_host_has_the_same_listeners_as_the_package(string service)
    {
        Assert.Equal(VersionIn(Folder), VersionIn(Checkout.OutputOf("AllYouCanEat.LocalHost")));

        string VersionIn(string folder) =>
            FileVersionInfo.GetVersionInfo(Path.Combine(folder, $"{Extension}{service}.dll")).ProductVersion!;
    }

    private static List<(string Name, Version Version)> ReferencesOf(string file)
    {
        using var image = new PEReader(File.OpenRead(file));
        var metadata = image.GetMetadataReader();
        return
        [
            .. metadata.AssemblyReferences.Select(metadata.GetAssemblyReference)
                .Select(reference => (metadata.GetString(reference.Name), reference.Version)),
        ];
    }
}
