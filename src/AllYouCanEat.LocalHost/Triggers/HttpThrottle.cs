using System.Threading.Channels;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace AllYouCanEat.LocalHost.Triggers;

/// <summary>The two limits under <c>extensions.http</c> in host.json, as the Functions host applies them.</summary>
internal sealed class HttpThrottle(IConfiguration http)
{
    private readonly Channel<bool> _outstanding = Permits(http.GetValue("maxOutstandingRequests", -1));
    private readonly Channel<bool> _running = Permits(http.GetValue("maxConcurrentRequests", -1));

    public async Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Path.StartsWithSegments("/admin"))
        {
            await next(context);
        }
        else if (_outstanding.Writer.TryWrite(true))
        {
            await _running.Writer.WriteAsync(true);
            try
            {
                await next(context);
            }
            finally
            {
                _running.Reader.TryRead(out _);
                _outstanding.Reader.TryRead(out _);
            }
        }
        else
        {
            context.Response.StatusCode = StatusCodes.Status429TooManyRequests;
        }
    }

    /// <summary>A request writes to take a permit, and reads to give it back.</summary>
    private static Channel<bool> Permits(int limit) => Channel.CreateBounded<bool>(limit > 0 ? limit : int.MaxValue);
}
