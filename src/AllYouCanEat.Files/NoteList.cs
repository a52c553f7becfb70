using System.Collections.ObjectModel;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Files;

/// <summary>A case's number and its notes, under the names that a report gives them.</summary>
internal sealed record CaseWithNotes(int Case, string[]? Notes = null);

/// <summary>Keeps the first few cases that have notes, and counts the rest. Any number of cases may be added.</summary>
internal sealed class NoteList : Collection<CaseWithNotes>
{
    private const int MaxCases = 20;

    private int _omitted;

    public IEnumerable<string> Describe(string input)
    {
        var lines = this.Select(each => $"{input}: Case #{each.Case}: {string.Join(' ', each.Notes!)}");
        return _omitted == 0
            ? lines
            : lines.Append($"{input}: The report has notes on {Excerpt.Count(_omitted, "more case", "more cases")}.");
    }

    protected override void InsertItem(int index, CaseWithNotes item)
    {
        if (item.Notes is null or [])
        {
            return;
        }

        if (Count < MaxCases)
        {
            base.InsertItem(index, item);
        }
        else
        {
            _omitted++;
        }
    }
}
