using AllYouCanEat.Files;
using AllYouCanEat.Storage.Jobs;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace AllYouCanEat.Storage.Submitting;

/// <summary>Uploads a batch, waits for the report of each very upload, and saves the results.</summary>
/// <param name="setting">Gives the app setting of a name, for the containers' names.</param>
internal sealed class SubmitClient(BlobServiceClient storage, Func<string, string?> setting, ResultFolder output)
{
    /// <summary>Longer than a job takes with the app's default limits.</summary>
    public static readonly TimeSpan DefaultTimeout = TimeSpan.FromMinutes(35);

    private const int Concurrency = 8;

    /// <summary>Of so many looks for a report, one also asks whether the input is ours, and how far it is.</summary>
    private const int RoundsPerInputCheck = 4;

    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(2);

    private readonly BlobContainerClient _inputs = storage.GetBlobContainerClient(
        setting("AYCE_INPUT_CONTAINER") is { Length: > 0 } name ? name : BlobNames.DefaultInputContainer);

    private readonly BlobContainerClient _results = storage.GetBlobContainerClient(
        setting("AYCE_RESULTS_CONTAINER") is { Length: > 0 } name ? name : BlobNames.DefaultResultsContainer);

    /// <summary>Null once it has refused us: submitting needs no right to it, and then shows no progress.</summary>
    private BlobContainerClient? _claims = storage.GetBlobContainerClient(BlobNames.ClaimsContainer);

    /// <summary>For a caller that has only just started the app, which creates them in the background.</summary>
    public Task CreateContainersAsync(CancellationToken cancellation) => Task.WhenAll(
        _inputs.CreateIfNotExistsAsync(cancellationToken: cancellation),
        _results.CreateIfNotExistsAsync(cancellationToken: cancellation));

    /// <summary>Gives every submission its status, by the time-out at the latest.</summary>
    /// <exception cref="CommandException">Results cannot be saved safely, or storage is absent or refuses.</exception>
    public async Task RunAsync(IReadOnlyList<Submission> batch, TimeSpan timeout, CancellationToken cancellation)
    {
        output.Check([.. batch.Select(submission => submission.File)]);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(timeout);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = Concurrency, CancellationToken = limit.Token };
        try
        {
            await Parallel.ForEachAsync(batch, parallel, UploadAsync);
            await WaitAsync(batch, parallel);
        }
        catch (Exception) when (limit.IsCancellationRequested)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var submission in batch.Where(submission => submission.Status is null))
            {
                submission.GiveUp(Submission.TimedOut, submission.Version is null
                    ? "the time ran out before it was uploaded."
                    : "the time ran out before it had a report. It stays in storage, where the app will find it.");
            }
        }
        catch (Exception error) when (error is RequestFailedException or AggregateException)
        {
            throw new CommandException(ExitCodes.IOFailure, StorageAdvice.For(error, storage.Uri, _inputs.Name));
        }
    }

    private async ValueTask UploadAsync(Submission submission, CancellationToken cancellation)
    {
        await using var content = File.OpenRead(submission.File.Path);
        var options = new BlobUploadOptions
        {
            Metadata = InputMetadata.Of(submission.Options.Select(option => (option.Key, option.Value))),
        };
        BlobContentInfo upload = await _inputs.GetBlobClient(submission.File.Name)
            .UploadAsync(content, options, cancellation);
        submission.Uploaded(new InputVersion(submission.File.Name, upload.ETag));
    }

    // Rounds bound the load on storage, whatever the size of the batch. They slow down while nothing ends.
    private async Task WaitAsync(IReadOnlyList<Submission> batch, ParallelOptions parallel)
    {
        var (waiting, pause) = (batch.ToList(), FirstPause);
        for (var round = 1; waiting.Count > 0; round++)
        {
            await Task.Delay(pause, parallel.CancellationToken);
            var checkInputs = round % RoundsPerInputCheck == 0
                || (pause == LongestPause && waiting.Count <= Concurrency);
            await Parallel.ForEachAsync(waiting, parallel, (each, token) => LookAsync(each, checkInputs, token));
            var ended = waiting.RemoveAll(submission => submission.Status is not null);
            pause = ended > 0 ? FirstPause : TimeSpan.FromTicks(Math.Min((pause * 1.2).Ticks, LongestPause.Ticks));
        }
    }

    private async ValueTask LookAsync(Submission submission, bool checkInput, CancellationToken cancellation)
    {
        // The input is looked at first: a report that came before the overwrite is still the right one.
        var version = submission.Version!;
        var replaced = checkInput
            && (await StoredInput.FindAsync(_inputs, version.Name, cancellation))?.Version != version;
        var stored = await StoredResults.ReadAsync(_results, version.Name, cancellation);
        if (stored.Complete(version))
        {
            await SaveAsync(submission, stored, cancellation).UnlessRaceIsLost();
        }
        else if (replaced)
        {
            submission.GiveUp(
                Submission.Replaced, $"someone overwrote or deleted the blob {version.Name}. Submit it again.");
        }
        else if (checkInput && _claims is { } claims)
        {
            try
            {
                submission.Progress = await JobProgress.FindAsync(claims, version, cancellation) ?? submission.Progress;
            }
            catch (RequestFailedException error)
            {
                _claims = error.Status is 401 or 403 ? null : _claims;
            }
        }
    }

    private async Task SaveAsync(Submission submission, StoredResults stored, CancellationToken cancellation)
    {
        var (file, report) = (submission.File, stored.Report!);
        await ResultFolder.SaveAsync(output.ReportOf(file), async draft =>
        {
            // Both are here in full before either replaces an earlier result, and the report does so last.
            await DownloadAsync(ResultNames.Report(file.Name), report, draft);
            if (stored.Answers is { } answers)
            {
                await ResultFolder.SaveAsync(
                    output.AnswersOf(file), stream => DownloadAsync(ResultNames.Answers(file.Name), answers, stream));
            }
            else
            {
                File.Delete(output.AnswersOf(file));
            }
        });
        await submission.ReportedAsync(report.Stamp!, output.ReportOf(file), cancellation);

        async Task DownloadAsync(string name, StoredResult seen, Stream target)
        {
            var options = new BlobDownloadOptions { Conditions = BlobRequests.IfStill(seen.ETag) };
            using BlobDownloadStreamingResult download =
                await _results.GetBlobClient(name).DownloadStreamingAsync(options, cancellation);
            await download.Content.CopyToAsync(target, cancellation);
        }
    }
}
