using System.Text.Json;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Json;

/// <summary>Reads the reader's token. A method that returns text says what was expected and found.</summary>
internal static class JsonValues
{
    private const int MaxScale = 18;

    // A decimal holds this many digits without rounding.
    private const int MaxExactLength = 28;

    public static string Describe(ref Utf8JsonReader json) => json.TokenType switch
    {
        JsonTokenType.StartObject => "an object",
        JsonTokenType.StartArray => "an array",
        JsonTokenType.String => $"the string {Excerpt.Quote(json.ValueSpan)}",
        _ => Excerpt.Quote(json.ValueSpan),
    };

    public static string? ReadName(ref Utf8JsonReader json, out string name)
    {
        name = "";
        if (json.TokenType != JsonTokenType.String)
        {
            return $"Expected a string, but found {Describe(ref json)}.";
        }

        try
        {
            name = json.GetString()!;
            return null;
        }
        catch (InvalidOperationException)
        {
            return $"Expected a name in Unicode, but found {Excerpt.Quote(json.ValueSpan)}.";
        }
    }

    public static string? ReadWhole(ref Utf8JsonReader json, out long value)
    {
        const string Expected = "Expected a whole number from -10^18 to 10^18, but found";
        value = 0;
        if (json.TokenType != JsonTokenType.Number)
        {
            return $"{Expected} {Describe(ref json)}.";
        }

        var isNegative = json.ValueSpan[0] == '-';
        var fault = NumberParser.Parse(json.ValueSpan[(isNegative ? 1 : 0)..], out value);
        value = isNegative ? -value : value;
        var side = isNegative ? "below -10^18" : "above 10^18";
        return fault switch
        {
            Fault.None => null,
            Fault.TooLarge => $"{Expected} {Describe(ref json)}, which is {side}.",
            _ => $"{Expected} {Describe(ref json)}, which is not plain digits.",
        };
    }

    public static string? ReadCount(ref Utf8JsonReader json, string what, long most, out long value) =>
        ReadWhole(ref json, out value) is null && value >= 0 && value <= most
            ? null
            : $"Expected {what}, but found {Describe(ref json)}.";

    /// <summary>Keeps the decimals as they were written.</summary>
    public static string? ReadDecimal(ref Utf8JsonReader json, out Amount amount)
    {
        amount = default;
        if (json is { TokenType: JsonTokenType.Number, ValueSpan.Length: <= MaxExactLength }
            && json.TryGetDecimal(out var value)
            && value.Scale <= MaxScale)
        {
            var unit = new decimal(1, 0, 0, isNegative: false, value.Scale);
            if (Math.Abs(value) <= Limits.MaxValue * unit)
            {
                amount = new Amount((long)(value / unit), value.Scale);
                return null;
            }
        }

        return $"Expected a number of up to 18 digits, but found {Describe(ref json)}.";
    }
}
