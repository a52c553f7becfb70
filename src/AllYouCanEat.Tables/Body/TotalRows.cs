using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;
using AllYouCanEat.Tables.Totals;

namespace AllYouCanEat.Tables.Body;

/// <summary>
/// Keeps the totals out of the dishes. Their sums are known only at the table's end, so the first reading guesses
/// which rows to set aside. If a guess was wrong, the table is read once more with its totals known.
/// </summary>
/// <param name="rows">The dishes.</param>
/// <param name="known">The lines of the totals, on the second reading.</param>
/// <param name="skipsInvalid">A row that is named only Total is skipped, whatever it holds.</param>
internal sealed class TotalRows(TableRows rows, HashSet<long>? known, bool skipsInvalid)
{
    // In a longer table, a plain row is searched for a label only once a label has been seen, or if it is at the end.
    private const int SearchedFirstRows = 2000;
    private const int SearchedLastRows = 8;

    private const int MaxQuoted = 100;

    private readonly TotalFinder _finder = new(rows);
    private PossibleTotal? _lastUnnamed;

    public List<PossibleTotal> Candidates => _finder.Candidates;

    /// <summary>Whether even a plain row is to be searched for a label.</summary>
    public bool SearchesLabels => rows.Count < SearchedFirstRows || Candidates.Count > 0 || known is not null;

    public TotalLabel LabelOf(Row row, int nameColumn) =>
        TotalLabels.Of(row, nameColumn) is not TotalLabel.None and var label ? label
        : known?.Contains(row.Line) == true ? TotalLabel.Aside
        : TotalLabel.None;

    public void NoteSkipped(OtherRow row) => _finder.NoteSkipped(row);

    /// <summary>Notes a row that may be a total, and says whether it is to be left out of the dishes.</summary>
    public bool SetsAside(Row row, TotalLabel label, RowAmounts amounts, bool isUnnamed, bool hasFault)
    {
        label = (label, isUnnamed) switch
        {
            (TotalLabel.None, true) => hasFault ? TotalLabel.Aside : TotalLabel.Unnamed,
            (TotalLabel.InName, true) when TotalLabels.Of(row[row.FindFilled()]) == label => TotalLabel.WholeName,
            _ => label,
        };
        var hasNumber = amounts.Happiness.Fault == NumeralFault.None || amounts.Weight.Fault == NumeralFault.None;
        var followsName = rows.Count > 0 && rows.Names is { } names && !names[rows.Count - 1].IsEmpty;
        if (label == TotalLabel.None || !hasNumber || !_finder.HasRoom || (label == TotalLabel.Unnamed && !followsName))
        {
            return false;
        }

        var isSetAside = known?.Contains(row.Line) ?? (hasFault || label == TotalLabel.WholeName);
        var isQuoted = Candidates.Count < MaxQuoted && (label != TotalLabel.Unnamed || isSetAside);
        var total = new PossibleTotal(row.Line, label, amounts, IsStored: !isSetAside, isQuoted ? row.Quote() : null)
        {
            Statistic = TotalLabels.StatisticOf(row),
            IsConfirmed = known is null ? skipsInvalid && label == TotalLabel.WholeName : isSetAside,
        };
        if (label == TotalLabel.Unnamed && !isSetAside)
        {
            _lastUnnamed = total;
        }
        else if (isSetAside || !hasFault)
        {
            Candidates.Add(total);
        }

        if (isSetAside)
        {
            // A total may be all that shows the decimal mark.
            Learn(rows.Happiness.Reader, row, amounts.Happiness);
            Learn(rows.Weight.Reader, row, amounts.Weight);
        }

        return isSetAside;
    }

    /// <summary>The lines of the totals if the table must be read again, once its columns are settled.</summary>
    public HashSet<long>? Check()
    {
        if (known is not null)
        {
            return null;
        }

        AddLastRows();
        if (_lastUnnamed is { } last && last.Line == rows.Lines.LineOf(rows.Count - 1))
        {
            Candidates.Insert(Candidates.FindLastIndex(total => total.Line < last.Line) + 1, last);
        }

        ConfirmStatistics();
        _finder.Confirm();
        long[] unlabelled = [.. _finder.FindUnlabelledSubtotals()];
        return unlabelled is [] && Candidates.TrueForAll(total => total.IsConfirmed != total.IsStored)
            ? null
            : [.. Candidates.Where(total => total.IsConfirmed).Select(total => total.Line), .. unlabelled];
    }

    private static void Learn(AmountReader reader, Row row, Numeral numeral)
    {
        if (reader.FindFault(row, numeral) is null && !numeral.IsAmbiguous)
        {
            reader.Learn(row, numeral with { IsRounded = false });
        }
    }

    /// <summary>A ledger's total or closing balance may be as small as any of its rows, so no size shows it.</summary>
    private void AddLastRows()
    {
        var searched = rows.Lines.CountAbove((Candidates.LastOrDefault()?.Line ?? 0) + 1);
        var first = Math.Max(Math.Max(searched, SearchedFirstRows), rows.Count - SearchedLastRows);
        for (var row = first; row < rows.Count; row++)
        {
            if (rows.Names?.TextOf(row) is { } name && TotalLabels.Of(name) is not TotalLabel.None and var label)
            {
                var amounts = new RowAmounts(rows.Happiness.NumeralAt(row), rows.Weight.NumeralAt(row));
                Candidates.Add(new(rows.Lines.LineOf(row), label, amounts, IsStored: true, Excerpt.Quote(name))
                {
                    Statistic = TotalLabels.StatisticOf(name),
                    IsConfirmed = skipsInvalid && label == TotalLabel.WholeName,
                });
            }
        }
    }

    // Max may be the person with the best score. So such a name needs another statistic, or a total above it.
    private void ConfirmStatistics()
    {
        var found = Statistics.Find(rows, Candidates);
        var hasSeveral = found.DistinctBy(total => total.Statistic).Count() > 1;
        var lastSetAside = Candidates.FindLast(total => !total.IsStored)?.Line;
        foreach (var total in found)
        {
            total.IsConfirmed |= total.Label == TotalLabel.WholeName || skipsInvalid || hasSeveral
                || total.Line - 1 == lastSetAside;
        }
    }
}
