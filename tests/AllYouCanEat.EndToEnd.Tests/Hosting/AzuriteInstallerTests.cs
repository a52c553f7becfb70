using AllYouCanEat.LocalHost;
using AllYouCanEat.LocalHost.Emulator;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

/// <summary>With the real npm, on a package that depends on nothing and so needs no registry.</summary>
public sealed class AzuriteInstallerTests : IDisposable
{
    private const string LockFile = """{ "lockfileVersion": 3, "packages": { "": {} } }""";

    private readonly TestFolder _folder = new();

    public AzuriteInstallerTests() => _folder.Write("package.json", "{}");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Of_many_at_once_one_installs_and_a_changed_lock_file_installs_again()
    {
        _folder.Write("package-lock.json", LockFile);
        Assert.Single(await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => InstallsAsync())), installed => installed);

        _folder.Write("package-lock.json", LockFile + "\n");
        Assert.True(await InstallsAsync());
    }

    [SlowFact]
    public async Task A_failed_installation_shows_what_npm_said_and_is_tried_again()
    {
        _folder.Write("package-lock.json", LockFile);
        _folder.Write("package.json", "not json");
        Assert.Contains(
            "npm err", (await Assert.ThrowsAsync<StartException>(InstallsAsync)).Message.ToLowerInvariant());

        _folder.Write("package.json", "{}");
        Assert.True(await InstallsAsync());
    }

    private async Task<bool> InstallsAsync()
    {
        using var status = new StringWriter();
        await new AzuriteInstaller(_folder.Root).EnsureInstalledAsync(status, Wait.Cancellation);
        return status.ToString().StartsWith("Installing", StringComparison.Ordinal);
    }
}
