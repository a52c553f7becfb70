using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using AllYouCanEat.Files;
using AllYouCanEat.LocalHost;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Submitting;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace AllYouCanEat.EndToEnd.Tests.Submitting;

/// <summary>
/// <c>ayce submit</c> as a process, and its client alone. In containers that no app watches, a test plays the app.
/// </summary>
public sealed class SubmitTests : IAsyncLifetime
{
    private const string Connection = "AYCE_STORAGE_CONNECTION_STRING";

    private static readonly string[] Ayce = Environment.GetEnvironmentVariable("AYCE_TEST_TOOL") is [_, ..] installed
        ? [installed]
        : [ChildProcess.Dotnet, Run.Ayce];

    private readonly TestFolder _folder = new();
    private readonly string _unique = $"t{Guid.NewGuid():N}";
    private TestStorage _storage = null!;

    private BlobContainerClient Inputs => _storage.Blobs.GetBlobContainerClient($"{_unique}-in");

    private BlobContainerClient Results => _storage.Blobs.GetBlobContainerClient($"{_unique}-out");

    private (string Name, string Value)[] Unwatched =>
        [("AYCE_INPUT_CONTAINER", Inputs.Name), ("AYCE_RESULTS_CONTAINER", Results.Name)];

    public async ValueTask InitializeAsync()
    {
        _storage = (await SharedApp.GetAsync()).Storage;
        await Task.WhenAll(Inputs.CreateAsync(), Results.CreateAsync());
        _folder.Write("a.in", Samples.Input);
    }

    public async ValueTask DisposeAsync()
    {
        _folder.Dispose();
        await Task.WhenAll(Inputs.DeleteIfExistsAsync(), Results.DeleteIfExistsAsync());
    }

    [Fact]
    public async Task A_folder_is_solved_saved_and_listed_and_a_bad_edit_takes_the_old_answers_away()
    {
        const string Odd = "deep/[red] #1 %20+.in";
        _folder.Write($"{_unique}/a.in", $"Week 3\n{Samples.Input}");
        _folder.Write($"{_unique}/{Odd}", "1\n1 5\n5 12\n");
        var run = await SubmitAsync([_unique]);
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(
            $"file\tstatus\tcases\ttime\n{_unique}/a.in\tsolved\t2\tT\n{_unique}/{Odd}\tsolved\t1\tT\n",
            Regex.Replace(run.Output, @"\d+\.\d s", "T"));
        Assert.Contains("a.in:1: warning: ", run.Errors);
        Assert.Equal(["a.in.json", "a.in.out", $"{Odd}.json", $"{Odd}.out"], _folder.List($"results/{_unique}"));
        Assert.Equal(Samples.Answers, _folder.Read($"results/{_unique}/a.in.out"));

        _folder.Write($"{_unique}/a.in", "1\n1 5\n5 -2\n");
        _folder.Write($"{_unique}/{Odd}", "1\n1 5\n5 13\n");
        run = await SubmitAsync([_unique]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("a.in:3:3: ", run.Errors);
        Assert.Contains("a.in\trejected\t-\t", run.Output);
        Assert.Equal(["a.in.json", $"{Odd}.json", $"{Odd}.out"], _folder.List($"results/{_unique}"));
        Assert.Equal("Case #1: 13\n", _folder.Read($"results/{_unique}/{Odd}.out"));
    }

    [Fact]
    public async Task A_table_takes_its_options_along_and_is_described_and_saved_as_by_solve()
    {
        _folder.Write($"{_unique}/a.in", Samples.Input);
        _folder.Write(
            $"{_unique}/t.csv",
            "case,name,größe,other\n=1,\"A, B\",1.50,7\n=1,C,-0.50,9\n=1,D,1.00,8\n=1,E,soon,3\ntue,F,3,5\n");
        string[] arguments =
            [_unique, "--sum", "1", "--amount", "größe", "--alternatives", "2", "--skip-invalid", "--format", "csv"];
        var run = await SubmitAsync(arguments);
        var local = await AyceAsync(["solve", .. arguments, "--output", "local"]);

        Assert.Equal(0, run.ExitCode);
        Assert.Matches("4 rows(?s:.*)#1: This is not the only match(?s:.*)#2: .*nearest total is 3.00", run.Errors);
        Assert.EndsWith(local.Errors, run.Errors, StringComparison.Ordinal);
        Assert.Equal("Case #1: 1.00\nCase #2: Impossible\n", _folder.Read($"results/{_unique}/t.csv.out"));
        Assert.Contains(",alternative 1\n", _folder.Read($"results/{_unique}/t.csv.rows.csv"));
        Assert.Equal(
            File.ReadAllBytes(_folder.PathOf($"local/{_unique}/t.csv.rows.csv")),
            File.ReadAllBytes(_folder.PathOf($"results/{_unique}/t.csv.rows.csv")));
        Assert.EndsWith("1,3,,1,,,optimal\n2,,,,,,impossible\n", _folder.Read($"results/{_unique}/a.in.rows.csv"));
    }

    [Fact]
    public async Task An_older_report_is_not_taken_and_the_time_out_says_what_to_start()
    {
        await PublishAsync("\"0x0\"", "solved");
        var run = await SubmitAsync(["a.in", "--timeout", "2", "--output", "saved"], Unwatched);
        Assert.Equal(4, run.ExitCode);
        Assert.Contains("a.in\ttimed out\t-\t", run.Output);
        Assert.Contains("If the app is not running: ", run.Errors);
        Assert.Empty(_folder.List("saved"));
    }

    [Theory]
    [InlineData("solved", 0)]
    [InlineData("partial", 3)]
    [InlineData("rejected", 2)]
    [InlineData("failed", 4)]
    public async Task The_report_of_the_upload_decides_the_exit_code(string status, int exitCode)
    {
        var running = RunClientAsync();
        await PublishAsync(await UploadedAsync(), status);
        var submission = await running;
        Assert.Equal((status, exitCode), (submission.Status, BatchItem.ExitCodeOf([submission])));
    }

    [Fact]
    public async Task A_running_job_shows_its_cases_done()
    {
        var start = new ProcessStartInfo(Ayce[0], [.. Ayce[1..], "submit", "a.in"])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardError = true,
            Environment = { [Connection] = _storage.ConnectionString },
        };
        Array.ForEach(Unwatched, setting => start.Environment[setting.Name] = setting.Value);
        using var submit = Process.Start(start)!;
        try
        {
            var claims = _storage.Blobs.GetBlobContainerClient(BlobNames.ClaimsContainer);
            await claims.CreateIfNotExistsAsync(cancellationToken: Wait.Cancellation);
            var claim = claims.GetBlobClient(BlobNames.Claim(new("a.in", new ETag(await UploadedAsync()))));
            await StoredClaim.WriteAsync(claim, null, new() { Progress = new(12, 80) }, Wait.Cancellation);
            await claim.GetBlobLeaseClient().AcquireAsync(TimeSpan.FromSeconds(60), null, Wait.Cancellation);
            Assert.Equal("a.in: 12 of 80 cases done", await submit.StandardError.ReadLineAsync(Wait.Cancellation));
        }
        finally
        {
            submit.Kill();
            await submit.WaitForExitAsync(CancellationToken.None);
        }
    }

