using System.Security.Cryptography;
using System.Text;

namespace AllYouCanEat.Files;

/// <summary>The names of an input's results, which are the same in a folder and in the results container.</summary>
internal static class ResultNames
{
    private const string AnswersSuffix = ".out";
    private const string ReportSuffix = ".json";
    private const int MaxLength = 1024;
    private const int KeptLength = 900;

    public static string Answers(string input) => Result(input, AnswersSuffix);

    public static string Report(string input) => Result(input, ReportSuffix);

    /// <summary>Whether the name leaves no room for a suffix, so that its results go by shortened names.</summary>
    public static bool IsTooLong(string input) => input.Length + ReportSuffix.Length > MaxLength;

    /// <summary>A stand-in of fixed length for a name.</summary>
    public static string Hash(string name) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)));

    // The hash follows the suffix, so that a shortened name is never the plain result name of another input.
    private static string Result(string input, string suffix)
    {
        if (!IsTooLong(input))
        {
            return input + suffix;
        }

        var kept = char.IsLowSurrogate(input[KeptLength]) ? KeptLength - 1 : KeptLength;
        return $"{input[..kept]}{suffix}~{Hash(input)}";
    }
}
