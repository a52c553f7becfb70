namespace AllYouCanEat.Cli.Terminal;

/// <summary>A path on the command line, where none or <c>-</c> means standard input.</summary>
internal static class InputFile
{
    public static bool IsStandardInput(string? path) => path is null or "-";

    /// <summary>The name that messages use.</summary>
    public static string NameOf(string? path) => IsStandardInput(path) ? "<stdin>" : path!;

    /// <exception cref="FileNotFoundException">The path names no file.</exception>
    public static Stream Open(string? path)
    {
        if (IsStandardInput(path))
        {
            return StandardStreams.OpenInput();
        }

        if (!File.Exists(path))
        {
            var problem = Directory.Exists(path) ? "a folder, not a file" : "no such file";
            throw new FileNotFoundException($"{path}: {problem}.");
        }

        // A spreadsheet keeps the file that it shows open for writing.
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
    }
}
