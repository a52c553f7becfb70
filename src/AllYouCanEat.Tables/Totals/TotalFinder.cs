using AllYouCanEat.Tables.Cases;

namespace AllYouCanEat.Tables.Totals;

/// <summary>
/// Confirms each possible total that holds the sum of a run of rows next to it. The run lies above or below it, and
/// ends at the table's end, at a gap between rows or at another total.
/// </summary>
internal sealed class TotalFinder(TableRows rows)
{
    // Past these, a table's rows are read as they come, so that the heap holds them.
    private const int MaxKeptRows = 100_000;

    // A grand total can be confirmed only once the subtotals under it are left out.
    private const int MaxLevels = 4;

    // Each further run that is tried is a further chance of a match by accident.
    private const int MaxRunEnds = 12;

    private readonly List<OtherRow> _skipped = [];

    /// <summary>In the order of their lines.</summary>
    public List<PossibleTotal> Candidates { get; } = [];

    public bool HasRoom => Candidates.Count < MaxKeptRows;

    // The totals that are among the dishes so far.
    private IEnumerable<int> ConfirmedRows => Candidates
        .Where(total => total is { IsConfirmed: true, IsStored: true })
        .Select(total => rows.Lines.CountAbove(total.Line));

    /// <summary>Notes a row that an option or a formula has had skipped, since a total may count it.</summary>
    public void NoteSkipped(OtherRow row)
    {
        if (_skipped.Count < MaxKeptRows)
        {
            _skipped.Add(row);
        }
    }

    /// <summary>Confirms the candidates that it can, once the columns are settled.</summary>
    public void Confirm()
    {
        // One row equals the next too often, unless the table shows that it has subtotals.
        var hasSubtotals = Candidates.Count(total => total.Label == TotalLabel.InName) > 1;
        for (var (level, hasNews) = (0, true); level < MaxLevels && hasNews; level++)
        {
            hasNews = ConfirmSide(isRunAbove: true, hasSubtotals) | ConfirmSide(isRunAbove: false, hasSubtotals);
        }

        // Where few of the rows that have the word have the sum, the word is part of names, as in "Total Access".
        // A match is then chance, unless it is over several rows and the chances were few.
        var named = Candidates.FindAll(total => total is { Label: TotalLabel.InName, IsStored: true });
        var confirmed = named.Count(total => total.IsConfirmed);
        foreach (var total in 2 * confirmed > named.Count ? [] : named)
        {
            total.IsConfirmed &= total.RunLength > 2 && named.Count <= 4 * confirmed;
        }
    }

    /// <summary>
    /// A pivot table's subtotals have no labels. Its grand total shows what they are, by adding up only without them.
    /// Gives the lines of both.
    /// </summary>
    public IEnumerable<long> FindUnlabelledSubtotals()
    {
        if (Candidates.FindLast(total => total is { Label: TotalLabel.WholeName, IsStored: false }) is not { } grand
            || UnlabelledTotals.Find(rows).Except(ConfirmedRows).ToArray() is not [_, ..] found)
        {
            return [];
        }

        return AddsUpWithout(found) && !AddsUpWithout([]) ? [grand.Line, .. found.Select(rows.Lines.LineOf)] : [];

        bool AddsUpWithout(int[] subtotals) => rows.Amounts.Any(column =>
            new RunningSum(rows, column, [.. ConfirmedRows.Union(subtotals).Order()])
                .Matches(grand, 0, int.MaxValue) == true);
    }

    private bool ConfirmSide(bool isRunAbove, bool hasSubtotals)
    {
        if (!Candidates.Exists(total => total.MayBeSum))
        {
            return false;
        }

        // A total may count the hidden and invalid rows, or be a careless one that counts the subtotals again.
        OtherRow[] omitted = [.. _skipped.Where(row => !row.IsTotal)];
        OtherRow[] subtotals =
        [
            .. Candidates.Where(total => total.IsConfirmed)
                .Select(total => new OtherRow(total.Line, total.Amounts, true))
                .Concat(_skipped.Where(row => row.IsTotal)).OrderBy(row => row.Line),
        ];
        int[] known = [.. ConfirmedRows];
        var sums = Array.ConvertAll(rows.Amounts, column => new RunningSum(rows, column, known, omitted, subtotals));
        var (passed, hasNews) = (new List<long>(), false);
        foreach (var total in isRunAbove ? Candidates : Enumerable.Reverse(Candidates))
        {
            if (total.MayBeSum && RunEnds(total, passed, isRunAbove).Any(end => isRunAbove
                ? Matches(total, sums, end, total.Line, hasSubtotals)
                : Matches(total, sums, total.Line + 1, end, hasSubtotals)))
            {
                total.IsConfirmed = hasNews = true;
            }

            if (total.IsConfirmed || total.Label >= TotalLabel.InName)
            {
                passed.Add(isRunAbove ? total.Line + 1 : total.Line);
            }
        }

        return hasNews;
    }

    /// <summary>The lines at which a total's run may end, on one side of it.</summary>
    private IEnumerable<long> RunEnds(PossibleTotal total, List<long> passedTotals, bool isRunAbove)
    {
        var count = total.Label switch { TotalLabel.Unnamed => 0, TotalLabel.Aside => 1, _ => MaxRunEnds };
        var (blocks, next) = (rows.Lines.BlockLines, rows.Lines.BlockOf(total.Line) + 1);
        var gaps = isRunAbove
            ? blocks[Math.Max(next - count, 0)..next]
            : blocks[next..Math.Min(next + count + 1, blocks.Count)];
        return [isRunAbove ? 0 : int.MaxValue, .. passedTotals.TakeLast(count), .. gaps.Select(line => (long)line)];
    }

    private bool Matches(PossibleTotal total, RunningSum[] sums, long from, long to, bool hasSubtotals)
    {
        var fewestRows = total.Label switch
        {
            TotalLabel.WholeName => 0,
            TotalLabel.InName when hasSubtotals || !total.IsStored => 1,
            TotalLabel.Unnamed => 1,
            _ => 2,
        };
        total.RunLength = rows.Lines.CountAbove(to) - rows.Lines.CountAbove(from);
        var matches = Array.ConvertAll(sums, sum => sum.Matches(total, from, to));

        // Beside a sum, a row that is named just Total may hold an average or a count.
        return total.RunLength >= fewestRows && matches.Contains(true)
            && (total.Label == TotalLabel.WholeName || !matches.Contains(false));
    }
}
