using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using AllYouCanEat.Files;
using AllYouCanEat.Storage;
using Azure.Storage.Blobs.Models;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Figures for the manual. They run only when asked for, and check results but never speed.</summary>
public sealed partial class Measurements
{
    [Fact(Explicit = true)]
    public async Task Throughput_and_memory_beside_a_bare_download()
    {
        await using var storage = await TestStorage.StartAsync();
        await using var app = await TestApp.StartAsync(
            storage.ConnectionString, HostFixture.NoPolling, HostFixture.NoSweep, TestApp.HeapCap);
        await storage.WaitForContainersAsync();
        foreach (var (name, megabytes) in new[] { ("warm-up", 100), ("small", 100), ("large", 1000) })
        {
            var version = await storage.UploadHugeAsync(name, megabytes);
            var started = Stopwatch.GetTimestamp();
            using var download = (await storage.Inputs().GetBlobClient(name)
                .DownloadStreamingAsync(cancellationToken: Wait.Cancellation)).Value;
            await download.Content.CopyToAsync(Stream.Null, 1 << 20, Wait.Cancellation);
            var bare = Stopwatch.GetElapsedTime(started).TotalSeconds;

            await storage.SendAsync(QueueNames.Sweep, new JobMessage("input", name).ToJson());
            await app.WaitForLogAsync($"Job solved: {name} ");
            var line = JobTime().Match(app.Logs.Single(line => line.Contains($"Job solved: {name} ")));
            var job = double.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture) / 1000;

            using var worker = Process.GetProcessById(app.WorkerIds.Single());
            var (size, peak) = (download.Details.ContentLength / 1e6, worker.PeakWorkingSet64 / 1e6);
            Print($"{name}: {size:F0} MB, download {bare:F2} s ({size / bare:F0} MB/s), job {job:F2} s "
                + $"({size / job:F0} MB/s), ratio {job / bare:F2}, worker's peak {peak:F0} MB");
            Print($"{name}: a bare upload of the two results takes {await TimeUploadAsync(storage, name):F2} s");
            await storage.ExpectHugeAsync(version, megabytes);
        }
    }

    [Theory(Explicit = true)]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(1, 50)]
    [InlineData(2, 50)]
    public async Task Small_files_on_one_and_two_instances(int instances, int latencyMilliseconds)
    {
        const int Files = 100;
        await using var host = await HostFixture.StartAsync(
            HostFixture.NoPolling, HostFixture.Events, HostFixture.NoSweep);
        TestApp[] apps = instances == 1 ? [host.App] : [host.App, await host.AddInstanceAsync()];

        // On one machine the instances share their cores with Azurite. A delay on each call stands for a far account.
        host.Proxy.On(_ => true, async (_, passOn) =>
        {
            await Task.Delay(latencyMilliseconds);
            await passOn();
        });

        await RunBatchAsync("warm-up", Files / 5);
        var calls = host.Proxy.Calls.Count;
        var seconds = await RunBatchAsync("timed", Files);
        var methods = host.Proxy.Calls.Skip(calls).CountBy(call => call.Method)
            .Select(pair => $"{pair.Key} {(double)pair.Value / Files:F1}").Order();
        Print($"{instances} instance(s), {latencyMilliseconds} ms added a call: {Files / seconds:F1} files/s; "
            + $"blob calls a file: {string.Join(", ", methods)}");

        async Task<double> RunBatchAsync(string folder, int files)
        {
            var file = JudgeFile.Small(1);
            var versions = await Task.WhenAll(
                Enumerable.Range(0, files).Select(i => host.Storage.UploadAsync($"{folder}/{i}", file.Text)));
            var started = Stopwatch.GetTimestamp();
            await Task.WhenAll(versions.Select((version, i) => host.AnnounceAsync(version, to: apps[i % apps.Length])));
            await Wait.UntilAsync(
                () => apps.SelectMany(app => app.Logs).Count(line => line.Contains($"Job solved: {folder}/")) == files,
                "the batch");
            var elapsed = Stopwatch.GetElapsedTime(started).TotalSeconds;
            await Task.WhenAll(versions.Select(version => host.Storage.ExpectAsync(version, file)));
            return elapsed;
        }
    }

    // A job writes over a quarter as many bytes as it reads, and Azurite serves both on one thread.
    private static async Task<double> TimeUploadAsync(TestStorage storage, string name)
    {
        var seconds = 0.0;
        var options = new BlobUploadOptions
        {
            TransferOptions = new() { InitialTransferSize = 4 << 20, MaximumTransferSize = 4 << 20 },
        };
        foreach (var result in (string[])[ResultNames.Answers(name), ResultNames.Report(name)])
        {
            var content = (await storage.Result(result).DownloadContentAsync(Wait.Cancellation)).Value.Content;
            var started = Stopwatch.GetTimestamp();
            await storage.Result("copy").UploadAsync(content, options, Wait.Cancellation);
            seconds += Stopwatch.GetElapsedTime(started).TotalSeconds;
        }

        return seconds;
    }

    private static void Print(string figures) => TestContext.Current.SendDiagnosticMessage(figures);

    [GeneratedRegex(@"(\d+) ms, by")]
    private static partial Regex JobTime();
}
