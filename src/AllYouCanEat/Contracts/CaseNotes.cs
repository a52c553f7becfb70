namespace AllYouCanEat.Contracts;

/// <summary>
/// What a case's answer alone does not say, in sentences. The report, the terminal, the page and the CSV all show
/// these, and they hold no text from the input.
/// </summary>
internal static class CaseNotes
{
    private const int MaxListedAnswers = 10;

    public static string[] Of(SolvedCase solved)
    {
        if (solved.Details is not { } details)
        {
            return [];
        }

        var best = Selection.Of(solved);
        string?[] notes = best.Solution.HasSelection
            ? [InexactMatch(best, details), Uniqueness(best, details), .. Alternatives(best, details.Question)]
            : [NoSelection(best, details), Nearest(best)];
        return Array.FindAll(notes, static note => note is not null)!;
    }

    private static string? InexactMatch(Selection best, CaseDetails details) =>
        best is { Goal: Goal.Sum, Solution.Status: SolutionStatus.Optimal }
        && !AreEqual(best.Answer, details.GoalAmount)
            ? $"Nothing adds up to exactly {details.GoalAmount}. The nearest total is {best.Answer}."
            : null;

    private static string? Uniqueness(Selection best, CaseDetails details) => best.Solution switch
    {
        { IsUnique: true } => "This is the only match.",
        { IsUnique: false } => "This is not the only match: another selection has the same total."
            + (details.Question.Alternatives == 0 ? " Ask for alternatives to see others." : ""),
        { Status: SolutionStatus.Optimal } when best.Goal == Goal.Sum =>
            $"This may not be the only match: {Stopped(best.Solution)} before that was settled.",
        _ => null,
    };

    private static IEnumerable<string> Alternatives(Selection best, Question question)
    {
        var solution = best.Solution;
        var found = solution.Alternatives.Count;
        if (found > 0)
        {
            var answers = best.Alternatives.Select(next => next.Answer).ToList();
            var listed = string.Join(", ", answers.Take(MaxListedAnswers));
            yield return found == 1 ? $"The alternative gives {listed}."
                : answers.TrueForAll(answers[0].Equals) ? $"The {found} alternatives each give {answers[0]}."
                : $"The {found} alternatives give {listed}{(found > MaxListedAnswers ? " and so on" : "")}.";
        }

        if (question.Alternatives > 0 && !solution.AlternativesComplete)
        {
            yield return $"The alternatives are incomplete: {Stopped(solution)}.";
        }
        else if (found < question.Alternatives)
        {
            yield return found == 0 ? "There is no alternative." : "There is no further alternative.";
        }
    }

    private static string? NoSelection(Selection best, CaseDetails details)
    {
        var question = details.Question;
        var hasConditions = question is not { MinItems: 0, MaxItems: null, Required.IsEmpty: true };
        var subject = hasConditions ? "No selection that meets the conditions" : "No selection";
        return question.Goal switch
        {
            _ when best.Solution.Status == SolutionStatus.Unknown =>
                $"No selection was found before {Stopped(best.Solution)}.",
            Goal.Sum when question.Tolerance > 0 => $"{subject} comes within the tolerance of {details.GoalAmount}.",
            Goal.Sum => $"{subject} adds up to {details.GoalAmount}.",
            Goal.Budget => $"{subject} stays within the budget of {details.GoalAmount}.",
            _ => hasConditions ? $"{subject} reaches the target of {details.GoalAmount}." : null,
        };
    }

    private static string? Nearest(Selection best) => (best.NearestBelow, best.NearestAbove) switch
    {
        _ when best is not { Goal: Goal.Sum, Solution.Status: SolutionStatus.Impossible } => null,
        _ when best.Solution.StopReason != StopReason.None =>
            $"The nearest totals are not known: {Stopped(best.Solution)}.",
        ({ } below, { } above) => $"The nearest totals are {below} and {above}.",
        ({ } below, null) => $"The nearest total is {below}, and none is higher.",
        (null, { } above) => $"The nearest total is {above}, and none is lower.",
        _ => null,
    };

    private static string Stopped(Solution solution) => solution.StopReason switch
    {
        StopReason.MemoryLimit => "the search ran out of memory",
        ReportReason.WorkerDied => "the search kept crashing its worker",
        _ => "the search ran out of time",
    };

    // A goal keeps the decimals that it was given with. A decimal holds any amount exactly.
    private static bool AreEqual(Amount a, Amount b) => ToDecimal(a) == ToDecimal(b);

    private static decimal ToDecimal(Amount amount) => amount.Units * new decimal(1, 0, 0, false, (byte)amount.Scale);
}
