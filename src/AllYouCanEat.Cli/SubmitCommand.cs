using System.CommandLine;
using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Cli.Submitting;

namespace AllYouCanEat.Cli;

/// <summary>
/// <c>ayce submit</c>: from files, through the service, to saved results. Every start of <c>ayce</c> runs this class,
/// so it names no type of the storage, identity or console libraries, and they are loaded only when it is invoked.
/// </summary>
internal static class SubmitCommand
{
    /// <summary>Near the longest that a timer can run.</summary>
    private const double ForeverSeconds = 4e6;

    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Judge files or tables, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("submit", "Upload files to the service, wait for them, and save the results.")
        {
            paths,
        };
        var output = command.AddFlag(
            "--output DIR", "The folder for each file's answers and report. [default: results]", Flags.Folder);
        var format = command.AddFlag(
            "--format csv", "Also save each file's chosen rows.", new("csv", text => text == "csv"));
        var timeout = command.AddFlag(
            "--timeout SECONDS",
            "The longest wait for the whole batch. [default: 2100]",
            new("a number of seconds above 0", text => Flags.Seconds(text) > 0));
        var account = command.AddFlag(
            "--account-url URL",
            "A storage account's blob endpoint, to use with your Azure identity. Without it, "
                + $"{SubmitRun.ConnectionVariable} names the account, or else it is the local Azurite.",
            new("an address such as https://NAME.blob.core.windows.net", IsAccount, MayBeSecret: true));
        TableFlags.AddTo(command);
        command.SetAction(parsed => new SubmitRun(
            parsed.GetValue(output) ?? "results",
            savesRows: parsed.GetValue(format) is not null,
            Flags.Seconds(parsed.GetValue(timeout)) is { } seconds
                ? TimeSpan.FromSeconds(Math.Min(seconds, ForeverSeconds))
                : null,
            parsed.GetValue(account)).Submit(parsed.GetRequiredValue(paths), TableFlags.Read(parsed)));
        return command.WithExamples(
            "ayce submit week1 extra.in --output results",
            "ayce submit items.csv --target 70",
            "ayce submit cases.in --account-url https://NAME.blob.core.windows.net");
    }

    private static bool IsAccount(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "https", Query: "" };
}
