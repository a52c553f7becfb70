using System.CommandLine;
using AllYouCanEat.Tables;

namespace AllYouCanEat.Cli.Arguments;

/// <summary>The options of every command that takes tables. The table's reader checks their values.</summary>
internal static class TableFlags
{
    private static readonly (string Usage, string Description)[] Goals =
    [
        ("--target X", "For a table: the happiness to reach with the least weight."),
        ("--budget X", "For a table: the weight to spend on the most happiness."),
        ("--sum X", "For a table: the total that the chosen rows must add up to."),
    ];

    private static readonly (string Usage, string Description)[] Others =
    [
        ("--tolerance D", "With --sum: take the nearest total within D."),
        ("--min-items K", "Take at least K items, counting copies."),
        ("--max-items K", "Take at most K items, counting copies."),
        ("--required COLUMN", "Take each row that this column marks with x, yes, true or 1."),
        ("--alternatives K", "List the next K best selections too, up to 100."),
        ("--happiness COLUMN", "The table's column of happiness, by header or number."),
        ("--weight COLUMN", "The table's column of weight."),
        ("--amount COLUMN", "One column as both happiness and weight."),
        ("--name COLUMN", "The column that names the rows."),
        ("--quantity COLUMN", "The column of copies, or none."),
        ("--case COLUMN", "The column that groups rows into cases, or none."),
        ("--sheet NAME", "The workbook's sheet."),
        ("--decimal-mark MARK", "point or comma, where a table's numbers have two readings."),
        ("--decimals N", "Round each amount to N decimals as it is read."),
    ];

    public static void AddTo(Command command)
    {
        // The reader takes a blank for an option left out, but here it is an unset variable in someone's script.
        var given = new FlagRule("a value", text => !string.IsNullOrWhiteSpace(text));
        var goals = Array.ConvertAll(Goals, flag => command.AddFlag(flag.Usage, flag.Description, given));
        Array.ForEach(Others, flag => command.AddFlag(flag.Usage, flag.Description, given));
        command.Add(new Option<bool>("--skip-invalid") { Description = "Skip rows whose amounts cannot be read." });
        command.Add(new Option<bool>("--skip-hidden") { Description = "Skip a workbook's hidden and filtered rows." });
        command.Validators.Add(result =>
        {
            if (Array.FindAll(goals, goal => result.GetResult(goal) is not null) is [var first, var second, ..])
            {
                result.AddError($"Give {first.Name} or {second.Name}, not both.");
            }
        });
    }

    public static TableOptions Read(ParseResult parsed) =>
        TableOptions.From(name => !TableOptions.Switches.Contains(name) ? parsed.GetValue<string>($"--{name}")
            : parsed.GetValue<bool>($"--{name}") ? "true"
            : null);
}
