using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Cases;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Totals;

namespace AllYouCanEat.Tables.Body;

/// <summary>Says which totals were skipped, and which dishes may be totals.</summary>
internal static class TotalWarnings
{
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

    public static void Add(TableRows rows, List<PossibleTotal> candidates, SkippedRows skipped, WarningList warnings)
    {
        HashSet<long> said = [];
        foreach (var total in candidates)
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

        var statistics = Statistics.Find(rows, candidates);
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
}
