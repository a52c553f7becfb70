using System.CommandLine;
using System.CommandLine.Invocation;
using AllYouCanEat;
using AllYouCanEat.Cli;
using AllYouCanEat.Cli.Answering;
using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Cli.Judges;
using AllYouCanEat.Cli.Terminal;

// The plainest calls save the start-up of the argument parser. A judge runs its program with no arguments.
return args switch
{
    [] => StandardStreams.IsInputRedirected ? new SolveToOutput(null).Solve() : Run(["--help"]),
    ["solve"] => new SolveToOutput(null).Solve(),
    ["solve", var path and not (['-', ..] or "/?" or "/h")] when File.Exists(path) => new SolveToOutput(path).Solve(),
    _ => Run(args),
};

static int Run(string[] args)
{
    var root = new RootCommand("Finds the lightest dishes that reach a target happiness: exact 0/1 minimum knapsack.")
    {
        SolveCommand.Create(),
        SubmitCommand.Create(),
        ValidateCommand.Create(),
        CheckCommand.Create(),
        GenerateCommand.Create(),
    }.WithExamples("ayce < cases.in", "ayce solve --help");

    // A name that starts with @ is a file like any other, not a list of further arguments.
    var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
    if (parsed.Action is ParseErrorAction)
    {
        var code = Messages.Usage(parsed, parsed.Errors.Select(error => error.Message));
        return CheckCommand.IsTestlibCall(parsed) ? Testlib.Fail : code;
    }

    return Help.TryShow(parsed) ? ExitCodes.Done : parsed.Invoke();
}
