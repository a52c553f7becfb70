using System.Buffers;
using System.Text;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Tables;

/// <summary>Lists the chosen rows as CSV. A case that has none gets one line, for its status.</summary>
internal sealed class ChosenRowsCsv(Stream stream) : TextSink(stream)
{
    // A spreadsheet keeps this many digits.
    private const int MaxKeptDigits = 15;

    private static readonly SearchValues<char> NumberLike = SearchValues.Create("0123456789.,/-:%eE() ");

    private bool _hasHeader;

    public override bool NeedsDishes => true;

    /// <summary>
    /// A cell that a spreadsheet leaves as it is. An apostrophe goes before what it would run as a formula, or turn
    /// into a date or another number. One that splits lines at semicolons also starts cells inside the quotes.
    /// </summary>
    public static string CellOf(string name)
    {
        var cell = new StringBuilder(WouldBeConverted(name) ? "'" : "");
        var startsCell = true;
        foreach (var character in name)
        {
            cell.Append(startsCell && character is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠' ? "'" : "")
                .Append(char.IsControl(character) && character is not ('\t' or '\n') ? '\uFFFD' : character);
            startsCell = character is ';' or '\t' or '\n' || (startsCell && character is ' ' or '"');
        }

        return name.AsSpan().ContainsAny(",;\"\t\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell.ToString();
    }

    protected override async ValueTask AppendCaseAsync(SolvedCase solved, CancellationToken cancellation)
    {
        AppendHeader();
        var selection = Selection.Of(solved);
        var name = selection.CaseName is null ? $"{solved.Number}" : CellOf(selection.CaseName);
        var status = solved.Status switch
        {
            SolutionStatus.Optimal => ",optimal\n",
            SolutionStatus.Impossible => ",impossible\n",
            _ => ",unknown\n",
        };
        if (selection.Count == 0)
        {
            Text.Append(name).Append(",,,,,"u8).Append(status);
        }

        foreach (var row in selection.Rows)
        {
            Text.Append(name).Append(","u8).Append(row.Dish).Append(","u8).Append(CellOf(row.Name ?? ""))
                .Append(","u8).Append(row.Count).Append(","u8).Append(row.Happiness)
                .Append(","u8).Append(row.Weight).Append(status);
            await Text.SpillAsync(cancellation);
        }
    }

    protected override void AppendEnd(BatchEnd end)
    {
        if (end.Error is null)
        {
            AppendHeader();
        }
    }

    private static bool WouldBeConverted(ReadOnlySpan<char> name) =>
        name is [not '-', _, ..] && name.ContainsAnyInRange('0', '9') && !name.ContainsAnyExcept(NumberLike)
        && !char.IsLetter(name[0])
        && (name[0] == '0' || name.Length > MaxKeptDigits || name.ContainsAnyExceptInRange('0', '9'));

    // Without the byte order mark, Excel reads the names in a legacy code page.
    private void AppendHeader()
    {
        Text.Append(_hasHeader ? ""u8 : "\uFEFFcase,dish,name,count,happiness,weight,status\n"u8);
        _hasHeader = true;
    }
}
