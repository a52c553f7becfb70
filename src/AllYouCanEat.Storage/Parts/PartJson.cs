using System.Text.Json.Serialization;

namespace AllYouCanEat.Storage.Parts;

/// <summary>The JSON of ledgers and results. Later releases must read it, so no name in it may change.</summary>
[JsonSerializable(typeof(LedgerEntry))]
[JsonSerializable(typeof(IReadOnlyList<CaseResult>), TypeInfoPropertyName = "Results")]
internal sealed partial class PartJson : JsonSerializerContext;
