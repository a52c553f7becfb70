using System.IO.Pipelines;
using System.Text;
using AllYouCanEat.Functions;
using AllYouCanEat.Functions.Http;
using AllYouCanEat.Tables.Tests;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace AllYouCanEat.EndToEnd.Tests.Http;

/// <summary>In this process, where a test can fill a limiter or break a body itself, and need not race.</summary>
public sealed class RequestSolverTests : IDisposable
{
    private readonly ServiceProvider _services = new ServiceCollection().AddLogging().AddHttpApi()
        .AddSingleton(AppSettings.Read(new ConfigurationBuilder().Build())).BuildServiceProvider();

    private RequestLimiters Limiters => _services.GetRequiredService<RequestLimiters>();

    public void Dispose() => _services.Dispose();

    [Fact]
    public async Task While_searches_fill_their_limiter_an_easy_request_is_answered_and_a_hard_one_is_refused()
    {
        Fill(Limiters.Search);
        Fill(Limiters.Large);
        Assert.Equal((200, Samples.Answers), await PostAsync(Samples.Input));
        Assert.Equal(503, (await PostAsync(Samples.Hard(1))).Status);
    }

    [Fact]
    public async Task A_quick_attempt_is_not_sent_when_it_leaves_only_the_alternatives_unfinished()
    {
        // The last dish alone is best. The next best selection takes the hard search.
        var (dishes, target) = HardCase.Make();
        var json = dishes.Append(new Dish(target, target))
            .Select(dish => $$"""{"happiness":{{dish.Happiness}},"weight":{{dish.Weight}}}""");
        var start = $$"""{"cases":[{"target":{{target}},"dishes":[{{string.Join(',', json)}}]""";
        Fill(Limiters.Search);

        Assert.Equal((200, $"Case #1: {target}\n"), await PostAsync(start + "}]}"));
        Assert.Equal(503, (await PostAsync(start + ",\"alternatives\":1}]}")).Status);
    }

    [Theory]
    [InlineData(0, 200)]
    [InlineData(3_000_000, 503)]
    public async Task A_small_workbook_that_unpacks_to_much_counts_as_large(int padding, int status)
    {
        var parts = Workbook.PartsOf(("A", "target|1\n|2"));
        parts["padding"] = new string(' ', padding);
        Fill(Limiters.Large);
        Assert.Equal(status, (await PostAsync(new MemoryStream(Workbook.Zip(parts)))).Status);
    }

    [Fact]
    public async Task Past_the_limit_on_requests_even_an_easy_one_is_refused()
    {
        Fill(Limiters.Entry);
        Assert.Equal(503, (await PostAsync(Samples.Input)).Status);
    }

    [Theory]
    [InlineData(true, 408)]
    [InlineData(false, 500)]
    public async Task A_body_that_breaks_off_is_never_solved_as_far_as_it_goes(bool senderAtFault, int status)
    {
        var pipe = new Pipe();
        await pipe.Writer.WriteAsync("1\n1 5\n5 1"u8.ToArray(), Wait.Cancellation);
        await pipe.Writer.CompleteAsync(
            senderAtFault ? new BadHttpRequestException("secret") : new IOException("secret"));
        var reply = await PostAsync(pipe.Reader.AsStream());
        Assert.Equal(status, reply.Status);
        Assert.DoesNotContain("secret", reply.Body);
    }

    /// <summary>Takes every place in the limiter and in its queue.</summary>
    private static void Fill(RequestLimiter limiter)
    {
        while (!limiter.EnterAsync(Wait.Cancellation).IsFaulted)
        {
        }
    }

    private Task<(int Status, string Body)> PostAsync(string text) =>
        PostAsync(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private async Task<(int Status, string Body)> PostAsync(Stream body)
    {
        using var response = new MemoryStream();
        var context = new DefaultHttpContext
        {
            RequestServices = _services,
            Request = { Body = body },
            Response = { Body = response },
        };
        await _services.GetRequiredService<RequestSolver>().AnswerAsync(context, Wait.Cancellation);
        return (context.Response.StatusCode, Encoding.UTF8.GetString(response.ToArray()));
    }
}
