using System.Net.Http.Headers;
using AllYouCanEat.EndToEnd.Tests.Http;
using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Jobs over HTTP. This app runs a job only when the test announces its blob.</summary>
[Collection<EventHostFixture>]
public sealed class JobRouteTests(EventHostFixture host)
{
    private readonly JudgeFile _file = JudgeFile.Small(7);

    [Fact]
    public async Task A_job_is_queued_then_running_then_gives_its_results()
    {
        var created = await PostAsync(new StringContent(_file.Text));
        var id = (string)created.Json["id"]!;
        Assert.Equal((202, $"/api/jobs/{id}"), (created.Status, created.Headers.Location?.OriginalString));
        Assert.Matches("^[0-9a-f]{32}$", id);
        Assert.Equal($$"""{"id":"{{id}}","status":"queued"}""", (await GetAsync(id)).Body);

        var download = host.HoldDownload($"http/{id}");
        var version = await AnnounceAsync(id);
        await download.ReachedAsync();
        Assert.Equal($$"""{"id":"{{id}}","status":"running","casesDone":0}""", (await GetAsync(id)).Body);
        Assert.Equal((409, 409), ((await GetAsync($"{id}/answers")).Status, (await GetAsync($"{id}/report")).Status));

        download.Release();
        await host.Storage.ExpectAsync(version, _file);
        Assert.Equal(
            $$"""{"id":"{{id}}","status":"solved","casesDone":3,"casesDeclared":3}""", (await GetAsync(id)).Body);
        var answers = await GetAsync($"{id}/answers");
        Assert.Equal((200, "solved", _file.Answers), (answers.Status, answers.AyceStatus, answers.Body));
        Assert.Equal(await host.Storage.Result($"http/{id}.json").ReadAsync(), (await GetAsync($"{id}/report")).Body);
    }

    [Fact]
    public async Task A_large_file_in_a_form_arrives_whole_and_its_answers_come_back_whole()
    {
        var file = JudgeFile.Small(1_000_000_000, cases: 70_000);
        var form = new MultipartFormDataContent { { new StringContent("x"), "note" } };
        form.Add(new StringContent(file.Text), "file", "a.in");

        var id = await RunAsync(form);

        Assert.Equal(file.Text, await host.Storage.Inputs().GetBlobClient($"http/{id}").ReadAsync());
        Assert.Equal(file.Answers, (await GetAsync($"{id}/answers")).Body);
    }

    [Fact]
    public async Task A_table_is_read_with_the_options_in_the_query()
    {
        const string Table = "Gericht;Größe;100% a+b;x\nSuppe;4;2,5;1\nBrot;4;3;1\nTee;3;1,25;1\n";
        var query = $"?budget=4&happiness=Größe&weight={Uri.EscapeDataString("100% a+b")}&decimal-mark=,";

        var id = await RunAsync(new StringContent(Table), query);

        Assert.Equal("Case #1: 7\n", (await GetAsync($"{id}/answers")).Body);
        Assert.Equal("Tee", (string?)(await GetAsync($"{id}/report")).Json["cases"]![0]!["rows"]![1]!["name"]);
    }

    [Theory]
    [InlineData("text/plain", JudgeFile.Bad)]
    [InlineData("application/json", "1\n1 1\n1 1\n")]
    public async Task A_bad_file_is_rejected_as_a_request_would_be_and_never_has_answers(string type, string text)
    {
        var refusal = await Reply.ToSolveAsync(host.App.Http, new StringContent(text, new MediaTypeHeaderValue(type)));

        var id = await RunAsync(new StringContent(text, new MediaTypeHeaderValue(type)));

        Assert.Equal("rejected", (string?)(await GetAsync(id)).Json["status"]);
        Assert.Equal(refusal.Detail, (string?)(await GetAsync($"{id}/report")).Json["error"]!["message"]);
        Assert.Equal(409, (await GetAsync($"{id}/answers")).Status);
    }

    [Fact]
    public async Task What_solve_refuses_unread_makes_no_job()
    {
        var blobs = await CountJobsAsync();

        Assert.Equal(415, (await PostAsync(new StringContent("x", new MediaTypeHeaderValue("image/png")))).Status);
        Assert.Equal(413, (await PostAsync(new ByteArrayContent(new byte[25_000_001]))).Status);
        Assert.Equal(400, (await PostAsync(new StringContent("x"), $"?sheet={new string('!', 3000)}")).Status);

        Assert.Equal(blobs, await CountJobsAsync());

        ValueTask<int> CountJobsAsync() => host.Storage.Inputs().GetBlobsAsync(prefix: "http/").CountAsync();
    }

    [Fact]
    public async Task An_id_reaches_only_its_own_job()
    {
        var id = await RunAsync(new StringContent(_file.Text));
        var (unknown, named) = (new string('0', 32), $"{Guid.NewGuid():N}"[..31] + "x");
        await host.Storage.ExpectAsync(await host.SubmitAsync($"http/{named}", _file.Text), _file);

        foreach (var other in (string[])[unknown, named, id[..31], $"{id}.out", $"{id.ToUpperInvariant()}A"])
        {
            Assert.Equal(404, (await GetAsync($"{other}?id={id}")).Status);
            Assert.Equal(404, (await GetAsync($"{other}/answers?id={id}")).Status);
        }
    }

    [Fact]
    public async Task A_fault_of_storage_is_a_503_that_says_when_to_try_again()
    {
        var id = $"{Guid.NewGuid():N}";
        host.Proxy.On(call => call.Path.Contains(id), FaultProxy.Answer(500));

        var reply = await GetAsync(id);

        Assert.Equal(503, reply.Status);
        Assert.NotNull(reply.Headers.RetryAfter);
    }

    private Task<Reply> PostAsync(HttpContent body, string query = "") =>
        Reply.ToAsync(host.App.Http, new(HttpMethod.Post, $"api/jobs{query}") { Content = body });

    private Task<Reply> GetAsync(string path) => Reply.ToGetAsync(host.App.Http, $"api/jobs/{path}");

    private async Task<string> RunAsync(HttpContent body, string query = "")
    {
        var id = (string)(await PostAsync(body, query)).Json["id"]!;
        await host.Storage.WaitForStatusAsync(await AnnounceAsync(id));
        return id;
    }

    private async Task<InputVersion> AnnounceAsync(string id)
    {
        var version = (await StoredInput.FindAsync(host.Storage.Inputs(), $"http/{id}", Wait.Cancellation))!.Version;
        await host.AnnounceAsync(version);
        return version;
    }
}
