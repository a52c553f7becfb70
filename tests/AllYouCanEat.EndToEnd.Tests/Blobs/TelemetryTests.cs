using System.Collections.Concurrent;
using System.Text;
using AllYouCanEat.LocalHost;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Logging.Abstractions;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

public sealed class TelemetryTests
{
    [SlowFact]
    public async Task A_configured_collector_gets_a_jobs_trace_metrics_and_log_line()
    {
        // Protobuf holds its strings as they are, so the bodies can be searched without decoding them.
        ConcurrentQueue<(string Path, string Body)> exports = new();
        await using var collector = Loopback.CreateServer(0, HttpProtocols.Http1, NullLoggerFactory.Instance).Build();
        collector.Run(async context =>
        {
            using var body = new StreamReader(context.Request.Body, Encoding.Latin1);
            exports.Enqueue((context.Request.Path, await body.ReadToEndAsync()));
        });
        await collector.StartAsync(Wait.Cancellation);
        await using var host = await HostFixture.StartAsync(
            HostFixture.NoPolling,
            HostFixture.QuickSweep,
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_TRACES_SAMPLER", "always_on"),
            ("OTEL_BSP_SCHEDULE_DELAY", "200"),
            ("OTEL_BLRP_SCHEDULE_DELAY", "200"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "500"));

        await host.Storage.UploadAsync("traced.in", JudgeFile.Small(1).Text);

        await ExpectAsync("traces", "ayce.job", "ayce.input.name", "traced.in", "ayce.status", "solved");
        await ExpectAsync(
            "metrics", "ayce.jobs", "ayce.cases", "ayce.input.size", "ayce.job.duration", "ayce.sweep.rescued");
        await ExpectAsync("logs", "Job solved: traced.in", "Status", "Milliseconds", "Sweep");

        Task ExpectAsync(string signal, params string[] words) => Wait.UntilAsync(
            () => exports.Any(export => export.Path == $"/v1/{signal}" && words.All(export.Body.Contains)),
            $"the job's {signal}");
    }
}
