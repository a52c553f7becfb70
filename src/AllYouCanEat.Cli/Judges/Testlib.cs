using System.CommandLine;
using System.Security;
using AllYouCanEat.Cli.Terminal;

namespace AllYouCanEat.Cli.Judges;

/// <summary>The conventions of testlib 0.9.45, which Polygon and many judges follow.</summary>
internal static class Testlib
{
    /// <summary>No verdict, and no fault of the contestant's. A judge reads 2 as a presentation error.</summary>
    public const int Fail = 3;

    /// <summary>Accepts options that tell a testlib program nothing that changes our verdict.</summary>
    public static void Ignore(Command command, params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            command.Options.Add(new Option<string>(name) { Hidden = true, Arity = ArgumentArity.ZeroOrOne });
        }
    }

    /// <summary>Ends a checker: the verdict and its message go to standard error, and to the report file.</summary>
    /// <param name="code">One of <see cref="ExitCodes"/>.</param>
    /// <param name="message">Why.</param>
    /// <param name="report">The path of the report, if one is wanted.</param>
    /// <param name="asXml">Whether the report is in the form that <c>-appes</c> asks for.</param>
    public static int Quit(int code, string message, string? report = null, bool asXml = false)
    {
        var (exitCode, verdict, outcome) = code switch
        {
            ExitCodes.Done => (code, "ok", "accepted"),
            ExitCodes.Wrong => (code, "wrong answer", "wrong-answer"),
            _ => (Fail, "FAIL", "fail"),
        };
        try
        {
            if (report is not null)
            {
                File.WriteAllText(report, !asXml ? $"{message}\n" : """<?xml version="1.0" encoding="utf-8"?>"""
                    + $"<result outcome = \"{outcome}\">{SecurityElement.Escape(message)}</result>\n");
            }
        }
        catch (Exception error) when (Messages.IsIOFailure(error) || error is ArgumentException)
        {
            return Quit(Fail, $"Cannot write the report: {error.Message}");
        }

        Messages.Say($"{verdict} {message}");
        return exitCode;
    }
}
