using AllYouCanEat.Contracts;

namespace AllYouCanEat.Writing;

/// <summary>Writes the judge's answer lines.</summary>
internal sealed class AnswerWriter(Stream stream) : TextSink(stream)
{
    public override bool NeedsDishes => false;

    protected override ValueTask AppendCaseAsync(SolvedCase solved, CancellationToken cancellation)
    {
        Text.Append("Case #"u8).Append(solved.Number);
        if (solved.Status != SolutionStatus.Optimal)
        {
            Text.Append(solved.Status == SolutionStatus.Impossible ? ": Impossible\n"u8 : ": Unknown\n"u8);
        }
        else if (solved.Details is null)
        {
            Text.Append(": "u8).Append(solved.Outcome.Weight).Append("\n"u8);
        }
        else
        {
            Text.Append(": "u8).Append(Selection.Of(solved).Answer).Append("\n"u8);
        }

        return ValueTask.CompletedTask;
    }
}
