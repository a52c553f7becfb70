using Microsoft.Playwright;

namespace AllYouCanEat.EndToEnd.Tests.Page;

/// <summary>The machine's own Chromium, Chrome or Edge, started on first use. No browser is ever downloaded.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private const string Setting = "AYCE_TEST_BROWSER";

    private static readonly string[] Commands = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"];

    private static readonly string[] QuietFlags =
    [
        "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
        "--disable-gpu", "--no-first-run",
    ];

    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IPage? _tab;

    /// <summary>
    /// The one tab, since a new one costs more than most tests. Skips the test if there is no browser. One that the
    /// setting names must start.
    /// </summary>
    internal async Task<IPage> GetTabAsync()
    {
        if (_tab is { IsClosed: false })
        {
            return _tab;
        }

        var path = Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } named
            ? OnPath(named).FirstOrDefault(File.Exists, named)
            : Commands.SelectMany(OnPath).Concat(InstallPlaces()).FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, $"No Chromium, Chrome or Edge was found. Install one, or set {Setting}.");

        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = QuietFlags });
        return _tab = await _browser.NewPageAsync(new() { Permissions = ["clipboard-read", "clipboard-write"] });
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
    }

    private static IEnumerable<string> OnPath(string command) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, command));

    private static IEnumerable<string> InstallPlaces() =>
    [
        .. from name in (string[])["Chromium", "Google Chrome", "Microsoft Edge"]
           select $"/Applications/{name}.app/Contents/MacOS/{name}",
        .. from variable in (string[])["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"]
           let root = Environment.GetEnvironmentVariable(variable)
           where root is not null
           from file in (string[])[@"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"]
           select Path.Combine(root, file),
    ];
}
