using AllYouCanEat.Contracts;
using AllYouCanEat.Storage.Parts;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Questions that need a search go to parts whole, and come back with all that they found.</summary>
public sealed class PartQuestionTests : InProcessTest
{
    private static readonly long[] Amounts = [.. HardCase.Make().Dishes[..27].Select(dish => dish.Weight)];
    private static readonly long Match = Amounts.Where((_, i) => i % 2 == 0).Sum();

    [Fact]
    public Task Questions_with_every_condition_between_them_give_the_results_of_one_batch() => ExpectInPartsAsync(
        Case($"\"sum\":{Match - (2 * Amounts[0]) + 1},\"tolerance\":5", $"\"amount\":{-Amounts[0]},\"quantity\":2"),
        Case(
            $"\"budget\":{Match - 1},\"minItems\":2,\"maxItems\":20,\"alternatives\":1",
            $"\"amount\":{Amounts[0]},\"required\":true"));

    [SlowFact]
    public Task Each_kind_of_question_gives_the_results_of_one_batch() => ExpectInPartsAsync(
        Case($"\"sum\":{Match}"),
        Case($"\"sum\":{Match + 1}"),
        Case($"\"sum\":{Match + 1},\"tolerance\":5,\"alternatives\":1"),
        Case($"\"target\":{Match + 1},\"maxItems\":12"),
        Case($"\"budget\":{Match - 1},\"minItems\":16", $"\"amount\":{Amounts[0]},\"quantity\":3"));

    [Fact]
    public async Task A_proven_optimum_outlives_the_workers_that_look_for_its_alternatives()
    {
        // The first dish alone is plainly the best. The next best must be searched for.
        var text = Case(
            $"\"budget\":{Match - 1},\"alternatives\":1", $"\"happiness\":{Match},\"weight\":{Match - 1}");
        var version = await Worker.SubmitAsync(Name, $"{{\"cases\":[{text}]}}");
        var part = Assert.Single(await Worker.TakeAsync());
        for (var death = 0; death < 3; death++)
        {
            await Worker.KillAtAsync(call => call.Reads(".cases"), part);
        }

        await Worker.DeliverAsync(part);
        await Worker.DrainAsync();

        var found = (await Storage.ExpectAsync(version, "solved", $"Case #1: {Match}\n")).GetProperty("cases")[0];
        Assert.Equal("worker-died", found.GetProperty("reason").GetString());
        Assert.False(found.GetProperty("alternativesComplete").GetBoolean());
    }

    [Fact]
    public void Of_two_results_the_one_that_got_further_is_kept()
    {
        var open = new Outcome(SolutionStatus.Unknown, 9, 9, 5, StopReason.TimeLimit);
        var proven = open with { Status = SolutionStatus.Optimal, LowerBound = 9 };
        Solution[] worstFirst =
        [
            new(open with { Weight = 0, Happiness = 0 }, [], findings: new(HasSelection: false)),
            new(open, [0]),
            new(open with { LowerBound = 8 }, [1]),
            new(proven, [2]),
            new(proven, [3], findings: new(IsUnique: false)),
            new(proven, [4], findings: new(IsUnique: false), alternatives: [new(proven, [0])]),
            new(proven with { Reason = StopReason.None }, [5]),
        ];

        foreach (var (worse, better) in worstFirst.Zip(worstFirst[1..]))
        {
            var kept = Solutions.Better(better, worse.StoppedBy(ReportReason.WorkerDied));
            Assert.Same(better, Solutions.Better(worse, better));
            Assert.Equal(better.DishIndexes, kept.DishIndexes);
            Assert.Equal(better == worstFirst[^1] ? StopReason.None : ReportReason.WorkerDied, kept.StopReason);
        }
    }

    private static string Case(string question, string? first = null)
    {
        var dishes = Amounts.Select((amount, i) => $"{{{(i == 0 ? first : null) ?? $"\"amount\":{amount}"}}}");
        return $"{{{question},\"dishes\":[{string.Join(',', dishes)}]}}";
    }

    private async Task ExpectInPartsAsync(params string[] cases)
    {
        var version = await Worker.SubmitAsync(Name, $"{{\"cases\":[{string.Join(',', cases)}]}}");
        await Worker.DrainAsync();

        Assert.Equal(cases.Length, Worker.Count("Part done"));
        await Storage.ExpectAsOneBatchAsync(version);
    }
}
