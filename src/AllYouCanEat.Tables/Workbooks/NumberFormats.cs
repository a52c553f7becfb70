using System.Text;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>Reads what a workbook's number formats show, from codes such as <c>#,##0.00</c>.</summary>
internal static class NumberFormats
{
    public static NumberFormat General { get; } = new(FormatKind.Number);

    /// <summary>The format of each cell style, from the part that holds the styles.</summary>
    public static NumberFormat[] Read(XmlPart styles)
    {
        Dictionary<int, NumberFormat> byId = [];
        List<NumberFormat> formats = [];
        for (var section = ""; styles.MoveInside();)
        {
            section = styles.Depth == 1 ? styles.Name : section;
            var id = styles.NumberOf("numFmtId") ?? 0;
            if ((section, styles.Name) is ("numFmts", "numFmt"))
            {
                byId[id] = Parse(styles["formatCode"] ?? "");
            }
            else if ((section, styles.Name) is ("cellXfs", "xf"))
            {
                formats.Add(byId.GetValueOrDefault(id) ?? (byId[id] = BuiltIn(id)));
            }
        }

        return [.. formats];
    }

    /// <summary>Only the first section counts, which is for positive numbers.</summary>
    public static NumberFormat Parse(ReadOnlySpan<char> code)
    {
        var (symbols, unit) = (new StringBuilder(), new StringBuilder());
        while (code is [not ';' and var next, .. var rest])
        {
            // A quoted text, a bracket, or a character with the one that it escapes, pads with or repeats.
            var length = next is '"' or '[' ? Math.Max(rest.IndexOf(next == '[' ? ']' : '"'), 0)
                : next is '\\' or '_' or '*' ? Math.Min(rest.Length, 1)
                : 0;
            var inner = rest[..length];
            code = rest[Math.Min(length + (next is '"' or '[' ? 1 : 0), rest.Length)..];
            unit.Append(next is '"' or '\\' ? inner
                : next == '[' && inner is ['$', .. var currency] ? currency.ToString().Split('-')[0]
                : Currencies.IsCurrency($"{next}") ? $"{next}"
                : "");
            symbols.Append(next == '[' ? (inner.Trim("hmsHMS").IsEmpty ? inner : "") : length == 0 ? $"{next}" : "");
        }

        var shown = symbols.ToString().ToLowerInvariant().Replace("general", "@");

        // Some programs leave a unit unquoted, as in 0.00 USD. So the first symbol decides.
        var isTime = shown.FirstOrDefault("0#ydhms".Contains) is not ('0' or '#' or '\0');
        var kind = !isTime ? (shown.Contains('%') ? FormatKind.Percentage : FormatKind.Number)
            : shown.AsSpan().ContainsAny("hs") && !shown.AsSpan().ContainsAny("yd") ? FormatKind.Duration
            : FormatKind.Date;
        var isFixed = kind == FormatKind.Number && shown.AsSpan().ContainsAny("0#")
            && !shown.AsSpan().ContainsAny("@e/");
        var decimals = shown.SkipWhile(symbol => symbol != '.').Count(symbol => symbol is '0' or '#' or '?');
        return new NumberFormat(
            kind, isFixed ? decimals : null, unit.ToString().Trim(' ', '\u00A0', '(', ')', '-', '+'));
    }

    // The formats that a workbook names only by number. Those from 27 to 36 and 50 to 58 are East Asian dates.
    private static NumberFormat BuiltIn(int id) => id switch
    {
        1 or 3 or 5 or 6 or 37 or 38 or 41 or 42 => new(FormatKind.Number, 0),
        2 or 4 or 7 or 8 or 39 or 40 or 43 or 44 => new(FormatKind.Number, 2),
        9 or 10 => new(FormatKind.Percentage),
        (>= 18 and <= 21) or 32 or 33 or (>= 45 and <= 47) => new(FormatKind.Duration),
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => new(FormatKind.Date),
        _ => General,
    };
}
