using System.Text;
using System.Text.RegularExpressions;
using AllYouCanEat.Tables;

namespace AllYouCanEat.Files;

/// <summary>The file of chosen rows, which looks like a table but is never a folder's input.</summary>
internal static partial class RowsFile
{
    public const string Suffix = ".rows.csv";

    public static bool Is(FileInfo file) =>
        file.Name.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase)
        || (DownloadName().IsMatch(file.Name) && HasHeader(file));

    // A browser numbers a repeated download, and an earlier page named it "chosen". A user's table may be named so too.
    [GeneratedRegex(@"(^|\.)(rows|chosen)( ?\(\d+\))?\.csv$", RegexOptions.IgnoreCase)]
    private static partial Regex DownloadName();

    private static bool HasHeader(FileInfo file)
    {
        var header = Encoding.UTF8.GetBytes(ChosenRowsCsv.Header);
        try
        {
            // A pipe has no length, and opening it might wait for ever.
            if (file.Length < header.Length)
            {
                return false;
            }

            using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var start = new byte[header.Length];
            stream.ReadExactly(start);
            return start.AsSpan().SequenceEqual(header);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is taken as an input, so whoever opens it next reports why it cannot be read.
            return false;
        }
    }
}
