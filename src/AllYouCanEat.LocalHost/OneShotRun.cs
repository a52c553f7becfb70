using AllYouCanEat.Files;
using AllYouCanEat.Storage.Submitting;
using Azure.Storage.Blobs;

namespace AllYouCanEat.LocalHost;

/// <summary>Sends files through the running app, as <c>ayce submit</c> does, and prints their answers.</summary>
internal static class OneShotRun
{
    public static async Task<int> RunAsync(
        FunctionApp app, IReadOnlyList<LocalFile> files, CancellationToken cancellation)
    {
        var temporary = Directory.CreateTempSubdirectory("ayce-results-");
        try
        {
            var results = new ResultFolder(temporary.FullName);
            var storage = new BlobServiceClient(app.Configuration[FunctionApp.StorageSetting]);
            var batch = files.Select(file => new Submission(file)).ToList();
            var client = new SubmitClient(storage, name => app.Configuration[name], results);
            await client.CreateContainersAsync(cancellation);
            await client.RunAsync(batch, SubmitClient.DefaultTimeout, cancellation);

            await using var output = Console.OpenStandardOutput();
            foreach (var submission in batch)
            {
                string[] heading = batch.Count > 1 ? [$"==> {submission.File.Path} <=="] : [];
                foreach (var line in heading.Concat(submission.Messages))
                {
                    await Console.Error.WriteLineAsync(line);
                }

                if (submission.Cases is not null)
                {
                    await using var answers = File.OpenRead(results.AnswersOf(submission.File));
                    await answers.CopyToAsync(output, cancellation);
                }
            }

            return Submission.ExitCodeOf(batch);
        }
        finally
        {
            temporary.Delete(recursive: true);
        }
    }
}
