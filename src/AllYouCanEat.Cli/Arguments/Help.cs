using System.CommandLine;
using System.CommandLine.Help;

namespace AllYouCanEat.Cli.Arguments;

/// <summary>Ends a command's help with examples.</summary>
internal static class Help
{
    private static readonly Dictionary<Command, string[]> Examples = [];
    private static readonly Dictionary<Command, Func<IEnumerable<string>>> Notes = [];

    /// <summary>Adds lines between the options and the examples, which are made only if they are shown.</summary>
    public static Command WithNotes(this Command command, Func<IEnumerable<string>> lines)
    {
        Notes[command] = lines;
        return command;
    }

    public static T WithExamples<T>(this T command, params string[] examples)
        where T : Command
    {
        Examples[command] = examples;
        return command;
    }

    /// <summary>Prints the help that was asked for, if it was.</summary>
    public static bool TryShow(ParseResult parsed)
    {
        if (parsed.Action is not HelpAction help)
        {
            return false;
        }

        help.Invoke(parsed);
        if (Notes.TryGetValue(parsed.CommandResult.Command, out var notes))
        {
            Console.WriteLine(string.Join(Environment.NewLine, notes().Append("")));
        }

        Console.WriteLine("Examples:");
        foreach (var example in Examples[parsed.CommandResult.Command])
        {
            Console.WriteLine($"  {example}");
        }

        return true;
    }
}
