using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.LocalHost;

/// <summary>The log of the host and the worker, on standard error, at the levels that host.json gives.</summary>
internal static class HostLog
{
    /// <summary>These log every poll and every request, so they keep to warnings unless host.json names them.</summary>
    private static readonly string[] VerboseCategories =
        ["Azure", "Function", "Grpc", "Host", "Microsoft", "System", "Yarp"];

    public static ILoggerFactory Create(IConfiguration hostJson, bool errorsOnly) => LoggerFactory.Create(logging =>
    {
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        logging.AddSimpleConsole(console => (console.SingleLine, console.TimestampFormat) = (true, "HH:mm:ss "));
        if (errorsOnly)
        {
            logging.SetMinimumLevel(LogLevel.Error);
            return;
        }

        foreach (var category in VerboseCategories)
        {
            logging.AddFilter(category, LogLevel.Warning);
        }

        logging.AddConfiguration(hostJson.GetSection("logging"));
    });
}
