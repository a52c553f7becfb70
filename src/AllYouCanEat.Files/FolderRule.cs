using System.IO.Enumeration;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables;

namespace AllYouCanEat.Files;

/// <summary>A file that was named, or that a folder gave.</summary>
/// <param name="Path">As the user would write it.</param>
/// <param name="MayBeTable">False for a folder's judge files and JSON, which a table's options must not touch.</param>
internal sealed record FoundFile(string Path, bool MayBeTable = true);

/// <summary>The inputs among some paths, each once, and how many files in their folders are not.</summary>
internal sealed record FoundFiles(IReadOnlyList<FoundFile> Files, int PassedOver);

/// <summary>
/// The one rule that picks a folder's inputs. A file whose name says that it is an input is taken, however broken, so
/// that its fault is reported. Where the name says nothing, the content decides.
/// </summary>
internal static class FolderRule
{
    /// <summary>A file that is refused is a broken judge file, and not prose or code, if T came this early.</summary>
    private const int MaxTitles = 2;

    /// <summary>Where Kattis and Polygon keep inputs that are meant to be refused.</summary>
    private static readonly string[] InvalidOnPurpose = ["invalid_input", "invalid_inputs", "validator-tests"];

    /// <exception cref="CommandException">A path is missing, or is a folder with no input.</exception>
    public static FoundFiles Find(IReadOnlyList<string> paths, bool judgeFilesOnly = false)
    {
        List<FoundFile> files = [];
        HashSet<string> others = [];
        foreach (var path in paths)
        {
            if (!Directory.Exists(path))
            {
                files.Add(File.Exists(path) ? new(path) : throw Missing($"{path}: there is no such file or folder."));
                continue;
            }

            var before = files.Count;
            foreach (var file in Walk(path))
            {
                if (KindOf(path, file) is { } kind && (kind == InputKind.Judge || !judgeFilesOnly))
                {
                    files.Add(new(file, MayBeTable: kind is InputKind.TextTable or InputKind.Workbook));
                }
                else
                {
                    others.Add(Path.GetFullPath(file));
                }
            }

            if (files.Count == before)
            {
                throw Missing($"{path}: the folder has no judge files{(judgeFilesOnly ? "" : " or tables")}.");
            }
        }

        others.ExceptWith(files.Select(file => Path.GetFullPath(file.Path)));
        return new([.. files.DistinctBy(file => Path.GetFullPath(file.Path))], others.Count);
    }

    // A link to a folder could lead in a circle.
    private static IEnumerable<string> Walk(string folder) => new FileSystemEnumerable<string>(
        folder,
        (ref entry) => entry.ToSpecifiedFullPath(),
        new() { RecurseSubdirectories = true, IgnoreInaccessible = false, AttributesToSkip = 0 })
    {
        ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
        ShouldRecursePredicate = (ref entry) =>
            !IsHidden(entry.FileName, entry.Attributes) && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
    }.Order(StringComparer.Ordinal);

    // Excel keeps a "~$" file beside each workbook that is open.
    private static bool IsHidden(ReadOnlySpan<char> name, FileAttributes attributes) =>
        name is ['.', ..] or ['~', '$', ..] || (attributes & (FileAttributes.Hidden | FileAttributes.System)) != 0;

    private static InputKind? KindOf(string folder, string path)
    {
        var file = new FileInfo(path);
        var folders = Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar)[..^1];
        return file.Extension.ToLowerInvariant() switch
        {
            _ when IsHidden(file.Name, file.Attributes) || folders.Any(InvalidOnPurpose.Contains) => null,
            _ when RowsFile.Is(file) => null,
            ".ans" or ".out" or ".a" or ".desc" or ".hint" or ".yaml" or ".yml" or ".ini" or ".md" or ".tex" => null,
            ".in" => InputKind.Judge,
            "" when file.Name.All(char.IsAsciiDigit) => InputKind.Judge,
            ".csv" or ".tsv" => InputKind.TextTable,
            ".xlsx" => InputKind.Workbook,
            _ => KindByContentAsync(file).GetAwaiter().GetResult(),
        };
    }

    private static async Task<InputKind?> KindByContentAsync(FileInfo file)
    {
        try
        {
            // A pipe or a device has no length, and opening it might wait for ever.
            if ((file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is not FileInfo { Exists: true, Length: > 0 })
            {
                return null;
            }

            await using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var kind = await Inputs.KindOfAsync(stream, TableOptions.None, CancellationToken.None);
            if (kind != InputKind.Json && file.Extension.Equals(".json", StringComparison.OrdinalIgnoreCase))
            {
                return null;
            }

            stream.Position = 0;
            using var source = Inputs.Open(stream, TableOptions.None);
            return await BeginsWellAsync(source)
                || (kind == InputKind.Judge && source is { DeclaredCases: not null, Warnings.Count: <= MaxTitles })
                ? kind
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It may be an input, so whoever opens it next reports why it cannot be read.
            return InputKind.Judge;
        }
    }

    private static async Task<bool> BeginsWellAsync(ICaseSource source)
    {
        try
        {
            using var block = new CaseBlock { FirstNumber = 1 };
            await source.ReadAsync(block, CancellationToken.None);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static CommandException Missing(string message) => new(ExitCodes.BadInput, message);
}
