using AllYouCanEat.Files;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace AllYouCanEat.Storage.Sweeping;

/// <summary>
/// Walks the listing of results in step with the listing of inputs, so that neither is held in memory. The orders
/// differ: "a" comes before "a-1", but "a-1.json" before "a.json". So results that are passed early are kept until
/// the inputs have passed them too.
/// </summary>
internal sealed class ResultsCursor(BlobContainerClient results, CancellationToken cancellation) : IAsyncDisposable
{
    private readonly IAsyncEnumerator<BlobItem> _listing =
        results.GetBlobsAsync(BlobTraits.Metadata, cancellationToken: cancellation).GetAsyncEnumerator(cancellation);

    private readonly Dictionary<string, StoredResult> _kept = [];
    private readonly Queue<string> _keptInOrder = [];
    private string _reached = "";

    /// <summary>The results of an input. Inputs must be asked for in the order of their listing.</summary>
    public async ValueTask<StoredResults> FindAsync(string input)
    {
        if (ResultNames.IsTooLong(input))
        {
            return await StoredResults.ReadAsync(results, input, cancellation);
        }

        // The answers sort after the report, and both after the input's own name.
        var answers = ResultNames.Answers(input);
        while (string.CompareOrdinal(_reached, answers) < 0 && await _listing.MoveNextAsync())
        {
            var blob = _listing.Current;
            _reached = blob.Name;
            _kept[_reached] = new StoredResult(blob.Properties.ETag!.Value, ResultStamp.From(blob.Metadata));
            _keptInOrder.Enqueue(_reached);
            while (_keptInOrder.TryPeek(out var oldest) && string.CompareOrdinal(oldest, input) < 0)
            {
                _kept.Remove(_keptInOrder.Dequeue());
            }
        }

        return new StoredResults(_kept.GetValueOrDefault(ResultNames.Report(input)), _kept.GetValueOrDefault(answers));
    }

    public ValueTask DisposeAsync() => _listing.DisposeAsync();
}
