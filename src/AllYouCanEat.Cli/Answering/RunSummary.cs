using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Contracts;
using AllYouCanEat.Files;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Answering;

/// <summary>Gathers what is said beside the answers: how a table was read, the cases' notes, and the limits.</summary>
internal sealed class RunSummary : IResultSink
{
    private NoteList? _notes;
    private int _outOfTime;
    private int _outOfMemory;

    public bool NeedsDishes => false;

    public TableSummary? Table { get; private set; }

    public bool HasNotes => _notes is not null;

    public bool ReachedLimit => _outOfTime + _outOfMemory > 0;

    public ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation)
    {
        for (var i = 0; i < cases.Count; i++)
        {
            var solved = cases[i];
            if (solved.Outcome.Reason is not StopReason.None and var reason)
            {
                (reason == StopReason.MemoryLimit ? ref _outOfMemory : ref _outOfTime)++;
            }

            if (solved.Details is not null)
            {
                AddDetails(solved);
            }
        }

        return ValueTask.CompletedTask;
    }

    public IEnumerable<string> DescribeNotes(string input) => _notes?.Describe(input) ?? [];

    /// <summary>A sentence for each limit that was reached.</summary>
    public string DescribeLimits(int cases, BatchOptions options)
    {
        (int Count, StopReason Reason)[] limits =
            [(_outOfTime, StopReason.TimeLimit), (_outOfMemory, StopReason.MemoryLimit)];
        return string.Join(' ', limits.Where(limit => limit.Count > 0).Select(limit =>
            $"{limit.Count:N0} of {Excerpt.Count(cases, "case", "cases")} reached "
            + $"{SolverFlags.Describe(limit.Reason, options)}."));
    }

    private void AddDetails(SolvedCase solved)
    {
        Table = solved.Details!.Table;
        if (CaseNotes.Of(solved) is [_, ..] notes)
        {
            (_notes ??= []).Add(new CaseWithNotes(solved.Number, notes));
        }
    }
}
