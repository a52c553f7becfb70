using System.Collections.Concurrent;
using System.Text;
using Microsoft.Playwright;

namespace AllYouCanEat.EndToEnd.Tests.Page;

/// <summary>The page's tests take turns in one browser.</summary>
[CollectionDefinition]
public sealed class OneBrowser : ICollectionFixture<Chromium>;

/// <summary>
/// Loads the page afresh. A script error, a breach of the content security policy or a request to another site
/// fails the test.
/// </summary>
[Collection<OneBrowser>]
public abstract class PageTest(Chromium chromium) : IAsyncLifetime
{
    protected const string SolveUrl = "**/api/solve*";

    private readonly ConcurrentQueue<string> _faults = new();
    private Uri? _site;

    protected IPage Tab { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Tab = await chromium.GetTabAsync();
        _site = (await SharedApp.GetAsync()).Http.BaseAddress!;
        var timeout = (float)Wait.Patience.TotalMilliseconds;
        Assertions.SetDefaultExpectTimeout(timeout);
        Tab.SetDefaultTimeout(timeout);
        Tab.PageError += OnError;
        Tab.Console += OnMessage;
        Tab.Request += OnRequest;
        await Tab.SetViewportSizeAsync(1280, 900);
        await Tab.GotoAsync($"{_site}api/ui");
        if (SharedApp.Key is { } key)
        {
            await Tab.FillAsync("#key", key);
        }
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (_site is not null)
        {
            Tab.PageError -= OnError;
            Tab.Console -= OnMessage;
            Tab.Request -= OnRequest;
            await Tab.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        }

        Assert.Empty(_faults);
    }

    protected ILocatorAssertions Expect(string selector) => Assertions.Expect(Tab.Locator(selector));

    protected Task PressAsync(string button) => Tab.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();

    protected async Task SolveAsync(string text)
    {
        await Tab.FillAsync("#text", text);
        await PressAsync("Solve");
    }

    protected async Task DropAsync(string name, params byte[][] files)
    {
        await using var dataTransfer = await Tab.EvaluateHandleAsync(
            """
            ([name, files]) => {
              const transfer = new DataTransfer();
              files.forEach(file => transfer.items.add(
                new File([Uint8Array.from(atob(file), byte => byte.charCodeAt(0))], name, { type: "image/png" })));
              return transfer;
            }
            """,
            new object[] { name, files.Select(Convert.ToBase64String).ToArray() });
        await Tab.DispatchEventAsync("body", "drop", new { dataTransfer });
    }

    /// <summary>Gives the saved file's name and text.</summary>
    protected async Task<(string Name, string Text)> DownloadAsync(string button = "Download answers")
    {
        var download = await Tab.RunAndWaitForDownloadAsync(() => PressAsync(button));
        var bytes = await File.ReadAllBytesAsync((await download.PathAsync())!, Wait.Cancellation);
        return (download.SuggestedFilename, Encoding.UTF8.GetString(bytes));
    }

    /// <summary>Each row of the table of dishes, with a space between its cells.</summary>
    protected async Task<string[]> RowsAsync()
    {
        await Expect("#dishes").ToBeVisibleAsync();
        return [.. (await Tab.Locator("#dishes tr").AllInnerTextsAsync()).Select(row => row.Replace('\t', ' ').Trim())];
    }

    private void OnError(object? sender, string error) => _faults.Enqueue(error);

    private void OnMessage(object? sender, IConsoleMessage message) =>
        FaultIf(message.Text.Contains("Content Security Policy"), message.Text);

    private void OnRequest(object? sender, IRequest request) =>
        FaultIf(!request.Url.Contains(_site!.Authority), request.Url);

    private void FaultIf(bool isFault, string fault)
    {
        if (isFault)
        {
            _faults.Enqueue(fault);
        }
    }
}
