using System.Text.Json;
using AllYouCanEat.Contracts;
using AllYouCanEat.Goals;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage.Parts;

/// <summary>What a search gave for one case. A blob of them is a JSON array, in input order.</summary>
/// <param name="Number">The case's number in the whole input.</param>
/// <param name="Solution">Its result.</param>
/// <param name="IsZeroOne">It is of a 0/1 case: a judge's, or in the first format any case's bundles.</param>
internal sealed record CaseResult(int Number, StoredSolution Solution, bool IsZeroOne)
{
    public static CaseResult Of(SolvedCase solved) =>
        new(solved.Number, StoredSolution.Of(solved.ToSolution()), IsZeroOne: solved.Details is null);

    public static CaseResult Of(StoredCase hard, Solution solved) =>
        new(hard.Number, StoredSolution.Of(solved), hard.IsZeroOne);

    public static Task WriteAsync(BlobClient blob, IReadOnlyList<CaseResult> results, CancellationToken cancellation) =>
        blob.UploadAsync(
            BinaryData.FromObjectAsJson(results, PartJson.Default.Results), overwrite: true, cancellation);

    public static async Task<IReadOnlyList<CaseResult>> ReadAsync(BlobClient blob, CancellationToken cancellation)
    {
        using var results = JsonDocument.Parse((await blob.DownloadContentAsync(cancellation)).Value.Content);
        return [.. results.RootElement.EnumerateArray().Select(Read)];
    }

    /// <exception cref="InvalidDataException">The result is not of the case at that index.</exception>
    public Solution For(CaseBlock block, int index) => block.DetailsOf(index) switch
    {
        null => ForZeroOne(block.DishesOf(index), block.TargetOf(index)),
        var details when IsZeroOne => BundledResults.Restore(details.Question, ForZeroOne),
        _ => Solution.For(block.DishesOf(index)),
    };

    // The first format has the outcome's fields and the chosen dishes beside the number.
    private static CaseResult Read(JsonElement json)
    {
        var result = json.Deserialize(PartJson.Default.CaseResult)!;
        return json.TryGetProperty(nameof(Solution), out _) ? result : result with
        {
            IsZeroOne = true,
            Solution = json.Deserialize(PartJson.Default.StoredSolution)! with
            {
                Outcome = json.Deserialize(PartJson.Default.Outcome),
            },
        };
    }

    private Solution ForZeroOne(ReadOnlySpan<Dish> dishes, long target) => Solution.Outcome.Happiness >= target
        ? Solution.For(dishes)
        : throw new InvalidDataException($"The stored result of case #{Number} is not of that case.");
}
