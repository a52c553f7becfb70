namespace AllYouCanEat.EndToEnd.Tests.Page;

public class RequestTests(Chromium chromium) : PageTest(chromium)
{
    [SlowFact]
    public async Task The_key_is_asked_for_sent_as_a_header_and_kept_nowhere()
    {
        await Tab.RouteAsync(SolveUrl, route => route.FulfillAsync(new() { Status = 401 }));
        await Tab.FillAsync("#key", "");
        await PressAsync("Sample judge file");
        await Expect("#problem-text").ToHaveTextAsync("This service needs a function key.");
        await Expect("#key").ToBeFocusedAsync();

        await Tab.Keyboard.TypeAsync(" s3cret== ");
        var request = await Tab.RunAndWaitForRequestAsync(() => Tab.Keyboard.PressAsync("Enter"), SolveUrl);
        await Expect("#problem-text").ToHaveTextAsync("The service refused this function key.");
        Assert.Equal("s3cret==", request.Headers["x-functions-key"]);
        Assert.DoesNotContain("s3cret", request.Url + Tab.Url + await Tab.Context.StorageStateAsync());
    }

    [SlowTheory]
    [InlineData(503, """{"detail":"This instance is busy."}""", "This instance is busy.")]
    [InlineData(502, "<h1>Bad gateway</h1>", "The service answered with status 502.")]
    public async Task A_refusal_is_explained(int status, string body, string message)
    {
        await Tab.RouteAsync(SolveUrl, route => route.FulfillAsync(new() { Status = status, Body = body }));
        await PressAsync("Sample judge file");
        await Expect("#problem-text").ToHaveTextAsync(message);
    }

    [SlowFact]
    public async Task A_lost_connection_is_explained()
    {
        await Tab.RouteAsync(SolveUrl, route => route.AbortAsync());
        await PressAsync("Sample judge file");
        await Expect("#problem-text").ToContainTextAsync("The service gave no answer.");
    }

    [SlowFact]
    public async Task Stop_ends_the_request()
    {
        var ended = new TaskCompletionSource();
        Tab.RequestFailed += (_, _) => ended.TrySetResult();
        await Tab.RouteAsync(SolveUrl, _ => Task.CompletedTask);
        await Tab.RunAndWaitForRequestAsync(() => PressAsync("Sample judge file"), SolveUrl);
        await PressAsync("Stop");

        await ended.Task.WaitAsync(Wait.Patience, Wait.Cancellation);
        await Expect("#status").ToHaveTextAsync("Stopped.");
        await Expect("#solve").ToBeFocusedAsync();
    }
}
