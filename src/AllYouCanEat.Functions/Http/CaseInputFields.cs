using AllYouCanEat.Contracts;

namespace AllYouCanEat.Functions.Http;

/// <summary>Repeats each case in the report, as it was read, so that a client needs no reader of its own.</summary>
internal static class CaseInputFields
{
    public static async ValueTask AppendAsync(ByteBuffer json, SolvedCase solved, CancellationToken cancellation)
    {
        var details = solved.Details;
        var count = solved.Dishes.Length;
        if (details is null or { Question.Goal: Goal.Target })
        {
            json.Append(",\"target\":"u8).Append(details?.GoalAmount ?? new Amount(solved.Target, 0));
        }

        await AppendListAsync("menu", i => json
            .Append("["u8).Append(new Amount(solved.Dishes[i].Happiness, details?.HappinessScale ?? 0))
            .Append(","u8).Append(new Amount(solved.Dishes[i].Weight, details?.WeightScale ?? 0)).Append("]"u8));
        if (details?.NameOf is { } nameOf)
        {
            await AppendListAsync("names", i => json.AppendJson(nameOf(i) ?? ""));
        }

        if (details is { Question.Quantities.IsEmpty: false })
        {
            await AppendListAsync("quantities", i => json.Append(details.Question.Quantities.Span[i]));
        }

        if (details is { Question.Required: { IsEmpty: false } required })
        {
            await AppendListAsync("required", i => json.Append(required.Span[i] + 1), required.Length);
        }

        if (details is { Question.MinItems: > 0 and var least })
        {
            json.Append(",\"minItems\":"u8).Append(least);
        }

        if (details is { Question.MaxItems: { } most })
        {
            json.Append(",\"maxItems\":"u8).Append(most);
        }

        async ValueTask AppendListAsync(string name, Action<int> appendItem, int? length = null)
        {
            json.Append(",\""u8).Append(name).Append("\":["u8);
            for (var i = 0; i < (length ?? count); i++)
            {
                json.Append(i == 0 ? ""u8 : ","u8);
                appendItem(i);
                await json.SpillAsync(cancellation);
            }

            json.Append("]"u8);
        }
    }
}
