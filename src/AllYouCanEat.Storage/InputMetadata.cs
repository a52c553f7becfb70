using AllYouCanEat.Contracts;
using AllYouCanEat.Tables;

namespace AllYouCanEat.Storage;

/// <summary>
/// How an input blob's metadata says to read it. Metadata travels in headers, so a name has no hyphen, and whatever is
/// not plain ASCII in a value is percent-encoded.
/// </summary>
internal static class InputMetadata
{
    /// <summary>Storage's limit on the names and values together.</summary>
    public const int MaxBytes = 8 * 1024;

    /// <summary>Blobs carry metadata such as "name" for other ends, so an option's key starts with this.</summary>
    private const string Prefix = "ayce_";

    /// <summary>Marks a body that was declared to be JSON, and is to be refused as such if it is not.</summary>
    private const string JsonKey = Prefix + "json";

    /// <summary>The options whose keys are also read with no prefix.</summary>
    private static readonly string[] Unprefixed = ["target", "budget", "happiness", "weight", "sheet", "decimal-mark"];

    public static Dictionary<string, string> Of(
        IEnumerable<(string Name, string Value)> options, bool isJson = false) =>
        options.Select(option => Unprefixed.Contains(option.Name) ? option : (Name: Prefix + option.Name, option.Value))
            .Concat(isJson ? [(Name: JsonKey, Value: "true")] : [])
            .ToDictionary(option => option.Name.Replace('-', '_'), option => Uri.EscapeDataString(option.Value));

    public static ICaseSource Open(Stream input, IDictionary<string, string> metadata) =>
        Inputs.Open(input, ReadOptions(metadata), isJson: Find(metadata, JsonKey) is not null);

    public static TableOptions ReadOptions(IDictionary<string, string> metadata) => TableOptions.From(
        name => Find(metadata, Prefix + name) ?? (Unprefixed.Contains(name) ? Find(metadata, name) : null));

    // A hyphen in an option's name is an underscore in its key, or is left out.
    private static string? Find(IDictionary<string, string> metadata, string name) => (
        from key in new[] { name.Replace('-', '_'), name.Replace("-", "") }
        from pair in metadata
        where pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase)
        select Uri.UnescapeDataString(pair.Value)).FirstOrDefault();
}
