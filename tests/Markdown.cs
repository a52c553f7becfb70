using System.Text.RegularExpressions;

namespace AllYouCanEat.Testing;

/// <summary>Takes the examples out of the docs, so that tests can run them.</summary>
internal static class Markdown
{
    public static IEnumerable<string> Blocks(string page, string language) =>
        Regex.Matches(File.ReadAllText(Repository.PathOf(page)), $"```{language}\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value);

    /// <summary>A page's console commands, in order, each with the lines shown below it.</summary>
    public static (string Command, string Shown)[] Commands(string page) =>
    [
        .. from block in Blocks(page, "console")
           from run in Regex.Matches(block, @"^\$ (.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline)
           select (run.Groups[1].Value, run.Groups[2].Value),
    ];
}
