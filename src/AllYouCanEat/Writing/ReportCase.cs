using AllYouCanEat.Contracts;

namespace AllYouCanEat.Writing;

/// <summary>The fields of one case in the report, after its number.</summary>
internal static class ReportCase
{
    public static void AppendPlain(ByteBuffer json, SolvedCase solved)
    {
        ref readonly var outcome = ref solved.Outcome;
        AppendStatus(json, outcome);
        if (outcome.Status == SolutionStatus.Impossible)
        {
            return;
        }

        json.Field(",\"lowerBound\":"u8, outcome.Status == SolutionStatus.Unknown ? outcome.LowerBound : null)
            .Append(",\"weight\":"u8).Append(outcome.Weight)
            .Append(",\"happiness\":"u8).Append(outcome.Happiness).Append(",\"dishes\":["u8);
        var chosen = solved.Chosen;
        for (var i = 0; i < chosen.Length; i++)
        {
            (i == 0 ? json : json.Append(","u8)).Append(chosen[i] + 1);
        }

        json.Append("]"u8);
    }

    public static async ValueTask AppendAsync(
        ByteBuffer json, SolvedCase solved, CaseDetails details, CancellationToken cancellation)
    {
        var best = Selection.Of(solved);
        AppendStatus(json.Field(",\"name\":"u8, details.Name), solved.Outcome);
        AppendGoal(json, best, details.GoalAmount);
        if (best.Solution.HasSelection)
        {
            await AppendSelectionAsync(json.Append(","u8), best, cancellation).ConfigureAwait(false);
            json.Field(",\"unique\":"u8, best.Solution.IsUnique);
            if (details.Question.Alternatives > 0)
            {
                await AppendAlternativesAsync(json, best, cancellation).ConfigureAwait(false);
            }
        }

        json.Field(",\"notes\":"u8, CaseNotes.Of(solved));
    }

    private static void AppendStatus(ByteBuffer json, in Outcome outcome)
    {
        json.Append(outcome.Status switch
        {
            SolutionStatus.Optimal => ",\"status\":\"optimal\""u8,
            SolutionStatus.Impossible => ",\"status\":\"impossible\""u8,
            _ => ",\"status\":\"unknown\""u8,
        });
        if (outcome.Reason != StopReason.None)
        {
            json.Field(",\"reason\":"u8, ReportReason.Of(outcome.Reason));
        }
    }

    private static void AppendGoal(ByteBuffer json, Selection best, Amount goal)
    {
        var status = best.Solution.Status;
        var isUnknown = status == SolutionStatus.Unknown;
        if (best.Goal == Goal.Target)
        {
            json.Field(",\"lowerBound\":"u8, isUnknown ? best.LowerBound : null);
        }
        else if (best.Goal == Goal.Budget)
        {
            json.Field(",\"upperBound\":"u8, isUnknown ? best.UpperBound : null).Field(",\"budget\":"u8, goal);
        }
        else
        {
            json.Field(",\"sum\":"u8, goal);
            if (status == SolutionStatus.Impossible && best.Solution.StopReason == StopReason.None)
            {
                json.Append(",\"nearest\":{"u8).Field("\"below\":"u8, best.NearestBelow)
                    .Field(best.NearestBelow is null ? "\"above\":"u8 : ",\"above\":"u8, best.NearestAbove)
                    .Append("}"u8);
            }
        }
    }

    private static async ValueTask AppendAlternativesAsync(
        ByteBuffer json, Selection best, CancellationToken cancellation)
    {
        json.Append(",\"alternatives\":["u8);
        foreach (var (place, next) in best.Alternatives.Index())
        {
            json.Append(place == 0 ? "{"u8 : ",{"u8);
            await AppendSelectionAsync(json, next, cancellation).ConfigureAwait(false);
            json.Append("}"u8);
        }

        json.Append("]"u8).Field(",\"alternativesComplete\":"u8, best.Solution.AlternativesComplete);
    }

    private static async ValueTask AppendSelectionAsync(
        ByteBuffer json, Selection selection, CancellationToken cancellation)
    {
        json.Append("\"weight\":"u8).Append(selection.Weight)
            .Append(",\"happiness\":"u8).Append(selection.Happiness).Append(",\"dishes\":["u8);
        for (var i = 0; i < selection.Count; i++)
        {
            (i == 0 ? json : json.Append(","u8)).Append(selection.Solution.Chosen[i] + 1);
            await json.SpillAsync(cancellation).ConfigureAwait(false);
        }

        json.Append("],\"rows\":["u8);
        for (var i = 0; i < selection.Count; i++)
        {
            var row = selection.RowAt(i);
            json.Append(i == 0 ? "{\"dish\":"u8 : ",{\"dish\":"u8).Append(row.Dish)
                .Field(",\"line\":"u8, row.Line).Field(",\"name\":"u8, row.Name).Field(",\"count\":"u8, row.Count)
                .Append(",\"happiness\":"u8).Append(row.Happiness)
                .Append(",\"weight\":"u8).Append(row.Weight).Append("}"u8);
            await json.SpillAsync(cancellation).ConfigureAwait(false);
        }

        json.Append("]"u8);
    }
}
