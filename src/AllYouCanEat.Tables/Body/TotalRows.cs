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

    public bool HasLabels => _finder.Candidates.Count > 0;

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

        if (_lastUnnamed is { } last && last.Line == rows.Lines.LineOf(rows.Count - 1))
        {
            _finder.Candidates.Insert(_finder.Candidates.FindLastIndex(total => total.Line < last.Line) + 1, last);
        }

        _finder.Confirm();
        return _finder.Candidates.TrueForAll(total => total.IsConfirmed != total.IsStored)
            ? null
            : [.. _finder.Candidates.Where(total => total.IsConfirmed).Select(total => total.Line)];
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

    private static void Learn(AmountReader reader, Row row, Numeral numeral)
    {
        if (reader.FindFault(row, numeral) is null && !numeral.IsAmbiguous)
        {
            reader.Learn(row, numeral with { IsRounded = false });
        }
    }
}
