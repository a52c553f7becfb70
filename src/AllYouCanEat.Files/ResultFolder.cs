namespace AllYouCanEat.Files;

/// <summary>
/// Where results are saved, under the names that they have in the results container. Every name comes from a local
/// file and none from storage, and no link below the folder is followed, so nothing is written outside it.
/// </summary>
internal sealed class ResultFolder(string path)
{
    private readonly string _root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    public string AnswersOf(LocalFile file) => Path.GetFullPath(ResultNames.Answers(file.Name), _root);

    public string ReportOf(LocalFile file) => Path.GetFullPath(ResultNames.Report(file.Name), _root);

    /// <summary>Where the chosen rows go, if they are wanted as CSV.</summary>
    public string RowsOf(LocalFile file) => Path.GetFullPath(file.Name + RowsFile.Suffix, _root);

    /// <summary>Refuses, before any work is done, a batch whose results could not be saved safely.</summary>
    public void Check(IReadOnlyList<LocalFile> files)
    {
        var inputs = files.Select(file => Path.GetFullPath(file.Path)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var result in files.SelectMany(file => (string[])[AnswersOf(file), ReportOf(file), RowsOf(file)]))
        {
            if (inputs.Contains(result))
            {
                throw Refuse($"A result would replace the input {result}.");
            }

            for (var folder = Directory.GetParent(result)!; folder.FullName != _root; folder = folder.Parent!)
            {
                if (folder.LinkTarget is not null)
                {
                    throw Refuse($"{folder.FullName} is a link, which could lead out of the output folder.");
                }
            }
        }

        Directory.CreateDirectory(_root);
    }

    /// <summary>Writes an <see cref="AtomicFile"/>, and publishes it unless the writing fails.</summary>
    public static async Task SaveAsync(string file, Func<Stream, Task> write)
    {
        using var atomic = new AtomicFile(file);
        await write(atomic.Stream);
        atomic.Publish();
    }

    private static CommandException Refuse(string reason) =>
        new(ExitCodes.BadInput, $"{reason} Choose another --output.");
}
