using AllYouCanEat.HostExtension;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Hosting;

[assembly: WebJobsStartup(typeof(BodyStreaming))]

namespace AllYouCanEat.HostExtension;

/// <summary>
/// Has the Functions host pass large bodies to the worker as they arrive, so that the worker's limits apply.
/// </summary>
/// <remarks>
/// The host reads a body of known length into a string, and parses it if it is JSON, in case a binding refers to it:
/// up to 1 GB for 25 MB. It streams a body of unknown length, so we take the header away. The server has settled the
/// framing by then.
/// </remarks>
public sealed class BodyStreaming : IWebJobsStartup
{
    private const string Setting = "AYCE_STREAM_BODIES";

    /// <summary>The host can afford to read this much of every request that an instance admits.</summary>
    private const int SmallBytes = 64 * 1024;

    // The host runs its extensions' startups again whenever it restarts within its process.
    private static readonly Lazy<IDisposable> Subscription = new(() => RequestEvents.Subscribe(HideLength));

    /// <inheritdoc/>
    public void Configure(IWebJobsBuilder builder)
    {
        if (!string.Equals(Environment.GetEnvironmentVariable(Setting), "false", StringComparison.OrdinalIgnoreCase))
        {
            // The event works in any host, but the requests that wake an instance were announced before this loaded.
            _ = Subscription.Value;
            HostMiddleware.Add(builder.Services, HideLength);
        }
    }

    private static void HideLength(HttpContext context)
    {
        if (!context.Request.Path.StartsWithSegments("/api") || context.Request.ContentLength <= SmallBytes)
        {
            return;
        }

        context.Request.ContentLength = null;

        // Past the host's own limit the caller would get an empty 500, in place of the worker's 413.
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = null;
        }
    }
}
