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

    public static ICaseSource Open(Stream input, IDictionary<string, string> metadata)
    {
        var options = TableOptions.From(
            name => FindEither(Prefix + name) ?? (Unprefixed.Contains(name) ? FindEither(name) : null));
        return Inputs.Open(input, options, isJson: Find(JsonKey) is not null);

        string? FindEither(string name) => Find(name.Replace('-', '_')) ?? Find(name.Replace("-", ""));

        string? Find(string key) => metadata
            .Where(pair => pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
            .Select(pair => Uri.UnescapeDataString(pair.Value))
            .FirstOrDefault();
    }
}
