using System.Text.Json;
using System.Text.Json.Serialization;
using AllYouCanEat.Goals;
using Azure.Storage.Blobs;

namespace AllYouCanEat.Storage.Parts;

/// <summary>What a search gave for one case. A blob of them is a JSON array, in input order.</summary>
/// <param name="Number">The case's number in the whole input.</param>
/// <param name="Solution">Its result, or null if it was given up for killing its workers.</param>
/// <param name="IsZeroOne">It is of a 0/1 case: a judge's, or in the first format any case's bundles.</param>
/// <param name="Checksum">That of the case that was searched. The first format has none.</param>
internal sealed record CaseResult(
    int Number, StoredSolution? Solution = null, bool IsZeroOne = false, ulong? Checksum = null)
{
    [JsonIgnore]
    public bool WasGivenUp => Solution is null;

    public static CaseResult Of(StoredCase searched, Solution solution) =>
        new(searched.Number, StoredSolution.Of(solution), searched.IsZeroOne, searched.ComputeChecksum());

    public static Task WriteAsync(BlobClient blob, IReadOnlyList<CaseResult> results, CancellationToken cancellation) =>
        blob.UploadAsync(
            BinaryData.FromObjectAsJson(results, PartJson.Default.Results), overwrite: true, cancellation);

    public static async Task<IReadOnlyList<CaseResult>> ReadAsync(BlobClient blob, CancellationToken cancellation)
    {
        using var results = JsonDocument.Parse((await blob.DownloadContentAsync(cancellation)).Value.Content);
        return [.. results.RootElement.EnumerateArray().Select(Read)];
    }

    /// <summary>Null if it is of another case: a deployment between a file's two readings can change them.</summary>
    public Solution? For(Question question)
    {
        try
        {
            return IsZeroOne
                ? BundledResults.Restore(
                    question, (dishes, target) => Check(new(dishes.ToArray(), Goal.Target, target)))
                : Check(question);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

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

    private Solution Check(Question question)
    {
        var fits = Checksum is null
            ? Solution!.Outcome.Happiness >= question.Amount
            : Checksum == new StoredCase(Number, question, IsZeroOne).ComputeChecksum();
        return fits ? Solution!.For(question.Dishes.Span) : throw new InvalidDataException();
    }
}
