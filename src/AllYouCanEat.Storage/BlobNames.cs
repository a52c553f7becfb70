using AllYouCanEat.Files;

namespace AllYouCanEat.Storage;

/// <summary>Where inputs, results and claims are kept. <see cref="ResultNames"/> names the results.</summary>
internal static class BlobNames
{
    public const string DefaultInputContainer = "input";
    public const string DefaultResultsContainer = "results";
    public const string ClaimsContainer = "ayce-jobs";

    /// <summary>A name of fixed length, since the input's own may leave no room for the ETag.</summary>
    public static string Claim(InputVersion version) => $"{ResultNames.Hash(version.Name)}-{version.ETag.Trim('"')}";

    /// <summary>A URL drops "." and ".." segments, so a request for such a name would reach another blob.</summary>
    public static bool IsAddressable(string input) => !input.Split('/').Any(segment => segment is "." or "..");
}
