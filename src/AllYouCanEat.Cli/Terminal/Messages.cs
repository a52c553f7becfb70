using System.CommandLine;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Terminal;

/// <summary>What the commands say on standard error, and the exit code that goes with each way of failing.</summary>
internal static class Messages
{
    /// <summary>Runs a command on the named input, and turns its failures into messages and exit codes.</summary>
    public static int Guard(string input, Func<CancellationToken, Task<int>> command, Action<string>? say = null)
    {
        say ??= Say;
        using var interrupt = new SignalCancellation();
        try
        {
            return command(interrupt.Token).GetAwaiter().GetResult();
        }
        catch (InputException error)
        {
            foreach (var line in Describe(input, error))
            {
                say(line);
            }

            return ExitCodes.BadInput;
        }
        catch (OperationCanceledException)
        {
            Say(null);
            return interrupt.ExitCode;
        }
        catch (IOException error) when (error.HResult == StandardOutput.BrokenPipe)
        {
            // Whoever closes the pipe, as `head` does, has seen enough.
            Say(null);
            return ExitCodes.IOFailure;
        }
        catch (Exception error) when (IsIOFailure(error))
        {
            say($"ayce: {error.Message}");
            return error is FileNotFoundException ? ExitCodes.BadInput : ExitCodes.IOFailure;
        }
    }

    public static bool IsIOFailure(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>The refusal as <c>file:line:column: message</c>, after the warnings that may explain it.</summary>
    public static IEnumerable<string> Describe(string input, InputException error)
    {
        var place = string.Concat(new[] { error.Line, error.Column }.OfType<long>().Select(part => $"{part}:"));
        return error.Warnings.Select(warning => Describe(input, warning)).Append($"{input}:{place} {error.Message}");
    }

    public static string Describe(string input, InputWarning warning) =>
        $"{input}:{warning.Line}: warning: {warning.Message}";

    public static void Warn(string input, IReadOnlyList<InputWarning> warnings)
    {
        for (var i = 0; i < warnings.Count; i++)
        {
            Say(Describe(input, warnings[i]));
        }
    }

    public static void PassedOver(int files)
    {
        if (files > 0)
        {
            Say($"ayce: passed over {Excerpt.Count(files, "file that is not an input", "files that are not inputs")}.");
        }
    }

    public static int Usage(ParseResult parsed, params IEnumerable<string> problems)
    {
        foreach (var problem in problems)
        {
            Say($"ayce: {problem}");
        }

        var command = parsed.CommandResult.Command;
        Say($"Run 'ayce {(command is RootCommand ? "" : command.Name + " ")}--help' for the usage.");
        return ExitCodes.BadInput;
    }

    /// <summary>Clears the progress line, and then writes the line if there is one.</summary>
    public static void Say(string? line)
    {
        try
        {
            ProgressLine.Stop();
            if (line is not null)
            {
                Console.Error.WriteLine(line);
            }
        }
        catch (Exception error) when (IsIOFailure(error))
        {
            // Standard error is closed, or on the same full disk. The exit code still tells.
        }
    }
}
