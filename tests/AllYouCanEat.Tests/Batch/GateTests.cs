using System.Collections.Concurrent;
using AllYouCanEat.Batch;
using AllYouCanEat.Contracts;
using AllYouCanEat.Writing;
using static AllYouCanEat.Testing.JudgeText;

namespace AllYouCanEat.Tests.Batch;

public class GateTests
{
    private static readonly string Text = $"4\n{NumberedCases(1, 1)}{Repeat(HardCase.Text(), 2)}{NumberedCases(4, 1)}";

    [Fact]
    public async Task Only_hard_cases_come_to_the_gate_and_get_the_time_that_it_grants()
    {
        var gate = new Gate();
        var (answers, result) = await RunAsync([], gate);

        Assert.Equal("Case #1: 1\nCase #2: Unknown\nCase #3: Unknown\nCase #4: 4\n", answers);
        Assert.Equal(2, result.UnknownCases);
        Assert.Equal(["enter 2", "enter 3", "leave 3"], gate.Calls.Order());
    }

    [Fact]
    public async Task A_known_result_is_written_and_counted_without_a_search()
    {
        var gate = new Gate();
        var known = new Solution(new Outcome(SolutionStatus.Optimal, 9, 9, 9, StopReason.None), [0]);
        var (answers, result) = await RunAsync(new() { [2] = known, [3] = known }, gate);

        Assert.Equal("Case #1: 1\nCase #2: 9\nCase #3: 9\nCase #4: 4\n", answers);
        Assert.Equal(BatchStatus.Solved, result.Status);
        Assert.Empty(gate.Calls);
    }

    private static async Task<(string, BatchResult)> RunAsync(Dictionary<int, Solution> known, Gate gate)
    {
        using var source = new RecallingSource(Text, known);
        using var answers = new TestStream();
        var endless = new BatchOptions { CaseTimeLimit = TimeSpan.MaxValue };
        var result = await BatchRunner.RunAsync(
            source, ResultSinks.Answers(answers), endless, gate, TestContext.Current.CancellationToken);
        return (answers.Text, result);
    }

    private sealed class Gate : ISearchGate
    {
        public ConcurrentBag<string> Calls { get; } = [];

        public TimeSpan Enter(int number, CancellationToken cancellation)
        {
            Calls.Add($"enter {number}");
            return TimeSpan.FromMilliseconds(number == 2 ? 0 : 20);
        }

        public void Leave(int number, TimeSpan spent) => Calls.Add($"leave {number}");
    }
}
