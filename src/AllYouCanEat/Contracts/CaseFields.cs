namespace AllYouCanEat.Contracts;

/// <summary>Appends further fields, each after a comma, to a case of the report.</summary>
internal delegate ValueTask CaseFields(ByteBuffer json, SolvedCase solved, CancellationToken cancellation);
