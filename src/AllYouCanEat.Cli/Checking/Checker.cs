using System.Text;
using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Checking;

/// <summary>Walks someone's answers in step with the solver's, and notes each that is not right.</summary>
internal sealed class Checker(Stream output, string name, TextWriter verdicts, BatchOptions options)
    : IResultSink, IDisposable
{
    private const int MaxShownDishes = 40;

    private readonly AnswerReader _answers = new(new TextInput(output));
    private readonly FaultList _faults = new(name, verdicts);

    // An entry that has been read, and belongs to a later case.
    private AnswerEntry? _waiting;
    private long _right;
    private bool _hasStopped;

    public bool NeedsDishes => true;

    public async ValueTask WriteAsync(SolvedCases cases, CancellationToken cancellation)
    {
        for (var i = 0; i < cases.Count; i++)
        {
            Judge(await FindAsync(cases[i].Number), cases[i]);
        }
    }

    /// <summary>Reports what follows the last case, sums up, and gives the exit code.</summary>
    public async Task<int> SumUpAsync()
    {
        while (await NextAsync() is { } entry)
        {
            NoteExtra(entry, null);
        }

        return _faults.SumUp(_right);
    }

    public void Dispose() => _answers.Dispose();

    private static string Describe(SolvedCase solved, Selection best) => solved.Status switch
    {
        SolutionStatus.Impossible when CaseNotes.Of(solved) is not [] => "Impossible",
        SolutionStatus.Unknown when best.Goal == Goal.Sum || !best.Solution.HasSelection => "an unknown answer",
        SolutionStatus.Impossible => "Impossible, as all the dishes together fall short of the target",
        SolutionStatus.Unknown => $"an answer from {best.LowerBound} to {best.UpperBound}",
        _ when best.Count == 0 => $"{best.Answer}, with no dishes",
        _ => $"{best.Answer}, with {(best.Count == 1 ? "dish" : "dishes")} "
            + string.Join(' ', best.Rows.Take(MaxShownDishes).Select(Describe))
            + (best.Count > MaxShownDishes ? $" and {best.Count - MaxShownDishes:N0} more" : "")
            + (best.Goal == Goal.Budget ? $" for weight {best.Weight}" : $" for happiness {best.Happiness}"),
    };

    private static string Describe(ChosenRow row) => row.Count == 1 ? $"{row.Dish}" : $"{row.Dish}(x{row.Count})";

    private async ValueTask<AnswerEntry?> NextAsync()
    {
        var entry = _waiting ?? await _answers.ReadAsync();
        _waiting = null;
        if (entry is null && _answers.RunsOn && !_hasStopped)
        {
            _hasStopped = true;
            _faults.Count(FaultKind.Extra);
            _faults.List(_answers.Place, "The output runs on with no answer that is due, and is read no further.");
        }

        return entry;
    }

    // Passes over what is no answer, or answers an earlier case, and stops short of a later case's answer.
    private async ValueTask<AnswerEntry?> FindAsync(int number)
    {
        while (await NextAsync() is { } entry)
        {
            if (entry.Case >= number)
            {
                _answers.Renew();
                _waiting = entry.Case > number ? entry : null;
                return entry.Case > number ? null : entry;
            }

            NoteExtra(entry, number);
        }

        return null;
    }

    private void Judge(AnswerEntry? entry, SolvedCase solved)
    {
        var best = Selection.Of(solved);
        var right = solved.Status == SolutionStatus.Impossible ? "Impossible" : best.Answer.ToString();
        FaultKind? fault = entry is not { Text.Length: > 0 } ? FaultKind.Missing
            : solved.Status == SolutionStatus.Unknown ? FaultKind.NotJudged
            : Ascii.Equals(entry.Text, right) ? null : FaultKind.Wrong;
        if (fault is not { } kind)
        {
            _right++;
        }
        else if (_faults.Count(kind))
        {
            var found = kind == FaultKind.Missing ? "" : $"found {Excerpt.Quote(entry!.Text)}, ";
            var verdict = kind == FaultKind.Missing ? "missing" : kind == FaultKind.Wrong ? "wrong"
                : $"not judged, as its search reached {SolverFlags.Describe(solved.Outcome.Reason, options)}";
            _faults.List(
                (entry ?? _waiting)?.Place ?? _answers.Place,
                $"Case #{solved.Number} is {verdict}: {found}expected {Describe(solved, best)}.");
        }
    }

    private void NoteExtra(AnswerEntry entry, int? due)
    {
        if (_faults.Count(FaultKind.Extra))
        {
            var expected = due is null ? "the end of the output" : $"\"Case #{due}:\"";
            var found = entry.Case is { } number ? $"an extra answer for case #{number}" : Excerpt.Quote(entry.Text);
            _faults.List(entry.Place, $"Expected {expected}, but found {found}.");
        }
    }
}
