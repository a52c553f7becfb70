using System.Buffers;
using System.Text;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Tables;

/// <summary>
/// Lists the chosen rows as CSV. The header is written before later cases are read, so the columns never vary: the
/// status tells the best selection's rows from an alternative's and from a note. An empty selection gets one line.
/// </summary>
internal sealed class ChosenRowsCsv(Stream stream) : TextSink(stream)
{
    /// <summary>Without the byte order mark, Excel reads the names in a legacy code page.</summary>
    public const string Header = "\uFEFFcase,dish,name,count,happiness,weight,status\n";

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

    /// <summary>Adds a case that does not come from a batch.</summary>
    public async ValueTask AppendAsync(Case solved, CancellationToken cancellation)
    {
        AppendHeader();
        var name = solved.Name is null ? $"{solved.Number}" : CellOf(solved.Name);
        await AppendRowsAsync(name, solved.Rows, solved.Status, solved.HasAmounts, cancellation);
        var place = 0;
        foreach (var rows in solved.Alternatives)
        {
            await AppendRowsAsync(name, rows, $"alternative {++place}", solved.HasAmounts, cancellation);
        }

        foreach (var note in solved.Notes)
        {
            Text.Append(name).Append(",,"u8).Append(CellOf(note)).Append(",,,,note\n"u8);
        }

        await Text.SpillAsync(cancellation);
    }

    protected override ValueTask AppendCaseAsync(SolvedCase solved, CancellationToken cancellation)
    {
        var best = Selection.Of(solved);
        var status = solved.Status switch
        {
            SolutionStatus.Optimal => "optimal",
            SolutionStatus.Impossible => "impossible",
            _ => "unknown",
        };
        var alternatives = solved.Details is null ? [] : best.Alternatives.Select(next => next.Rows);
        return AppendAsync(
            new(solved.Number, best.CaseName, status, best.Rows, alternatives, CaseNotes.Of(solved)), cancellation);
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

    private async ValueTask AppendRowsAsync(
        string name, IEnumerable<ChosenRow> rows, string status, bool hasAmounts, CancellationToken cancellation)
    {
        var isEmpty = true;
        foreach (var row in rows)
        {
            isEmpty = false;
            Text.Append(name).Append(","u8).Append(row.Dish).Append(","u8).Append(CellOf(row.Name ?? ""))
                .Append(","u8).Append(row.Count).Append(","u8);
            (hasAmounts ? Text.Append(row.Happiness).Append(","u8).Append(row.Weight) : Text.Append(","u8))
                .Append(","u8).Append(status).Append("\n"u8);
            await Text.SpillAsync(cancellation);
        }

        if (isEmpty)
        {
            Text.Append(name).Append(",,,,,,"u8).Append(status).Append("\n"u8);
        }
    }

    private void AppendHeader()
    {
        Text.Append(_hasHeader ? "" : Header);
        _hasHeader = true;
    }

    /// <summary>What is written of a case. Without <paramref name="HasAmounts"/> those cells stay empty.</summary>
    internal readonly record struct Case(
        int Number,
        string? Name,
        string Status,
        IEnumerable<ChosenRow> Rows,
        IEnumerable<IEnumerable<ChosenRow>> Alternatives,
        string[] Notes,
        bool HasAmounts = true);
}
