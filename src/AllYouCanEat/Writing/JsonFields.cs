using AllYouCanEat.Contracts;

namespace AllYouCanEat.Writing;

/// <summary>Fields that are left out where they have no value. A start is a comma, a name and a colon.</summary>
internal static class JsonFields
{
    public static ByteBuffer Field(this ByteBuffer json, ReadOnlySpan<byte> start, long? value) =>
        value is { } known ? json.Append(start).Append(known) : json;

    public static ByteBuffer Field(this ByteBuffer json, ReadOnlySpan<byte> start, Amount? value) =>
        value is { } known ? json.Append(start).Append(known) : json;

    public static ByteBuffer Field(this ByteBuffer json, ReadOnlySpan<byte> start, bool? value) =>
        value is { } known ? json.Append(start).Append(known ? "true"u8 : "false"u8) : json;

    public static ByteBuffer Field(this ByteBuffer json, ReadOnlySpan<byte> start, string? value) =>
        value is null ? json : json.Append(start).AppendJson(value);

    public static ByteBuffer Field(this ByteBuffer json, ReadOnlySpan<byte> start, string[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            (i == 0 ? json.Append(start).Append("["u8) : json.Append(","u8)).AppendJson(values[i]);
        }

        return values.Length == 0 ? json : json.Append("]"u8);
    }
}
