using System.Globalization;
using System.Numerics;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>Writes a stored number as a date, a duration, or the 15 digits that a spreadsheet keeps.</summary>
internal static class CellText
{
    // The last day of the year 9999.
    private const double MaxDays = 2_958_465;

    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    public static string Of(double number, FormatKind kind, bool isComputed, bool countsFrom1904)
    {
        if (kind is FormatKind.Date or FormatKind.Duration && Math.Abs(number) < MaxDays - 1462)
        {
            var time = TimeSpan.FromSeconds((long)Math.Round(Math.Abs(number) * 86_400));
            var date = (countsFrom1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30)) + time;
            return kind == FormatKind.Duration
                ? string.Create(Plain, $"{(long)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}")
                : date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", Plain);
        }

        // A text with an exponent would be refused as one that a spreadsheet has rounded.
        var text = (isComputed ? WithoutResidue(number) : number).ToString("G15", Plain);
        return text.Contains('E') && Math.Abs(number) is >= 1e-13 and < 1e20
            ? decimal.Parse(text, NumberStyles.Float, Plain).ToString(Plain)
            : text;
    }

    /// <summary>
    /// A difference keeps the rounding errors of the larger numbers that it came from, so that 100.1 - 99.9 is
    /// 0.19999999999998863. A long number in which six nines or zeros follow a short one is taken as the short one.
    /// </summary>
    private static double WithoutResidue(double number)
    {
        // All that is left of equal numbers is a few bits.
        if (Math.Abs(number) < 1e-7 && BitOperations.TrailingZeroCount(BitConverter.DoubleToInt64Bits(number)) >= 44)
        {
            return 0;
        }

        var isLong = number.ToString("G12", Plain) != number.ToString("G15", Plain);
        for (var (decimals, error) = (0, 1e-6); isLong && decimals <= 8; decimals++, error /= 10)
        {
            if (Math.Round(number, decimals) is not 0 and var near && Math.Abs(number - near) < error)
            {
                return near;
            }
        }

        return number;
    }
}
