using System.Text;

namespace AllYouCanEat.Tables.Columns;

/// <summary>
/// What the words of a header suggest, in the commonest languages. They shape hints and warnings, and with a column's
/// values they show identifiers. They give no column a role.
/// </summary>
internal sealed class HeaderWords
{
    private const StringComparison Ordinal = StringComparison.Ordinal;

    private const string Benefits = " happiness value profit points pts fppg score rating benefit utility gain revenue "
        + "return npv priority importance calories kcal protein votes nutzen wert punkte gewinn beneficio puntos "
        + "valeur ценность ";

    private const string Burdens = " weight mass size volume hours minutes duration effort gewicht poids peso вес 重量 ";

    private const string Prices = " price cost salary fee preis einzelpreis kosten prix coût precio costo coste preço "
        + "custo prezzo prijs pris hinta cena ár fiyat harga giá τιμή цена стоимость 价格 单价 価格 値段 가격 ";

    private const string Totals = " total subtotal totale totaal gesamt gesamtpreis summe сумма 合计 总价 "
        + "extended ext ";

    private const string Amounts = " amount amt sum debit credit withdrawal deposit betrag umsatz montant importe "
        + "monto valor importo bedrag belopp beløb beløp kwota částka összeg tutar 金额 交易金额 金額 금액 ";

    private const string Counts = " quantity qty qnty copies anzahl menge stück cantidad quantidade qtd quantité "
        + "qté quantità aantal antal ilość количество кол 数量 수량 ";

    // With one of these at its end, a header such as "Invoice No" names an identifier.
    private const string Identifiers = " id no nr num number nummer numero número numéro nº n° № # code código sku ean "
        + "upc isbn barcode ref reference zip postcode phone iban blz plz номер код артикул 序号 编号 番号 번호 ";

    // These may also head counts or amounts.
    private const string Positions = " no nr num number n nº # row line pos position rank sn sno srno lfd unnamed "
        + "rk index idx sr s sl serial invoice order check cheque rechnung beleg facture factura items п ";

    private const string Dates = " date day year month datum jahr buchungstag fecha año data année дата год 日期 日付 ";

    private static readonly string[] IdentifierEndings = ["nummer", "konto", "单号", "账号", "卡号"];

    private readonly List<string> _words = [];

    /// <summary>Splits a header such as <c>unit_price</c> or <c>AvgPoints</c> into its words.</summary>
    public HeaderWords(string header)
    {
        var (word, previous) = (new StringBuilder(), ' ');
        foreach (var character in header[..Math.Min(header.Length, 100)] + " ")
        {
            var isInWord = char.IsLetter(character) || character is '#' or '№' or '°';
            var startsWord = character == '#' || (char.IsUpper(character) && char.IsLower(previous));
            if (word.Length > 0 && (!isInWord || startsWord))
            {
                _words.Add(word.ToString().ToLowerInvariant());
                word.Clear();
            }

            word.Append(character, isInWord ? 1 : 0);
            previous = character;
        }
    }

    public bool SuggestsHappiness => Has(Benefits);

    public bool SuggestsWeight => Has(Burdens) || Has(Prices);

    public bool SuggestsPrice => Has(Prices);

    public bool SuggestsTotal => Has(Totals);

    public bool SuggestsAmount => Has(Amounts) || Has(Totals);

    public bool SuggestsQuantity => Has(Counts);

    public bool SuggestsDate => Has(Dates) && !SuggestsMeasure && !Has(" per pro por ");

    /// <summary>As in "Invoice No", "customer_id", "id_cliente" or "Kontonummer".</summary>
    public bool SuggestsIdentifier => _words is [.., var last]
        && !SuggestsTotal
        && (IsIn(Identifiers, last)
            ? _words.Count > 1 || !IsIn(Positions, last)
            : (_words[0] == "id" && !SuggestsMeasure) || IdentifierEndings.Any(end => last.EndsWith(end, Ordinal)));

    /// <summary>As in "No", "Row" or "Invoice", which identify the rows only if the values do too.</summary>
    public bool SuggestsPosition => _words.TrueForAll(word => IsIn(Positions, word) || IsIn(" de da do ", word));

    public bool SuggestsMeasure => SuggestsHappiness || SuggestsWeight || SuggestsAmount;

    private static bool IsIn(string list, string word) => list.Contains($" {word} ", Ordinal);

    private bool Has(string list) =>
        _words.Exists(word => IsIn(list, word) || (word is [_, _, .., 's'] && IsIn(list, word[..^1])));
}
