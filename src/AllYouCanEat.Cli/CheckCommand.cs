using System.CommandLine;
using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Cli.Checking;
using AllYouCanEat.Cli.Judges;
using AllYouCanEat.Cli.Terminal;

namespace AllYouCanEat.Cli;

/// <summary><c>ayce check</c>: someone's answers against the optimum, for a person, Kattis or testlib.</summary>
internal static class CheckCommand
{
    private static readonly Argument<string[]> Rest = new("ANSWER")
    {
        HelpName = "ANSWER [REPORT]",
        Description = "Act as a testlib checker: the jury's answers, and then a file for the message. With --kattis, "
            + "the folder for judgemessage.txt, after which arguments are ignored.",
    };

    private static readonly Option<bool> AsKattis = new("--kattis")
    {
        Description = "Act as a problem package's output validator: check standard input, and exit with 42 or 43.",
    };

    public static Command Create()
    {
        var input = new Argument<string>("INPUT") { Description = "The judge file." };
        var output = new Argument<string>("OUTPUT")
        {
            Description = "The answers to check, or - for standard input. With --kattis, the jury's answer file.",
        };
        var command = new Command("check", "Compare answers with the optimum, and show the dishes for wrong ones.")
        {
            input, output, Rest, AsKattis,
        };
        var solver = new SolverFlags(command);
        Testlib.Ignore(command, "--testset", "--group");
        command.SetAction(parsed =>
        {
            var (asKattis, rest) = (parsed.GetValue(AsKattis), parsed.GetRequiredValue(Rest));
            var (cases, answers) = (parsed.GetRequiredValue(input), asKattis ? "-" : parsed.GetRequiredValue(output));
            if (ProblemWith(cases, answers, rest, asKattis) is { } problem)
            {
                return IsTestlibCall(parsed) ? Testlib.Quit(Testlib.Fail, problem) : Messages.Usage(parsed, problem);
            }

            var run = new CheckRun(cases, answers, solver.Read(parsed));
            return asKattis ? run.ForKattis(feedback: rest[0])
                : rest is [var jury, ..] ? run.ForTestlib(jury, rest.ElementAtOrDefault(1), asXml: rest.Length > 2)
                : run.ForPerson();
        });
        return command.WithExamples(
            "ayce check cases.in mine.out",
            "./solution < cases.in | ayce check cases.in -",
            "ayce check cases.in team.out cases.ans",
            "ayce check --kattis cases.in cases.ans feedback/ < team.out");
    }

    /// <summary>Whether a judge is calling, which takes exit code 2 for a verdict on the contestant.</summary>
    public static bool IsTestlibCall(ParseResult parsed) =>
        parsed.GetResult(Rest)?.Tokens is [{ Value: not ['-', '-', ..] }, ..]
        && parsed.GetResult(AsKattis) is null or { Implicit: true };

    private static string? ProblemWith(string cases, string answers, string[] rest, bool asKattis) => rest switch
    {
        _ when asKattis && !Directory.Exists(rest.FirstOrDefault()) => "--kattis needs a FEEDBACK_DIR that exists.",
        _ when cases == "-" && answers == "-" => "The cases and the answers cannot both be standard input.",
        _ when asKattis => null,
        _ when Flags.Unrecognized(rest) is { } unrecognized => unrecognized,
        ["-", ..] => "The jury's answers cannot be standard input.",
        { Length: <= 2 } or [_, _, "-appes" or "-APPES"] => null,
        _ => "A checker takes INPUT OUTPUT ANSWER [REPORT [-appes]].",
    };
}
