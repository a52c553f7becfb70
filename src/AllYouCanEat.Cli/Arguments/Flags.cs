using System.CommandLine;
using System.Globalization;

namespace AllYouCanEat.Cli.Arguments;

/// <summary>What an option's value must be.</summary>
/// <param name="Expected">Follows "takes" in the message.</param>
/// <param name="IsValid">Tells a good value.</param>
/// <param name="MayBeSecret">The message does not repeat it, as a URL may hold a signature.</param>
internal sealed record FlagRule(string Expected, Func<string, bool> IsValid, bool MayBeSecret = false);

/// <summary>Options that are read as text, so that numbers and messages are the same in every culture.</summary>
internal static class Flags
{
    public static FlagRule Folder { get; } = new("a folder", text => text.Length > 0);

    public static FlagRule Between(long least, long most) =>
        new($"a whole number from {least:N0} to {most:N0}", text => Whole(text) >= least && Whole(text) <= most);

    /// <summary>Adds an option that is given by its name and its value's, as in <c>--threads N</c>.</summary>
    public static Option<string> AddFlag(this Command command, string usage, string description, FlagRule? rule = null)
    {
        var words = usage.Split(' ');
        var option = new Option<string>(words[0]) { Description = description, HelpName = words[1] };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var text }] && rule?.IsValid(text) == false)
            {
                result.AddError($"{option.Name} takes {rule.Expected}{(rule.MayBeSecret ? "" : $", not '{text}'")}.");
            }
        });
        command.Options.Add(option);
        return option;
    }

    /// <summary>The parser takes a misspelt option for one more path, so this complains of it instead.</summary>
    public static string? Unrecognized(IEnumerable<string> paths) =>
        paths.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path)) is { } flag
            ? $"Unrecognized option '{flag}'."
            : null;

    // With the usual number styles, "0,5" would be read as 5.
    public static double? Seconds(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    public static long? Whole(string? text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) ? value : null;
}
