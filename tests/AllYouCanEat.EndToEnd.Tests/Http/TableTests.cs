using AllYouCanEat.Tables.Tests;

namespace AllYouCanEat.EndToEnd.Tests.Http;

public class TableTests
{
    private const string Food = "food,protein,price,qty\n=beans,21.5,$1.20,2\noats,13,$0.85,1\n";
    private const string Choice = "happiness=protein&weight=price";
    private const string InvoiceOptions = "amount=Open&skip-invalid=true";

    private const string Invoices =
        "Invoice,Open,must\nA,100.00,\nB,250.50,\nC,75.25,\nD,150.50,x\nE,-25.25,\nF,disputed,\n";

    [Theory]
    [InlineData($"target=40&budget=&{Choice}", "text/plain", "Case #1: 2.40\n")]
    [InlineData($"budget=2.1&{Choice}", "*/*", "Case #1: 34.5\n")]
    [InlineData($"target=40&{Choice}", "text/csv, */*", "happiness,weight,status\n1,1,'=beans,2,21.5,1.20,optimal\n")]
    public async Task The_query_gives_the_goal_and_the_columns(string query, string accept, string end)
    {
        var reply = await PostAsync(query, new StringContent(Food), accept);
        Assert.EndsWith(end, reply.Body, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_echo_has_every_row()
    {
        var reply = await PostAsync($"echo=true&target=40.001&{Choice}", new StringContent(Food));
        Assert.Contains(
            """
            "target":40.001,"menu":[[21.5,1.20],[13.0,0.85]],"names":["=beans","oats"],"quantities":[2,1]}
            """,
            reply.Body,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "goal", null)]
    [InlineData("target=40", "columns", """["protein","price"]""")]
    [InlineData($"target=40&{Choice}&decimal-mark=x", "decimal-mark", """["point","comma"]""")]
    [InlineData($"target=1&target=5&{Choice}", null, null)]
    public async Task A_refusal_says_what_would_settle_it(string query, string? needs, string? choices)
    {
        var reply = await PostAsync(query, new StringContent(Food));
        Assert.Equal(
            (400, needs, choices), (reply.Status, (string?)reply.Json["needs"], reply.Json["choices"]?.ToJsonString()));
    }

    [Theory]
    [InlineData("sum=50", "\"weight\":50.00", "\"unique\":true")]
    [InlineData("sum=-20&tolerance=6", "\"weight\":-25.25", "\"sum\":-20")]
    [InlineData("sum=199", "\"nearest\":{\"below\":175.25,\"above\":200.50}", "\"impossible\"")]
    [InlineData("sum=250.50&alternatives=1", "\"unique\":false", "\"alternativesComplete\":true")]
    [InlineData("sum=250.50&min-items=2&max-items=2", "\"dishes\":[1,4]", "\"unique\":true")]
    [InlineData("target=1&required=must&decimals=0", "\"weight\":126", "\"required\":\"must\"")]
    [InlineData("target=1&name=must&quantity=none&case=none&skip-hidden=true", "\"name\":\"must\"", "50.00")]
    public async Task The_query_asks_each_question(string query, string field, string another)
    {
        var reply = await PostAsync($"{query}&{InvoiceOptions}", new StringContent(Invoices), "application/json");
        Assert.Contains(field, reply.Body, StringComparison.Ordinal);
        Assert.Contains(another, reply.Body, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_job_takes_the_same_options_and_gives_the_same_report()
    {
        var http = (await SharedApp.GetAsync()).Http;
        var query = "sum=240&tolerance=200&min-items=2&max-items=3&required=must&alternatives=9&decimals=0"
            + $"&name=must&quantity=none&case=none&skip-hidden=true&{InvoiceOptions}";
        var reply = await PostAsync(query, new StringContent(Invoices), "application/json");
        Assert.Equal(251, (int)reply.Json["cases"]![0]!["weight"]!);

        var job = $"api/jobs/{(await Reply.ToPostAsync(http, $"api/jobs?{query}", Invoices)).Json["id"]}/report";
        await Wait.UntilAsync(async () => (await Reply.ToGetAsync(http, job)).Status == 200, "the job");
        var report = (await Reply.ToGetAsync(http, job)).Json.AsObject();
        report.Remove("input");
        Assert.Equal(reply.Json.ToJsonString(), report.ToJsonString());
    }

    [Theory]
    [InlineData("sum=1&target=1", "sum")]
    [InlineData("target=1&tolerance=1", "tolerance")]
    [InlineData("sum=1&min-items=3&max-items=2", "above")]
    [InlineData("sum=1&alternatives=101", "100")]
    [InlineData("sum=1&skip-invalid=maybe", "skip-invalid")]
    public async Task Options_that_cannot_hold_are_refused_with_the_reason(string query, string reason)
    {
        var reply = await PostAsync(query, new StringContent("name,amount\na,1\n"));
        Assert.Equal(400, reply.Status);
        Assert.Contains(reason, reply.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_workbook_is_read_from_a_body_or_a_form()
    {
        var book = Workbook.Of(("Q1", "amount\n2"), ("Q2", "amount\n3.5"));
        var body = new ByteArrayContent(book);
        body.Headers.ContentType = new("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
        var form = new MultipartFormDataContent { { new ByteArrayContent(book), "file", "a.xlsx" } };

        Assert.Equal("Case #1: 2\n", (await PostAsync("target=1", body)).Body);
        Assert.Equal("Case #1: 3.5\n", (await PostAsync("target=1&sheet=Q2", form)).Body);
    }

    [Fact]
    public async Task A_long_table_is_read_whole()
    {
        var rows = string.Concat(Enumerable.Repeat("a,0.01\n", 200_000));
        Assert.Equal("Case #1: 2000.00\n", (await PostAsync("budget=5000", new StringContent(rows))).Body);
    }

    [Theory]
    [InlineData("0", "0")]
    [InlineData("Week 3\n# none\n0", "2")]
    public async Task A_text_reply_counts_its_warnings(string text, string count) =>
        Assert.Equal([count], (await PostAsync("", new StringContent(text))).Headers.GetValues("Ayce-Warnings"));

    private static async Task<Reply> PostAsync(string query, HttpContent body, string accept = "*/*")
    {
        var request = new HttpRequestMessage(HttpMethod.Post, $"api/solve?{query}") { Content = body };
        request.Headers.Accept.ParseAdd(accept);
        return await Reply.ToAsync((await SharedApp.GetAsync()).Http, request);
    }
}
