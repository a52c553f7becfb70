using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Diagnostics;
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

    private static readonly WarningKind LabelOnly = new(
        "Read 1 row as a dish that is named like a total, but does not hold the sum of other rows",
        "Read # rows as dishes that are named like totals, but do not hold the sums of other rows",
        "If such a row is a total, remove it.");

    private static readonly WarningKind WrongTotal = LabelOnly with
    {
        Advice = "--skip-invalid skips such rows.",
        Option = "skip-invalid",
        OptionValue = "true",
    };

    private static readonly WarningKind LoneStatistic = WrongTotal with
    {
        One = "Read 1 row as a dish, although it holds the statistic that it is named after",
        Many = "Read # rows as dishes, although they hold the statistics that they are named after",
    };

    private static readonly WarningKind SumOnly = new(
        "Read 1 row as a dish, although it holds the sum of other rows",
        "Read # rows as dishes, although they hold the sums of other rows",
        "If it is a total, remove it or name it Total.");

    private static readonly WarningKind Footer = new(
        "Read 1 row at the end as a dish, although it has no name",
        "Read # rows at the end as dishes, although they have no names",
        "If such a row is a total, a count or an average, remove it.");

    private readonly TotalFinder _finder = new(rows);
    private PossibleTotal? _lastUnnamed;

    /// <summary>Whether even a plain row is to be searched for a label.</summary>
    public bool SearchesLabels => rows.Count < SearchedFirstRows || _finder.Candidates.Count > 0 || known is not null;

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
        var isQuoted = _finder.Candidates.Count < MaxQuoted && (label != TotalLabel.Unnamed || isSetAside);
        var total = new PossibleTotal(row.Line, label, amounts, IsStored: !isSetAside, isQuoted ? row.Quote() : null)
        {
            Statistic = StatisticOf(row),
            IsConfirmed = known is null ? skipsInvalid && label == TotalLabel.WholeName : isSetAside,
        };
        if (label == TotalLabel.Unnamed && !isSetAside)
        {
            _lastUnnamed = total;
        }
        else if (isSetAside || !hasFault)
        {
            _finder.Candidates.Add(total);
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
            _finder.Candidates.Insert(_finder.Candidates.FindLastIndex(total => total.Line < last.Line) + 1, last);
        }

        ConfirmStatistics();
        _finder.Confirm();
        long[] unlabelled = [.. _finder.FindUnlabelledSubtotals()];
        return unlabelled is [] && _finder.Candidates.TrueForAll(total => total.IsConfirmed != total.IsStored)
            ? null
            : [.. _finder.Candidates.Where(total => total.IsConfirmed).Select(total => total.Line), .. unlabelled];
    }

    public void Warn(SkippedRows skipped, WarningList warnings)
    {
        HashSet<long> said = [];
        foreach (var total in _finder.Candidates)
        {
            if (total.IsConfirmed)
            {
                skipped.Add(SkippedRows.Total, total.Line, total.Quote);
            }
            else if (total.Label >= TotalLabel.InName && said.Add(total.Line))
            {
                warnings.Count(total.Label == TotalLabel.WholeName ? WrongTotal : LabelOnly, total.Line, total.Quote);
            }
        }

        var statistics = Statistics.Find(rows, _finder.Candidates);
        foreach (var total in statistics.Where(total => !total.IsConfirmed && said.Add(total.Line)))
        {
            warnings.Count(LoneStatistic, total.Line, total.Quote);
        }

        foreach (var row in UnlabelledTotals.Find(rows).Where(row => said.Add(rows.Lines.LineOf(row))))
        {
            var name = rows.Names?.TextOf(row);
            warnings.Count(SumOnly, rows.Lines.LineOf(row), name is null ? null : Excerpt.Quote(name));
        }

        foreach (var line in UnlabelledTotals.FindFooter(rows).Select(rows.Lines.LineOf).Where(said.Add))
        {
            warnings.Count(Footer, line);
        }
    }

    private static Statistic StatisticOf(Row row) => Enumerable.Range(0, row.Count)
        .Select(column => TotalLabels.StatisticOf(row[column])).FirstOrDefault(found => found != Statistic.None);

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
        var searched = rows.Lines.CountAbove((_finder.Candidates.LastOrDefault()?.Line ?? 0) + 1);
        var first = Math.Max(Math.Max(searched, SearchedFirstRows), rows.Count - SearchedLastRows);
        for (var row = first; row < rows.Count; row++)
        {
            if (rows.Names?.TextOf(row) is { } name && TotalLabels.Of(name) is not TotalLabel.None and var label)
            {
                var amounts = new RowAmounts(rows.Happiness.NumeralAt(row), rows.Weight.NumeralAt(row));
                _finder.Candidates.Add(new(rows.Lines.LineOf(row), label, amounts, IsStored: true, Excerpt.Quote(name))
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
        var found = Statistics.Find(rows, _finder.Candidates);
        var hasSeveral = found.DistinctBy(total => total.Statistic).Count() > 1;
        var lastSetAside = _finder.Candidates.FindLast(total => !total.IsStored)?.Line;
        foreach (var total in found)
        {
            total.IsConfirmed |= total.Label == TotalLabel.WholeName || skipsInvalid || hasSeveral
                || total.Line - 1 == lastSetAside;
        }
    }
}
