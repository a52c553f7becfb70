using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Answering;

/// <summary>Counts the unknown cases by the limit that each reached.</summary>
internal sealed class UnknownCaseCounter : IResultSink
{
    private int _outOfTime;
    private int _outOfMemory;

    public bool NeedsDishes => false;

    public ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation)
    {
        for (var i = 0; i < cases.Count; i++)
        {
            if (cases[i].Status == SolutionStatus.Unknown)
            {
                (cases[i].Outcome.Reason == StopReason.MemoryLimit ? ref _outOfMemory : ref _outOfTime)++;
            }
        }

        return ValueTask.CompletedTask;
    }

    /// <summary>A sentence for each limit that was reached.</summary>
    public string Describe(int cases, BatchOptions options)
    {
        (int Count, StopReason Reason)[] limits =
            [(_outOfTime, StopReason.TimeLimit), (_outOfMemory, StopReason.MemoryLimit)];
        return string.Join(' ', limits.Where(limit => limit.Count > 0).Select(limit =>
            $"{limit.Count:N0} of {Excerpt.Count(cases, "case", "cases")} reached "
            + $"{SolverFlags.Describe(limit.Reason, options)}."));
    }
}
