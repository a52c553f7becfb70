using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using AllYouCanEat.Tables;
using Microsoft.Azure.Functions.Worker;

namespace AllYouCanEat.EndToEnd.Tests.Http;

/// <summary>Besides these, every <see cref="Reply"/> in the other tests is held to the description.</summary>
public class DescriptionTests
{
    [Fact]
    public async Task The_app_serves_the_description()
    {
        var reply = await Reply.ToGetAsync((await SharedApp.GetAsync()).Http, "api/openapi.json");
        Assert.Equal(OpenApi.Text, reply.Body);
    }

    [Theory]
    [InlineData("api/health")]
    [InlineData("api/ui")]
    public async Task The_other_described_routes_answer_as_described(string path)
    {
        var http = (await SharedApp.GetAsync()).Http;
        await Wait.UntilAsync(async () => (await Reply.ToGetAsync(http, path)).Status == 200, path);
    }

    [Theory]
    [InlineData("text/plain")]
    [InlineData("text/csv")]
    [InlineData("application/json")]
    public async Task The_examples_in_the_description_match_it_and_are_solved(string type)
    {
        var content = OpenApi.Document["components"]!["requestBodies"]!["Input"]!["content"]![type]!;
        OpenApi.AssertValid(content["schema"]!, content["example"]!.ToJsonString());
        var http = (await SharedApp.GetAsync()).Http;
        var reply = await Reply.ToSolveAsync(http, content["example"]!.ToString(), ("Content-Type", type));
        Assert.Equal("solved", reply.AyceStatus);
    }

    [Theory]
    [InlineData("""{"formatVersion":1,"cases":[],"warnings":[],"status":"solved","extra":1}""")]
    [InlineData("""{"formatVersion":1,"cases":[{"case":1,"status":"optimal"}],"warnings":[],"status":"solved"}""")]
    public void A_report_with_a_field_too_many_or_too_few_does_not_match(string report) =>
        Assert.Throws<Xunit.Sdk.TrueException>(
            () => OpenApi.AssertValid(new JsonObject { ["$ref"] = "#/$defs/Report" }, report));

    [Fact]
    public void Every_route_of_the_app_is_described_with_its_need_for_a_key()
    {
        var routes =
            from type in typeof(Functions.AppSettings).Assembly.GetTypes()
            from parameter in type.GetMethods().SelectMany(method => method.GetParameters())
            from trigger in parameter.GetCustomAttributes<HttpTriggerAttribute>()
            let path = trigger.Route!.Replace("/{file?}", "")
            select ($"/{path}", trigger.Methods!.Single(), trigger.AuthLevel != AuthorizationLevel.Anonymous);
        var described =
            from path in OpenApi.Document["paths"]!.AsObject()
            from operation in path.Value!.AsObject()
            select (path.Key, operation.Key, operation.Value!["security"] is not null);

        Assert.Equal(routes.Order(), described.Order());
    }

    [Theory]
    [InlineData("/solve")]
    [InlineData("/jobs")]
    public void Every_option_of_a_table_is_a_described_parameter(string path)
    {
        var document = OpenApi.Document;
        var described =
            from parameter in document["paths"]![path]!["post"]!["parameters"]!.AsArray()
            where parameter["$ref"] is not null
            select (string?)document["components"]!["parameters"]![$"{parameter["$ref"]}".Split('/')[^1]]?["name"];

        Assert.Equal(TableOptions.From(name => name).Given.Select(option => option.Name).Order(), described.Order());
    }

    [Fact]
    public async Task Each_request_in_the_examples_file_gets_the_status_in_its_title()
    {
        var http = (await SharedApp.GetAsync()).Http;
        var job = "none";
        foreach (var example in File.ReadAllText(Repository.PathOf("docs/examples.http")).Split("\n### ").Skip(1))
        {
            var lines = example.Replace("{{job}}", job).TrimEnd().Split('\n');
            if (lines.Contains("Content-Type: application/json"))
            {
                var body = string.Concat(lines.SkipWhile(line => line.Length > 0));
                OpenApi.AssertValid(new JsonObject { ["$ref"] = "#/$defs/Cases" }, body);
            }

            var reply = await Reply.ToAsync(http, RequestOf(lines[1..]));
            Assert.True(lines[0].EndsWith($": {reply.Status}", StringComparison.Ordinal), $"{lines[0]}, not {reply}");
            if (reply.Status == 202)
            {
                job = (string)reply.Json["id"]!;
                await Wait.UntilAsync(
                    async () => (string?)(await Reply.ToGetAsync(http, $"api/jobs/{job}")).Json["status"] == "solved",
                    "the example's job");
            }
        }
    }

    private static HttpRequestMessage RequestOf(string[] lines)
    {
        var head = lines.TakeWhile(line => line.Length > 0).ToList();
        var request = new HttpRequestMessage(new(head[0].Split(' ')[0]), head[0].Split("{{host}}/")[1]);
        if (lines.Length > head.Count)
        {
            var body = string.Join("\r\n", lines[(head.Count + 1)..]);
            request.Content = new ByteArrayContent(Encoding.UTF8.GetBytes(body));
        }

        foreach (var header in head.Skip(1).Where(line => !line.Contains("{{key}}")).Select(line => line.Split(": ")))
        {
            Assert.True(request.Headers.TryAddWithoutValidation(header[0], header[1])
                || request.Content!.Headers.TryAddWithoutValidation(header[0], header[1]));
        }

        return request;
    }
}
