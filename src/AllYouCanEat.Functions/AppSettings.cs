using System.Globalization;
using System.Text.RegularExpressions;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Jobs;
using Microsoft.Extensions.Configuration;
using NCrontab;

namespace AllYouCanEat.Functions;

/// <summary>The app's own settings. Each is optional, and an empty one counts as absent.</summary>
internal sealed partial class AppSettings
{
    public const string InputContainerName = "AYCE_INPUT_CONTAINER";
    public const string ResultsContainerName = "AYCE_RESULTS_CONTAINER";
    public const string SweepScheduleName = "AYCE_SWEEP_SCHEDULE";
    public const string CaseSecondsName = "AYCE_CASE_SECONDS";
    public const string HttpSecondsName = "AYCE_HTTP_SECONDS";
    public const string BlobSecondsName = "AYCE_BLOB_SECONDS";
    public const string JobSearchSecondsName = "AYCE_JOB_SEARCH_SECONDS";
    public const string SolverMemoryName = "AYCE_SOLVER_MEMORY_MB";
    public const string ThreadsName = "AYCE_THREADS";
    public const string CoresName = "AYCE_CORES";

    private const int MaxSeconds = 7 * 24 * 3600;
    private const int MaxThreads = 1024;

    private readonly IConfiguration _configuration;

    private AppSettings(IConfiguration configuration)
    {
        _configuration = configuration;
        InputContainer = Container(InputContainerName, BlobNames.DefaultInputContainer);
        ResultsContainer = Container(ResultsContainerName, BlobNames.DefaultResultsContainer);
        if (InputContainer == ResultsContainer)
        {
            throw new SettingException(
                ResultsContainerName, ResultsContainer, $"another container than {InputContainerName}");
        }

        SweepSchedule = Schedule(SweepScheduleName, "0 */5 * * * *");
        HttpTimeLimit = Seconds(HttpSecondsName, TimeSpan.FromSeconds(30));
        Cores = Count(CoresName, Environment.ProcessorCount, MaxThreads);
        Solving = new BatchOptions
        {
            CaseTimeLimit = Seconds(CaseSecondsName, new BatchOptions().CaseTimeLimit),
            Threads = Count(ThreadsName, Cores, MaxThreads),
            Memory = new MemoryBudget((long)Count(SolverMemoryName, 1024, 1 << 20) << 20),
        };

        // An unbounded timeout is taken as one that no setting reaches.
        var timeout = TimeSpans.Min(FunctionTimeout.Read(configuration), TimeSpan.FromSeconds(2 * MaxSeconds));
        var deadline = Seconds(BlobSecondsName, timeout / 3 * 2);
        Jobs = new JobLimits(Solving, deadline, Seconds(JobSearchSecondsName, TimeSpan.FromHours(4)), timeout);
    }

    public static IReadOnlyList<string> Names { get; } =
    [
        InputContainerName, ResultsContainerName, SweepScheduleName, CaseSecondsName, HttpSecondsName,
        BlobSecondsName, JobSearchSecondsName, SolverMemoryName, ThreadsName, CoresName,
    ];

    public string InputContainer { get; }

    public string ResultsContainer { get; }

    public string SweepSchedule { get; }

    public TimeSpan HttpTimeLimit { get; }

    /// <summary>
    /// The cores that this instance really has. Flex Consumption reports more processors than that, and may start the
    /// runtime before the app's settings apply, so nothing in the app may use the processor count.
    /// </summary>
    public int Cores { get; }

    public JobLimits Jobs { get; }

    /// <summary>What blobs and HTTP requests share, the one memory budget above all.</summary>
    public BatchOptions Solving { get; }

    /// <exception cref="SettingException">A setting has a value that cannot be used.</exception>
    public static AppSettings Read(IConfiguration configuration) => new(configuration);

    [GeneratedRegex(@"^(?=.{3,63}\z)[a-z0-9]+(-[a-z0-9]+)*\z")]
    private static partial Regex ContainerName();

    private string? Text(string name) => string.IsNullOrEmpty(_configuration[name]) ? null : _configuration[name];

    private string Container(string name, string fallback) => (Text(name) ?? fallback) switch
    {
        BlobNames.ClaimsContainer => throw new SettingException(
            name, BlobNames.ClaimsContainer, "a container that the app does not keep for itself"),
        var text when ContainerName().IsMatch(text) => text,
        var text => throw new SettingException(
            name, text, "a container name: 3 to 63 lower-case letters and digits, with single hyphens between them"),
    };

    private string Schedule(string name, string fallback)
    {
        var text = Text(name) ?? fallback;
        return CrontabSchedule.TryParse(text, new CrontabSchedule.ParseOptions { IncludingSeconds = true }) is null
            ? throw new SettingException(name, text, $"an NCRONTAB expression of six fields, such as '{fallback}'")
            : text;
    }

    private int Count(string name, int fallback, int max) => Text(name) switch
    {
        null => fallback,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= max
            => count,
        var text => throw new SettingException(name, text, $"a whole number from 1 to {max}"),
    };

    private TimeSpan Seconds(string name, TimeSpan fallback) => Text(name) switch
    {
        null => fallback,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
            && seconds is > 0 and <= MaxSeconds => TimeSpan.FromSeconds(seconds),
        var text => throw new SettingException(name, text, $"a number of seconds above 0 and up to {MaxSeconds}"),
    };
}