    [Fact]
    public async Task An_upload_that_someone_overwrites_is_given_up_and_their_result_is_not_taken()
    {
        var running = RunClientAsync();
        await UploadedAsync();
        await Inputs.GetBlobClient("a.in").UploadAsync(new BinaryData("0"), overwrite: true, Wait.Cancellation);
        await PublishAsync(await UploadedAsync(), "solved");
        var submission = await running;
        Assert.Equal(("replaced", 4), (submission.Status, BatchItem.ExitCodeOf([submission])));
        Assert.Empty(_folder.List("results"));
    }

    [Fact]
    public async Task When_nothing_answers_it_says_what_to_start()
    {
        // Bound and not listening: the port is ours, and refuses.
        using var closed = new Socket(SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var port = ((IPEndPoint)closed.LocalEndPoint!).Port;
        var run = await SubmitAsync(["a.in"], (Connection, TestStorage.ConnectionStringThrough(port, port)));
        Assert.Equal((4, ""), (run.ExitCode, run.Output));
        Assert.Matches("^ayce: Nothing answers at .*dotnet run --project src/AllYouCanEat.LocalHost\n$", run.Errors);
    }

    [Theory]
    [InlineData("AYCE_INPUT_CONTAINER", "absent", 4, "lacks the container 'absent'")]
    [InlineData(Connection, "secret", 2, "is not a storage connection string")]
    public async Task A_mistake_is_named_and_no_secret_is_repeated(
        string variable, string value, int exitCode, string message)
    {
        var run = await SubmitAsync(["a.in"], (variable, value));
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(message, run.Errors);
        Assert.DoesNotContain("secret", run.Errors);
    }

    [Theory]
    [InlineData("solve a.in", "Spectre.")]
    [InlineData("solve a.in --output saved")]
    public async Task A_judge_file_is_solved_without_the_libraries_of_submit_and_of_tables(
        string arguments, params string[] others)
    {
        string[] unneeded = ["Azure.", "Microsoft.Identity.", "AllYouCanEat.Storage.", "Sylvan.", .. others];
        var files = Directory.GetParent(Run.Ayce)!.GetFiles();
        foreach (var file in files.Where(file => !unneeded.Any(file.Name.StartsWith)))
        {
            file.CopyTo(_folder.PathOf(file.Name));
        }

        var run = await Run.DotnetAsync(_folder.Root, ["ayce.dll", .. arguments.Split(' ')]);
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.Equal(Samples.Answers, arguments.Contains("saved") ? _folder.Read("saved/a.in.out") : run.Output);
    }

    private async Task<Submission> RunClientAsync()
    {
        var submission = new Submission(new LocalFile(_folder.PathOf("a.in"), "a.in"));
        var settings = Unwatched.ToDictionary();
        await new SubmitClient(_storage.Blobs, settings.GetValueOrDefault, new(_folder.PathOf("results")))
            .RunAsync([submission], Wait.Patience, Wait.Cancellation);
        return submission;
    }

    private Task<Run> SubmitAsync(string[] arguments, params (string, string)[] environment) =>
        AyceAsync(["submit", .. arguments], [(Connection, _storage.ConnectionString), .. environment]);

    private Task<Run> AyceAsync(string[] arguments, params (string, string)[] environment) =>
        Run.ProgramAsync(Ayce[0], _folder.Root, [.. Ayce[1..], .. arguments], environment);

    private async Task<string> UploadedAsync()
    {
        var input = Inputs.GetBlobClient("a.in");
        await Wait.UntilAsync(async () => await input.ExistsAsync(), "the upload");
        return new InputVersion(input.Name, (await input.GetPropertiesAsync()).Value.ETag).ETag;
    }

    private async Task PublishAsync(string etag, string status)
    {
        var stamp = new ResultStamp(status, etag, "run", 2);
        var options = new BlobUploadOptions { Metadata = stamp.ToMetadata() };
        if (stamp.HasAnswers)
        {
            await Results.GetBlobClient("a.in.out").UploadAsync(new BinaryData(Samples.Answers), options);
        }

        await Results.GetBlobClient("a.in.json").UploadAsync(new BinaryData("""{"warnings":[]}"""), options);
    }
}
