using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;
using AllYouCanEat.Tables.Totals;

namespace AllYouCanEat.Tables.Body;

/// <summary>Finds the rows that are plainly no dishes, by their own cells alone.</summary>
internal sealed class SkipRules(TableLayout layout, ColumnRoles roles, bool skipsHidden)
{
    /// <param name="hasExtraCell">Its cells may have moved, so that its amounts only seem to be missing.</param>
    public WarningKind? ReasonToSkip(Row row, RowAmounts amounts, bool hasExtraCell)
    {
        var (happiness, weight) = (roles.Happiness.Index, roles.Weight.Index);
        var formula = (FormulaKind)Math.Max((int)row.FormulaAt(happiness), (int)row.FormulaAt(weight));
        if (formula == FormulaKind.Summary
            || (formula == FormulaKind.UsesOtherRows && TotalLabels.Of(row, roles.NameIndex) >= TotalLabel.InName))
        {
            return SkippedRows.Total;
        }

        return row.IsHidden && skipsHidden ? SkippedRows.Hidden
            : RepeatsHeader(row, happiness, amounts.Happiness) && RepeatsHeader(row, weight, amounts.Weight)
                ? SkippedRows.Header
            : HasNoAmount(row, happiness, amounts.Happiness) && HasNoAmount(row, weight, amounts.Weight)
                && !hasExtraCell
                ? SkippedRows.NoAmount
            : null;
    }

    // The label of a total often stands in the column before its number, and a row of units under the header.
    private bool HasNoAmount(Row row, int column, Numeral numeral) => numeral.Fault == NumeralFault.Empty
        || (numeral.Fault == NumeralFault.Text && !row[column].ContainsAnyInRange('0', '9')
            && (TotalLabels.Of(row[column]) >= TotalLabel.Aside
                || (row == layout.Body[0] && roles.Name is not null && row[roles.NameIndex].IsEmpty)));

    private bool RepeatsHeader(Row row, int column, Numeral numeral) =>
        numeral.Fault == NumeralFault.Text && Headers.Matches(row[column], layout.Header?.Cells[column]);
}
