using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text.Encodings.Web;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.Storage;

/// <summary>What operators see of jobs. Their queries and alerts rely on these names and messages.</summary>
internal sealed partial class JobTelemetry(ILogger<JobTelemetry> logger)
{
    public const string SourceName = "AllYouCanEat";

    private static readonly ActivitySource Traces = new(SourceName);
    private static readonly Meter Meter = new(SourceName);
    private static readonly Counter<long> Jobs = Meter.CreateCounter<long>("ayce.jobs", "{job}");
    private static readonly Counter<long> Cases = Meter.CreateCounter<long>("ayce.cases", "{case}");
    private static readonly Counter<long> Bytes = Meter.CreateCounter<long>("ayce.input.size", "By");
    private static readonly Counter<long> StartedBySweep = Meter.CreateCounter<long>("ayce.sweep.rescued", "{job}");
    private static readonly Counter<long> Parts = Meter.CreateCounter<long>("ayce.parts", "{part}");
    private static readonly Counter<double> Searched = Meter.CreateCounter<double>("ayce.search.time", "s");
    private static readonly Histogram<double> Duration = Meter.CreateHistogram(
        "ayce.job.duration",
        "s",
        advice: new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.05, 0.25, 1, 5, 15, 60, 300, 1200] });

    private readonly ILogger _logger = logger;

    public static Activity? Start(string span, InputVersion version) => Traces.StartActivity(span)
        ?.SetTag("ayce.input.name", version.Name)
        .SetTag("ayce.input.etag", version.ETag);

    public void Reported(StoredInput input, JobTrigger trigger, ResultStamp stamp, TimeSpan elapsed, Activity? activity)
    {
        var failed = stamp.Status == ReportStatus.Failed;
        var status = new KeyValuePair<string, object?>("ayce.status", stamp.Status);
        activity?.SetTag(status.Key, status.Value).SetStatus(failed ? ActivityStatusCode.Error : default);
        Jobs.Add(1, status);
        Cases.Add(stamp.Cases, status);
        Bytes.Add(input.Bytes, status);
        Duration.Record(elapsed.TotalSeconds, status);
        StartedBySweep.Add(trigger == JobTrigger.Sweep ? 1 : 0);

        var (level, name) = (failed ? LogLevel.Error : LogLevel.Information, Escape(input.Version.Name));
        var (bytes, milliseconds) = (input.Bytes, (long)elapsed.TotalMilliseconds);
        LogReported(level, stamp.Status, name, stamp.InputETag, stamp.Cases, bytes, milliseconds, trigger);
        if (ResultNames.IsTooLong(input.Version.Name))
        {
            LogShortened(name, Escape(ResultNames.Report(input.Version.Name)));
        }
    }

    public void Superseded(InputVersion version)
    {
        var name = Escape(version.Name);
        LogSuperseded(name, version.ETag);
    }

    public void Split(InputVersion version, int cases, int parts, TimeSpan searched)
    {
        var name = Escape(version.Name);
        Searched.Add(searched.TotalSeconds);
        LogSplit(name, version.ETag, cases, parts);
    }

    public void PartDone(InputVersion version, int firstCase, int cases, TimeSpan searched)
    {
        var name = Escape(version.Name);
        Parts.Add(1);
        Searched.Add(searched.TotalSeconds);
        LogPartDone(name, version.ETag, cases, firstCase, (long)searched.TotalMilliseconds);
    }

    /// <summary>The error is the solver's, or null if the case's workers died.</summary>
    public void GaveUpCase(InputVersion version, int number, Exception? error) =>
        LogGaveUpCase(error, Escape(version.Name), version.ETag, number);

    public void Interrupted(JobMessage message)
    {
        var name = Escape(message.BlobName);
        LogInterrupted(name);
    }

    public void QueuedRepeatedly(InputVersion version, int sweeps) => LogQueuedRepeatedly(Escape(version.Name), sweeps);

    public void Ignored(string subject, string reason) => LogIgnored(Escape(subject), reason);

    public void Unaddressable(string name) => Ignored(name, "no URL can reach a name with a '.' or '..' segment");

    [LoggerMessage(5, LogLevel.Information, "The sweep queued {Count} inputs that have no current report")]
    public partial void Swept(int count);

    // A name may hold line breaks and terminal controls, which must not forge a line of the log.
    private static string Escape(string text) => JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text);

    [LoggerMessage(
        EventId = 1,
        Message = "Job {Status}: {Name} version {ETag}, {Cases} cases, {Bytes} bytes, {Milliseconds} ms, by {Trigger}")]
    private partial void LogReported(
        LogLevel level,
        string status,
        string name,
        string etag,
        int cases,
        long bytes,
        long milliseconds,
        JobTrigger trigger);

    [LoggerMessage(2, LogLevel.Information, "Gave up {Name} version {ETag} to a newer upload or another worker")]
    private partial void LogSuperseded(string name, string etag);

    [LoggerMessage(3, LogLevel.Warning, "The name {Name} is too long for a suffix, so its report is {Report}")]
    private partial void LogShortened(string name, string report);

    [LoggerMessage(4, LogLevel.Warning, "Ignored {Subject}: {Reason}")]
    private partial void LogIgnored(string subject, string reason);

    [LoggerMessage(6, LogLevel.Information, "Split {Name} version {ETag}: {Cases} cases in {Parts} parts")]
    private partial void LogSplit(string name, string etag, int cases, int parts);

    [LoggerMessage(
        7, LogLevel.Information, "Part done: {Name} version {ETag}, {Cases} cases from #{First}, {Milliseconds} ms")]
    private partial void LogPartDone(string name, string etag, int cases, int first, long milliseconds);

    [LoggerMessage(8, LogLevel.Information, "Interrupted {Name}, and queued it again")]
    private partial void LogInterrupted(string name);

    [LoggerMessage(9, LogLevel.Warning, "The sweep has queued {Name} {Count} times, and will now do so less often")]
    private partial void LogQueuedRepeatedly(string name, int count);

    [LoggerMessage(10, LogLevel.Error, "Case given up: {Name} version {ETag}, case #{Case} kept killing its workers")]
    private partial void LogGaveUpCase(Exception? error, string name, string etag, int @case);
}
