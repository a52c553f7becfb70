using System.CommandLine;
using System.Diagnostics;
using AllYouCanEat.Testing;
using static System.FormattableString;

namespace AllYouCanEat.Benchmarks;

/// <summary>Times sets of questions on one thread, beside CP-SAT, and prints a Markdown table by family.</summary>
internal static class QuestionsCommand
{
    public static Command Create()
    {
        var sets = new Argument<string[]>("sets") { Arity = ArgumentArity.OneOrMore };
        var seed = new Option<int>("--seed");
        var seconds = new Option<double>("--seconds")
        {
            Description = "The time limit for one question.",
            DefaultValueFactory = _ => 2,
        };
        var sample = new Option<int>("--cp-sat-every")
        {
            Description = "Also gives CP-SAT one question in this many. A prime such as 13 samples every size.",
        };
        var command = new Command("questions", "Time count limits, sums and alternatives beside CP-SAT.")
        {
            sets.AcceptOnlyFromAmong([.. QuestionSets.ByName.Keys]), seed, seconds, sample,
        };
        command.SetAction(arguments => arguments.GetRequiredValue(sets).Max(name => Run(
            [.. QuestionSets.ByName[name](arguments.GetValue(seed))],
            arguments.GetValue(seconds),
            arguments.GetValue(sample))));
        return command;
    }

    /// <summary>Fails if the two solvers prove different answers.</summary>
    public static int Run(NamedQuestion[] questions, double seconds, int sample)
    {
        // A short pass lets the JIT reach its last tier.
        for (var i = 0; i < questions.Length; i += 5)
        {
            TimeOurs(questions[i].Question, Math.Min(seconds, 0.1));
        }

        Console.WriteLine("| Family | Questions | Unfinished | Slowest, ms | Total, ms | Given to CP-SAT "
            + "| Its unfinished | Its total, ms | Ours on those, ms |");
        Console.WriteLine($"| --- |{string.Concat(Enumerable.Repeat(" ---: |", 8))}");
        Row[] rows =
        [
            .. questions.Select((each, i) => new Row(
                each,
                TimeOurs(each.Question, seconds),
                sample > 0 && i % sample == 0 ? TimeCpSat(each.Question, seconds) : null)),
        ];
        foreach (var family in rows.GroupBy(row => row.Named.Family))
        {
            PrintTotals(family.Key, [.. family]);
        }

        PrintTotals("all", rows);
        foreach (var row in rows.Where(row => row.Differs || row.Ours.Seconds > seconds / 8))
        {
            var state = row.Differs ? "DIFFERS FROM CP-SAT" : row.Ours.Answers is null ? "unfinished" : "proven";
            Console.WriteLine(Invariant($"{row.Named.Family}, {row.Named.Name}: {state}, {row.Ours.Seconds:F2} s"));
        }

        return rows.Any(row => row.Differs) ? 1 : 0;
    }

    private static Result TimeOurs(Question question, double seconds) => Time(() =>
    {
        var best = Solver.Answer(question, new SolverOptions { TimeLimit = TimeSpan.FromSeconds(seconds) });
        Solution[] all = !best.HasSelection ? [] : best.IsUnique == false ? [best, best] : [best, .. best.Alternatives];
        return best.StopReason == StopReason.None ? [.. all.Select(each => each.Weight)] : null;
    });

    /// <summary>For a sum it looks for a second match. It is not asked for the nearest totals.</summary>
    private static Result TimeCpSat(Question question, double seconds) => Time(() =>
        new CpSatQuestion(question).Rank(question.Goal == Goal.Sum ? 2 : 1 + question.Alternatives, seconds));

    private static Result Time(Func<List<long>?> solve)
    {
        var started = Stopwatch.GetTimestamp();
        return new Result(solve(), Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    private static void PrintTotals(string family, Row[] rows)
    {
        var sampled = Array.FindAll(rows, row => row.CpSat is not null);
        double[] cells =
        [
            rows.Length,
            rows.Count(row => row.Ours.Answers is null),
            1000 * rows.Max(row => row.Ours.Seconds),
            1000 * rows.Sum(row => row.Ours.Seconds),
            sampled.Length,
            sampled.Count(row => row.CpSat!.Answers is null),
            1000 * sampled.Sum(row => row.CpSat!.Seconds),
            1000 * sampled.Sum(row => row.Ours.Seconds),
        ];
        Console.WriteLine($"| {family} | {string.Join(" | ", cells.Select(cell => Invariant($"{cell:N0}")))} |");
    }

    /// <summary>The answers of the best selections, or null if any part of the question was left.</summary>
    private sealed record Result(List<long>? Answers, double Seconds);

    private sealed record Row(NamedQuestion Named, Result Ours, Result? CpSat)
    {
        public bool Differs => Ours.Answers is { } ours && CpSat?.Answers is { } theirs && !ours.SequenceEqual(theirs);
    }
}
