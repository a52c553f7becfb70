using AllYouCanEat.LocalHost;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Hosting;
using Microsoft.Azure.WebJobs.Script.Middleware;
using Microsoft.Extensions.DependencyInjection;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

/// <summary>The request that wakes an instance has begun before the host loads the app's extension.</summary>
public sealed class ColdStartTests
{
    [Theory]
    [InlineData("/api/solve", 25_000_000, false)]
    [InlineData("/api/solve", 1000, true)]
    [InlineData("/runtime/webhooks/blobs", 25_000_000, true)]
    public async Task The_host_is_not_shown_the_length_of_a_large_body_that_was_waiting(
        string path, long length, bool shown)
    {
        var waiting = new DefaultHttpContext { Request = { Path = path, ContentLength = length } };
        var services = new ServiceCollection();
        var startup = new FunctionApp(Checkout.OutputOf("AllYouCanEat.Functions")).LoadOwnExtensions().Single();
        ((IWebJobsStartup)Activator.CreateInstance(startup)!).Configure(new Builder(services));
        await using var host = services.BuildServiceProvider();

        long? seen = -1;
        await host.GetRequiredService<IJobHostHttpMiddleware>().Invoke(waiting, context =>
        {
            seen = context.Request.ContentLength;
            return Task.CompletedTask;
        });

        Assert.Equal(shown ? length : null, seen);
    }

    private sealed record Builder(IServiceCollection Services) : IWebJobsBuilder;
}
