using System.Globalization;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables;

/// <summary>Reads the values of options that are no columns.</summary>
internal static class OptionValues
{
    /// <exception cref="InputException">The value is neither on nor off.</exception>
    public static bool IsOn(string option, string? value) => value?.Trim().ToLowerInvariant() switch
    {
        null or "false" or "no" or "off" or "0" => false,
        "true" or "yes" or "on" or "1" => true,
        _ => throw TableError.OfInput(
            $"Expected \"true\" or \"false\" for --{option}, but found {Excerpt.Quote(value)}.", option),
    };

    /// <exception cref="InputException">The value is no whole number from 0 to the most.</exception>
    public static long? WholeNumber(string option, string? value, long most) => value is null ? null
        : long.TryParse(value.Trim(), NumberStyles.None, null, out var number) && number <= most ? number
        : throw TableError.OfInput(
            $"Expected a whole number from 0 to {(most == Limits.MaxValue ? "10^18" : most)} for --{option}, "
                + $"but found {Excerpt.Quote(value)}.",
            option);
}
