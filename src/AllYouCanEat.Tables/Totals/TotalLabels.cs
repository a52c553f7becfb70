using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Totals;

/// <summary>How strongly a row says that it is a total. Only its sum can confirm that.</summary>
internal enum TotalLabel : byte
{
    None,

    /// <summary>It is the last row, and has no name although the one before has.</summary>
    Unnamed,

    /// <summary>A cell other than its name says so.</summary>
    Aside,

    /// <summary>Its name says so among other words, as in "North Total".</summary>
    InName,

    /// <summary>Its name says nothing else, or it has no name and starts with the label.</summary>
    WholeName,
}

/// <summary>The words for a total, in the commonest languages.</summary>
internal static class TotalLabels
{
    private const int MaxLength = 80;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Words = SetOf(
        "total totals totale totales totali totaal totalt totaux totais subtotal subtotals subtotale subtotaal "
        + "grandtotal eindtotaal sum summe summa suma soma somme somma gesamt insgesamt zwischensumme endsumme "
        + "gesamtsumme gesamtbetrag gesamtpreis gesamtkosten gesamtergebnis ergebnis rechnungsbetrag delsumma razem "
        + "ogółem celkem součet spolu yhteensä összesen toplam ukupno skupaj jumlah kokku ialt tổng итого итог всего "
        + "сумма разом всього общо σύνολο المجموع الإجمالي कुल รวม",
        ' ');

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> WholeNames = SetOf(
        "grand total,sub total,sub-total,sous-total,i alt,סה\"כ,σ,∑,average,avg,mean,median,count,balance,"
        + "balance due,amount due,opening balance,closing balance,saldo,solde,durchschnitt,mittelwert,moyenne,promedio",
        ',');

    // These languages put no spaces between words.
    private static readonly string[] Parts = ["合计", "合計", "小计", "小計", "总计", "總計", "総計", "합계", "소계", "총계"];

    /// <param name="row">The row.</param>
    /// <param name="nameColumn">Where it is empty or there is none, any cell may name the row.</param>
    public static TotalLabel Of(Row row, int nameColumn)
    {
        var (strongest, first, isUnnamed) = (TotalLabel.None, row.FindFilled(), row[nameColumn].IsEmpty);
        for (var column = first; column >= 0 && column < row.Count; column++)
        {
            var label = row.FormulaAt(column) == FormulaKind.Summary ? TotalLabel.InName : Of(row[column]);
            label = label == TotalLabel.None || isUnnamed || column == nameColumn || column == first
                ? label
                : TotalLabel.Aside;
            strongest = label > strongest ? label : strongest;
        }

        return strongest;
    }

    public static TotalLabel Of(ReadOnlySpan<char> cell)
    {
        cell = cell.Length > MaxLength ? [] : cell.Trim(":.*= ");
        if (Words.Contains(cell) || WholeNames.Contains(cell))
        {
            return TotalLabel.WholeName;
        }

        for (int start = 0, end = 0; end <= cell.Length; end++)
        {
            if (end < cell.Length && char.IsLetter(cell[end]))
            {
                continue;
            }

            // "Sum of costs" is a total, and "Dim sum" is not.
            var word = cell[start..end];
            if (word.Length > 1
                && (Words.Contains(word) ? start == 0 || !Headers.Matches(word, "sum") : HasPart(word)))
            {
                return TotalLabel.InName;
            }

            start = end + 1;
        }

        return TotalLabel.None;
    }

    private static bool HasPart(ReadOnlySpan<char> word)
    {
        foreach (var part in word[^1] > '\u3000' ? Parts : [])
        {
            if (word.Contains(part, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return word.EndsWith("summe", StringComparison.OrdinalIgnoreCase);
    }

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> SetOf(string words, char separator) =>
        new HashSet<string>(words.Split(separator), StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();
}
