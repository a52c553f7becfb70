using System.CommandLine;
using AllYouCanEat.Tables;

namespace AllYouCanEat.Cli.Arguments;

/// <summary>The options of every command that takes tables. The table's reader checks their values.</summary>
internal static class TableFlags
{
    public static void AddTo(Command command)
    {
        // The reader takes a blank for an option left out, but here it is an unset variable in someone's script.
        var given = new FlagRule("a value", text => !string.IsNullOrWhiteSpace(text));
        var target = command.AddFlag("--target X", "For a table: the happiness to reach with the least weight.", given);
        var budget = command.AddFlag("--budget X", "For a table: the weight to spend on the most happiness.", given);
        command.AddFlag("--happiness COLUMN", "The table's column of happiness, by header or number.", given);
        command.AddFlag("--weight COLUMN", "The table's column of weight, by header or number.", given);
        command.AddFlag("--sheet NAME", "The workbook's sheet.", given);
        command.AddFlag("--decimal-mark MARK", "point or comma, where a table's numbers have two readings.", given);
        command.AddFlag("--sum X", "For a table: the total that the chosen rows must add up to.", given);
        command.AddFlag("--tolerance D", "With --sum: take the nearest total within D.", given);
        command.AddFlag("--min-items K", "Take at least K items, counting copies.", given);
        command.AddFlag("--max-items K", "Take at most K items, counting copies.", given);
        command.AddFlag("--required COLUMN", "Take each row that is marked in this column.", given);
        command.AddFlag("--alternatives K", "List the next K best selections too, up to 100.", given);
        command.AddFlag("--amount COLUMN", "The table's one column of both happiness and weight.", given);
        command.AddFlag("--name COLUMN", "The table's column that names the rows.", given);
        command.AddFlag("--quantity COLUMN", "The table's column of copies, or none.", given);
        command.AddFlag("--case COLUMN", "The table's column that groups rows into cases, or none.", given);
        command.AddFlag("--decimals N", "Round each amount to N decimals as it is read.", given);
        command.Add(new Option<bool>("--skip-invalid") { Description = "Skip rows whose amounts cannot be read." });
        command.Add(new Option<bool>("--skip-hidden") { Description = "Skip a workbook's hidden and filtered rows." });
        command.Validators.Add(result =>
        {
            if (result.GetResult(target) is not null && result.GetResult(budget) is not null)
            {
                result.AddError("Give --target or --budget, not both.");
            }
        });
    }

    public static TableOptions Read(ParseResult parsed) =>
        TableOptions.From(name => !TableOptions.Switches.Contains(name) ? parsed.GetValue<string>($"--{name}")
            : parsed.GetValue<bool>($"--{name}") ? "true"
            : null);
}
