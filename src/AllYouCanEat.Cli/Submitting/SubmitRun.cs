using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Files;
using AllYouCanEat.Storage.Submitting;
using AllYouCanEat.Tables;
using Azure.Identity;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Cli.Submitting;

/// <summary>The work of <c>ayce submit</c>.</summary>
internal sealed class SubmitRun(string folder, bool savesRows, TimeSpan? timeout, string? accountUrl)
{
    public const string ConnectionVariable = "AYCE_STORAGE_CONNECTION_STRING";

    private readonly ResultFolder _output = new(folder);

    public int Submit(string[] paths, TableOptions table) =>
        FileBatch.Run(paths, table, judgeFilesOnly: false, SubmitAsync);

    private async Task<IReadOnlyList<BatchItem>> SubmitAsync(
        IReadOnlyList<BatchItem> files, CancellationToken cancellation)
    {
        List<Submission> batch = [.. files.Select(item => new Submission(item.File) { Options = item.Options })];
        try
        {
            var storage = Connect(accountUrl);
            var running = new SubmitClient(storage, Environment.GetEnvironmentVariable, _output)
                .RunAsync(batch, timeout ?? SubmitClient.DefaultTimeout, cancellation);
            await SubmitProgress.FollowAsync(batch, running, StorageAdvice.StartApp(storage.Uri));
        }
        catch (AuthenticationFailedException error)
        {
            throw new CommandException(
                ExitCodes.IOFailure, $"no Azure identity could be used. Sign in with `az login`.\n{error.Message}");
        }

        // No earlier rows may stand beside a new report.
        foreach (var done in batch.Where(each => each.Status is not (Submission.TimedOut or Submission.Replaced)))
        {
            File.Delete(_output.RowsOf(done.File));
            if (savesRows && done.Cases is not null)
            {
                await ReportRows.SaveAsync(_output.ReportOf(done.File), _output.RowsOf(done.File), cancellation);
            }
        }

        return batch;
    }

    private static BlobServiceClient Connect(string? accountUrl)
    {
        ProxyBypass.AddLoopback();
        if (accountUrl is not null)
        {
            return new BlobServiceClient(new Uri(accountUrl), new DefaultAzureCredential());
        }

        try
        {
            var connection = Environment.GetEnvironmentVariable(ConnectionVariable) is { Length: > 0 } set
                ? set
                : "UseDevelopmentStorage=true";
            var storage = new BlobServiceClient(connection);

            // The usual retries take half a minute to find that nothing has been started on this machine.
            return storage.Uri.IsLoopback
                ? new BlobServiceClient(connection, new() { Retry = { Delay = TimeSpan.FromMilliseconds(50) } })
                : storage;
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new CommandException(
                ExitCodes.BadInput, $"{ConnectionVariable} is not a storage connection string.");
        }
    }
}
