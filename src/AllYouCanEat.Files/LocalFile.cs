using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Files;

/// <summary>A file to submit or to solve.</summary>
/// <param name="Path">As the user would write it.</param>
/// <param name="Name">Its blob's name: a relative path with forward slashes, and no "." or ".." in it.</param>
/// <param name="MayBeTable">Whether a table's options apply to it.</param>
internal sealed record LocalFile(string Path, string Name, bool MayBeTable = true)
{
    private static readonly char Separator = System.IO.Path.DirectorySeparatorChar;

    /// <summary>Lists the files, and those that the <see cref="FolderRule"/> picks in the folders.</summary>
    /// <exception cref="CommandException">A path is missing, or is a folder with no input.</exception>
    public static IReadOnlyList<LocalFile> Collect(IReadOnlyList<string> paths) =>
        Collect(paths, judgeFilesOnly: false, out _);

    /// <summary>
    /// Also counts the files that were passed over. Each file is named from the deepest folder that holds all the
    /// paths, so no two get one name.
    /// </summary>
    public static IReadOnlyList<LocalFile> Collect(IReadOnlyList<string> paths, bool judgeFilesOnly, out int passedOver)
    {
        (var files, passedOver) = FolderRule.Find(paths, judgeFilesOnly);
        var parents = paths.Select(path => Segments(path)[..^1]).ToList();
        var shared = parents.Min(parent => parent.Zip(parents[0]).TakeWhile(pair => pair.First == pair.Second).Count());
        return [.. files.Select(file => new LocalFile(file.Path, NameOf(file.Path, shared), file.MayBeTable))];
    }

    private static string NameOf(string path, int shared)
    {
        // Paths on different drives share no folder, so their names start with the drive's letter.
        var segments = Segments(path)[shared..];
        var name =
            string.Join('/', OperatingSystem.IsWindows() ? segments.Select(part => part.TrimEnd(':')) : segments);
        return name.Any(character => character == '\\' || char.IsControl(character)) || ResultNames.IsTooLong(name)
            ? throw new CommandException(ExitCodes.BadInput, $"{Excerpt.Printable(path)}: the name is too long for a "
                + "blob, or has a backslash or a control character.")
            : name;
    }

    private static string[] Segments(string path) =>
        FullPath(path).Split(Separator, StringSplitOptions.RemoveEmptyEntries) is [_, ..] segments ? segments : [""];

    private static string FullPath(string path) => System.IO.Path.GetFullPath(path);
}
