using System.Globalization;

namespace AllYouCanEat.Tables.Rows;

internal enum FormulaKind : byte
{
    None,
    Other,

    /// <summary>It uses another row of its own column, as a tax on a subtotal does, or sums other rows.</summary>
    UsesOtherRows,

    /// <summary>It sums, counts or averages other rows of its own column.</summary>
    Summary,
}

/// <summary>Finds whether a formula summarises its column. Nothing is evaluated.</summary>
internal static class Formulas
{
    private static readonly string[] Aggregates =
    [
        "SUM", "SUBTOTAL", "AGGREGATE", "SUMIF", "SUMIFS", "SUMPRODUCT", "COUNT", "COUNTA", "COUNTIF", "COUNTIFS",
        "AVERAGE", "AVERAGEA", "AVERAGEIF", "AVERAGEIFS", "MIN", "MAX", "MEDIAN", "STDEV", "STDEV.S", "STDEV.P",
    ];

    /// <param name="formula">As a workbook stores it: in English, with references such as <c>$B2</c>.</param>
    /// <param name="row">The cell's row, from 1.</param>
    /// <param name="column">The cell's column, from 0.</param>
    public static FormulaKind Classify(ReadOnlySpan<char> formula, long row, int column)
    {
        var (ownCells, isAggregate, onlyAddsOwnCells, sumsRows) = (0, false, true, false);
        for (var rest = formula; !rest.IsEmpty;)
        {
            var token = NextToken(ref rest);
            if (rest is ['(', ..] && char.IsLetter(token[0]))
            {
                isAggregate |= Aggregates.Contains(token.ToString(), StringComparer.OrdinalIgnoreCase);
            }
            else if (token[0] == '[')
            {
                // The totals row of an Excel table names its column, as in SUBTOTAL(109,Sales[Amount]).
                if (formula.Contains("SUBTOTAL(", StringComparison.Ordinal) && token.IndexOf("#This Row") < 0)
                {
                    return FormulaKind.Summary;
                }

                onlyAddsOwnCells = false;
            }
            else if (RangeOf(token) is var (first, last))
            {
                var isOwn = first.Column <= column && column <= last.Column && (first.Row != row || last.Row != row);
                if (isOwn && isAggregate && token.Contains(':'))
                {
                    return FormulaKind.Summary;
                }

                ownCells += isOwn && first == last ? 1 : 0;
                onlyAddsOwnCells &= isOwn;
                sumsRows |= isAggregate && (first.Row != row || last.Row != row);
            }
            else
            {
                onlyAddsOwnCells &= token[0] is not ('*' or '/' or '^' or '<' or '>') && !token.Contains('!');
            }
        }

        return onlyAddsOwnCells && ownCells > (isAggregate ? 0 : 1) ? FormulaKind.Summary
            : ownCells > 0 || sumsRows ? FormulaKind.UsesOtherRows
            : FormulaKind.Other;
    }

    /// <summary>The place of a reference such as <c>$AB12</c>.</summary>
    public static (long Row, int Column)? CellOf(ReadOnlySpan<char> reference)
    {
        reference = reference.TrimStart('$');
        var (column, letters) = (0, 0);
        for (; letters < Math.Min(reference.Length, 3) && char.IsAsciiLetter(reference[letters]); letters++)
        {
            column = (column * 26) + (reference[letters] | 0x20) - 'a' + 1;
        }

        return letters > 0 && long.TryParse(reference[letters..].TrimStart('$'), NumberStyles.None, null, out var row)
            ? (row, column - 1)
            : null;
    }

    private static ((long Row, int Column) First, (long Row, int Column) Last)? RangeOf(ReadOnlySpan<char> token) =>
        token.IndexOf(':') is var colon
        && CellOf(colon < 0 ? token : token[..colon]) is { } first && CellOf(token[(colon + 1)..]) is { } last
            ? (first, last)
            : null;

    /// <summary>Takes a quoted text, a bracket, a name with any sheet and range, or else one character.</summary>
    private static ReadOnlySpan<char> NextToken(ref ReadOnlySpan<char> rest)
    {
        var length = rest[0] is '"' or '\'' or '[' ? rest[1..].IndexOf(rest[0] == '[' ? ']' : rest[0]) + 2 : 1;
        while ((IsInName(rest[0]) || rest[0] == '\'') && length < rest.Length && IsInName(rest[length]))
        {
            length++;
        }

        var token = rest[..length];
        rest = rest[length..];
        return token;

        static bool IsInName(char character) => char.IsLetterOrDigit(character) || "$_.:!".Contains(character);
    }
}
