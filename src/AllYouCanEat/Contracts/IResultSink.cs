namespace AllYouCanEat.Contracts;

/// <summary>Takes the results of a batch in input order, from one thread at a time.</summary>
internal interface IResultSink
{
    /// <summary>Whether it asks for <see cref="SolvedCase.Chosen"/> of a judge's case.</summary>
    bool NeedsDishes { get; }

    /// <summary>Takes the next cases, which are valid until the task ends.</summary>
    ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation);

    /// <summary>Follows the last case, or a refusal of the input. After any other failure it is not called.</summary>
    ValueTask EndAsync(BatchEnd end, CancellationToken cancellation) => ValueTask.CompletedTask;
}

/// <summary>How a batch ended.</summary>
/// <param name="Status">One of <see cref="ReportStatus"/>.</param>
/// <param name="Warnings">What the source noted.</param>
/// <param name="Error">Why the status is rejected or failed.</param>
internal sealed record BatchEnd(string Status, IReadOnlyList<InputWarning> Warnings, InputException? Error = null);
