using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Files;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Validation;

/// <summary>Prints each file's breaches and its verdict, and gives the exit code.</summary>
internal static class ValidateRun
{
    public static async Task<int> OfOneAsync(string? path, CancellationToken cancellation)
    {
        using var file = InputFile.Open(path);
        return await PrintAsync(file, InputFile.NameOf(path), cancellation);
    }

    public static async Task<int> OfManyAsync(string[] paths, CancellationToken cancellation)
    {
        FoundFiles found;
        try
        {
            found = FolderRule.Find(paths, judgeFilesOnly: true);
        }
        catch (CommandException error)
        {
            Messages.Say($"ayce: {error.Message}");
            return error.ExitCode;
        }

        Messages.PassedOver(found.PassedOver);
        List<int> codes = [];
        foreach (var path in found.Files.Select(file => file.Path))
        {
            using var file = TryOpen(path);
            var name = Excerpt.Printable(path);
            codes.Add(file is null ? ExitCodes.IOFailure : await PrintAsync(file, name, cancellation));
        }

        if (codes.Count(code => code != ExitCodes.Done) is > 0 and var failed)
        {
            Messages.Say($"ayce: {failed:N0} of {Excerpt.Count(codes.Count, "file", "files")} did not pass.");
        }

        return codes.Max();
    }

    private static Stream? TryOpen(string path)
    {
        try
        {
            return InputFile.Open(path);
        }
        catch (Exception error) when (Messages.IsIOFailure(error))
        {
            Messages.Say($"ayce: {Excerpt.Printable(error.Message)}");
            return null;
        }
    }

    private static async Task<int> PrintAsync(Stream file, string name, CancellationToken cancellation)
    {
        using var input = new TextInput(file);
        using var output = StandardStreams.OpenText();
        var breaches = 0L;
        await new Validator(input, (line, column, message) =>
        {
            breaches++;
            output.WriteLine($"{name}:{line}:{column}: {message}");
        }, cancellation).RunAsync();

        output.WriteLine($"{name}: {(breaches == 0 ? "valid" : Excerpt.Count(breaches, "breach", "breaches"))}");
        return breaches == 0 ? ExitCodes.Done : ExitCodes.Wrong;
    }
}
