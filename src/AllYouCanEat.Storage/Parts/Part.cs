using System.Text.Json.Serialization;

namespace AllYouCanEat.Storage.Parts;

/// <summary>Some of a job's hard cases, in input order.</summary>
/// <param name="Start">Where they begin in the split's blob of cases. No two parts of a split begin alike.</param>
/// <param name="End">Where they end.</param>
/// <param name="FirstCase">The number, in the whole input, of the first.</param>
/// <param name="LastCase">That of the last.</param>
internal sealed record Part(long Start, long End, int FirstCase, int LastCase)
{
    [JsonIgnore]
    public bool HasOneCase => FirstCase == LastCase;
}
