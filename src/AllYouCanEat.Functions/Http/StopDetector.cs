using AllYouCanEat.Contracts;

namespace AllYouCanEat.Functions.Http;

/// <summary>Notices a case that a limit stopped. It may be optimal, and lack only its alternatives.</summary>
internal sealed class StopDetector : IResultSink
{
    public bool NeedsDishes => false;

    public bool AnyStopped { get; private set; }

    public ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation)
    {
        for (var i = 0; i < cases.Count; i++)
        {
            AnyStopped |= cases[i].Outcome.Reason != StopReason.None;
        }

        return ValueTask.CompletedTask;
    }
}
