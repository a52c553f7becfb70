using System.CommandLine;
using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Cli.Judges;
using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Cli.Validation;

namespace AllYouCanEat.Cli;

/// <summary><c>ayce validate</c>: whether files are fit to be a judge's tests.</summary>
internal static class ValidateCommand
{
    public static Command Create()
    {
        var files = new Argument<string[]>("PATH")
        {
            Description = "Judge files, or folders of them. Without any, or with -, standard input is read.",
        };
        var kattis = new Option<bool>("--kattis")
        {
            Description = "Act as a problem package's input validator: exit with 42 if valid and 43 if not.",
        };
        var command = new Command("validate", "List every breach of the judge's constraints and of clean layout.")
        {
            files,
            kattis,
        };
        Testlib.Ignore(command, "--testset", "--group", "--testOverviewLogFileName", "--testMarkupFileName");
        command.SetAction(parsed =>
        {
            // A problem package pipes the file in, and may pass arguments that are meant for its other validators.
            var asKattis = parsed.GetValue(kattis);
            var paths = parsed.GetRequiredValue(files);
            paths = asKattis && StandardStreams.IsInputRedirected ? [.. paths.Where(File.Exists)] : paths;
            var problem = paths.Length > 1 && paths.Contains("-") ? "Standard input cannot be one of several." : null;
            if ((Flags.Unrecognized(paths) ?? problem) is { } usage)
            {
                return Messages.Usage(parsed, usage);
            }

            var code = Messages.Guard("", cancellation => paths.Length > 1 || paths.Any(Directory.Exists)
                ? ValidateRun.OfManyAsync(paths, cancellation)
                : ValidateRun.OfOneAsync(paths.FirstOrDefault(), cancellation));
            return asKattis ? Kattis.ExitCodeFor(code) : code;
        });
        return command.WithExamples(
            "ayce validate secret/01.in", "ayce validate data", "ayce validate --kattis < secret/01.in");
    }
}
