using System.Diagnostics;
using System.Text;

namespace AllYouCanEat.EndToEnd.Tests.Http;

/// <summary>Each limit passes at its value and refuses one more, and the one worker lives through it all.</summary>
public sealed class LimitTests(CappedApp capped) : IClassFixture<CappedApp>, IDisposable
{
    private const int MaxBody = 25_000_000;
    private const int MaxToken = 64 * 1024;

    private HttpClient Http => capped.App.Http;

    public void Dispose() => Assert.Single(capped.App.WorkerIds);

    [SlowTheory]
    [InlineData(MaxBody, false, 200)]
    [InlineData(MaxBody, true, 200)]
    [InlineData(MaxBody + 1, false, 413)]
    [InlineData(MaxBody + 1, true, 413)]
    public async Task The_size_of_the_body(int bytes, bool chunked, int status)
    {
        var body = new RepeatedContent("", "\n", bytes - Samples.Input.Length, Samples.Input, chunked);
        var reply = await Reply.ToSolveAsync(Http, body);
        Assert.Equal((status, status == 200), (reply.Status, reply.Body == Samples.Answers));
    }

    [SlowTheory]
    [InlineData("7", false, "identity")]
    [InlineData("x", true, "identity")]
    [InlineData("7", false, "gzip")]
    public async Task A_300_MB_number_or_title_is_refused_and_the_sender_hears_it(
        string piece, bool chunked, string coding)
    {
        var body = new RepeatedContent("", piece, 300_000_000, chunked: chunked);
        var reply = await Reply.ToSolveAsync(Http, body, ("Content-Encoding", coding));
        Assert.Equal(coding == "gzip" ? 415 : 413, reply.Status);
    }

    [SlowTheory]
    [InlineData("", "x", MaxToken, "\n0\n", 200)]
    [InlineData("", "x", MaxToken + 1, "\n0\n", 400)]
    [InlineData("", "0", MaxToken, "\n", 200)]
    [InlineData("", "0", MaxToken + 1, "\n", 400)]
    [InlineData("", "7", MaxBody, "", 400)]
    [InlineData("1\n1000000 3\n", "1 1\n", 1_000_000, "", 200)]
    [InlineData("1\n1000001 3\n", "1 1\n", 1_000_001, "", 400)]
    [InlineData("1\n1 1\n1 1", "0", 18, "\n", 200)]
    [InlineData("1\n1 1\n1 1", "0", 17, "1\n", 400)]
    [InlineData("1\n2 1\n1 1\n1 ", "9", 18, "\n", 200)]
    [InlineData("1\n2 1\n1 2\n1 ", "9", 18, "\n", 400)]
    [InlineData("100000000\n1000000 5\n", "", 0, "", 400)]
    [InlineData("100000001\n", "0 0\n", 1, "", 400)]
    public async Task Lines_numbers_counts_and_totals(string head, string piece, int times, string tail, int status)
    {
        var reply = await Reply.ToSolveAsync(Http, new RepeatedContent(head, piece, times, tail));
        Assert.Equal(status, reply.Status);
        Assert.InRange(reply.Body.Length, 0, 1000);
    }

    [SlowTheory]
    [InlineData("", "[")]
    [InlineData("{\"cases\":", "[")]
    [InlineData("{\"", "a")]
    [InlineData("{\"cases\":[{\"target\":", "7")]
    public async Task Deep_or_endless_json_is_refused(string head, string piece)
    {
        var body = new RepeatedContent(head, piece, MaxBody - head.Length);
        Assert.Equal(400, (await Reply.ToSolveAsync(Http, body, ("Content-Type", "application/json"))).Status);
    }

    [SlowFact]
    public async Task A_report_larger_than_the_heap_is_sent_whole()
    {
        const int Cases = 4_000_000;
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/solve");
        request.Content = new RepeatedContent($"{Cases}\n", "0 0\n", Cases);
        request.Headers.Add("Accept", "application/json");
        using var response = await Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, Wait.Cancellation);
        Assert.InRange(response.Content.Headers.ContentLength!.Value, 256 << 20, long.MaxValue);

        using var report = new StreamReader(await response.Content.ReadAsStreamAsync(Wait.Cancellation));
        var optimal = 0;
        while (await report.ReadLineAsync(Wait.Cancellation) is { } line)
        {
            optimal += line.Contains("\"optimal\"") ? 1 : 0;
        }

        Assert.Equal(Cases, optimal);
    }

    [SlowFact]
    public async Task Of_32_full_bodies_at_once_each_is_answered_or_told_to_retry_and_neither_heap_runs_out()
    {
        var largestCase = "1000000 3\n" + string.Concat(Enumerable.Repeat("1 1\n", 1_000_000));
        var body = Encoding.ASCII.GetBytes("6\n" + string.Concat(Enumerable.Repeat(largestCase, 6)));
        var replies = await Task.WhenAll(
            Enumerable.Range(0, 32).Select(_ => Reply.ToSolveAsync(Http, new ByteArrayContent(body))));
        Assert.All(replies, reply => Assert.True(
            reply.Status == 503
                ? reply.Headers.RetryAfter is not null
                : reply.Body.EndsWith("#6: 3\n", StringComparison.Ordinal),
            $"{reply}"));
        Assert.Contains(replies, reply => reply.Status == 200);
    }

    [SlowFact]
    public async Task A_caller_holds_its_place_until_it_disconnects_which_stops_the_work()
    {
        using var worker = Process.GetProcessById(capped.App.WorkerIds[^1]);
        var idle = worker.TotalProcessorTime;
        using var caller = CancellationTokenSource.CreateLinkedTokenSource(Wait.Cancellation);
        var endless = Http.PostAsync("api/solve", new StringContent(Samples.Hard(3000)), caller.Token);
        await Wait.UntilAsync(() => worker.TotalProcessorTime - idle > TimeSpan.FromSeconds(2), "the search to start");

        // Under this heap the limiter for large bodies has one place and a queue of 16.
        var large = Enumerable.Range(0, 17)
            .Select(_ => Reply.ToSolveAsync(Http, new RepeatedContent(Samples.Input, "\n", 300_000))).ToList();
        var refused = await await Task.WhenAny(large);
        Assert.Equal((503, TimeSpan.FromSeconds(5)), (refused.Status, refused.Headers.RetryAfter!.Delta));
        Assert.Equal(Samples.Answers, (await Reply.ToSolveAsync(Http, Samples.Input)).Body);

        await caller.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        await capped.App.WaitForLogAsync("Request stopped");
        await Task.WhenAll(large);
        Assert.Equal(200, (await Reply.ToSolveAsync(Http, new RepeatedContent(Samples.Input, "\n", 300_000))).Status);
    }
}
