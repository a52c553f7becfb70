using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

public sealed class TwoInstanceTests
{
    [SlowFact]
    public async Task After_rapid_overwrites_both_results_belong_to_the_last_upload()
    {
        await using var host = await HostFixture.StartAsync(
            HostFixture.NoPolling, HostFixture.Events, HostFixture.QuickSweep);
        TestApp[] apps = [host.App, await host.AddInstanceAsync()];

        // Slow writes make runs of different versions overlap, and end in any order.
        host.Proxy.On(
            call => call.Method is "PUT" or "DELETE" && call.Path.StartsWith("results/", StringComparison.Ordinal),
            async (_, passOn) =>
            {
                await Task.Delay(Random.Shared.Next(300));
                await passOn();
            });

        var last = await Task.WhenAll(Enumerable.Range(0, 4).Select(OverwriteAsync));

        await Wait.UntilAsync(
            () => apps.All(app => Runs(app, "Executing") == Runs(app, "Executed")), "the older runs to end");
        foreach (var (version, file) in last)
        {
            var results = host.Storage.Blobs.GetBlobContainerClient("results");
            await Wait.UntilAsync(
                async () => (await StoredResults.ReadAsync(results, version.Name, Wait.Cancellation)).Complete(version),
                $"the results of {version}");
            await host.Storage.ExpectAsync(version, file is null ? "rejected" : "solved", file?.Answers);
        }

        // Every third upload is bad, and each name starts at another step, so both kinds come last.
        async Task<(InputVersion, JudgeFile?)> OverwriteAsync(int input)
        {
            for (var step = input; ; step++)
            {
                var file = step % 3 == 0 ? null : JudgeFile.Small(step);
                var version = await host.Storage.UploadAsync($"race-{input}", file?.Text ?? JudgeFile.Bad);
                await host.AnnounceAsync(version, to: apps[step % 2]);
                if (step >= input + 30 && apps.All(app => Runs(app, "Executed") >= 10))
                {
                    return (version, file);
                }

                await Task.Delay(100, Wait.Cancellation);
            }
        }

        static int Runs(TestApp app, string verb) => app.Logs.Count(line => line.Contains($"{verb} 'Functions.Solve"));
    }
}
