using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Totals;

/// <summary>How strongly a row says that it is a total. Only its sum can confirm that.</summary>
internal enum TotalLabel : byte
{
    None,

    /// <summary>It is the last row, and has no name although the one before has.</summary>
    Unnamed,

    /// <summary>Its name starts with a word for a statistic, as "Max" does. It may well be a dish's.</summary>
    Statistic,

    /// <summary>A cell other than its name says so.</summary>
    Aside,

    /// <summary>Its name says so among other words, as in "North Total".</summary>
    InName,

    /// <summary>Its name says nothing else, or it has no name and starts with the label.</summary>
    WholeName,
}

internal enum Statistic : byte
{
    None,
    Count,
    Mean,
    Median,
    Min,
    Max,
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
        + "balance due,amount due,saldo,solde,durchschnitt,mittelwert,moyenne,promedio,net income,net profit",
        ',');

    // A statement's balance may have its date after it.
    private static readonly string[] Balances =
    [
        "opening balance", "closing balance", "beginning balance", "starting balance", "ending balance",
        "previous balance", "balance brought", "balance carried", "balance forward", "anfangssaldo", "endsaldo",
        "saldo anterior", "saldo inicial", "saldo final", "ancien solde", "nouveau solde",
    ];

    private static readonly Dictionary<string, Statistic>.AlternateLookup<ReadOnlySpan<char>> StatisticWords = new[]
        {
            (Statistic.Count, "count anzahl"), (Statistic.Median, "median"),
            (Statistic.Mean, "average avg mean durchschnitt mittelwert moyenne promedio média среднее"),
            (Statistic.Min, "min minimum mínimo lowest"), (Statistic.Max, "max maximum máximo highest"),
        }
        .SelectMany(entry => entry.Item2.Split(' '), (entry, word) => (word, entry.Item1))
        .ToDictionary(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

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
            label = column == nameColumn || column == first ? label
                : label < TotalLabel.Aside ? TotalLabel.None
                : isUnnamed ? label
                : TotalLabel.Aside;
            strongest = label > strongest ? label : strongest;
        }

        return strongest;
    }

    public static TotalLabel Of(ReadOnlySpan<char> cell)
    {
        cell = cell.Length > MaxLength ? [] : cell.Trim(":.*= ");
        if (Words.Contains(cell) || WholeNames.Contains(cell) || IsBalance(cell))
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

        return StatisticOf(cell) == Statistic.None ? TotalLabel.None : TotalLabel.Statistic;
    }

    public static Statistic StatisticOf(Row row) => Enumerable.Range(0, row.Count)
        .Select(column => StatisticOf(row[column])).FirstOrDefault(found => found != Statistic.None);

    /// <summary>The statistic that a cell's first word names.</summary>
    public static Statistic StatisticOf(ReadOnlySpan<char> cell) =>
        StatisticWords.TryGetValue(cell.IndexOfAny(" .:") is > 0 and var end ? cell[..end] : cell, out var statistic)
            ? statistic
            : Statistic.None;

    private static bool IsBalance(ReadOnlySpan<char> cell)
    {
        foreach (var start in cell.Length < 8 ? [] : Balances)
        {
            if (cell.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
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
