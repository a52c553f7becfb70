using System.CommandLine;
using AllYouCanEat.Cli.Arguments;
using AllYouCanEat.Cli.Generating;
using AllYouCanEat.Cli.Terminal;

namespace AllYouCanEat.Cli;

/// <summary><c>ayce generate</c>: a judge file from a seed.</summary>
internal static class GenerateCommand
{
    public static Command Create()
    {
        var usual = new GeneratorOptions();
        var command = new Command("generate", "Print a judge file, the same for a seed on any machine.");
        var seed = command.AddFlag(
            "--seed N",
            $"Picks one of the family's files. [default: {usual.Seed}]",
            new("a whole number of 64 bits", text => Flags.Whole(text) is not null));
        var family = command.AddFlag(
            "--family NAME",
            $"The kind of case, as listed below. [default: {usual.Family}]",
            new("one of the families that --help lists", text => Family.Find(text) is not null));
        var cases = command.AddFlag(
            "--cases T", $"How many cases. [default: {usual.Cases}]", Flags.Between(1, Limits.MaxCases));
        var dishes = command.AddFlag(
            "--dishes N", $"The dishes in each case. [default: {usual.Dishes}]", Flags.Between(1, Limits.MaxDishes));
        var max = command.AddFlag(
            "--max VALUE", $"The largest H or W. [default: {usual.Max}]", Flags.Between(1, Limits.MaxValue));
        command.SetAction(parsed =>
        {
            var options = new GeneratorOptions(parsed.GetValue(family) ?? usual.Family)
            {
                Seed = Flags.Whole(parsed.GetValue(seed)) ?? usual.Seed,
                Cases = (int?)Flags.Whole(parsed.GetValue(cases)) ?? usual.Cases,
                Dishes = (int?)Flags.Whole(parsed.GetValue(dishes)) ?? usual.Dishes,
                Max = Flags.Whole(parsed.GetValue(max)) ?? usual.Max,
            };
            var most = Limits.MaxValue / options.Dishes;
            return options.Max <= most ? Write(options) : Messages.Usage(
                parsed, $"With {options.Dishes:N0} dishes --max may be {most} at most, as no total may pass 10^18.");
        });
        return command
            .WithNotes(() => ["Families:", .. Family.All.Select(each => $"  {each.Name,-20}{each.Summary}")])
            .WithExamples(
                "ayce generate --seed 7 > 07.in",
                "ayce generate --family strong --cases 1 --dishes 2000 --max 1000000 | ayce solve");
    }

    private static int Write(GeneratorOptions options) => Messages.Guard("", cancellation =>
    {
        using var output = StandardStreams.OpenOutput();
        options.WriteTo(output, cancellation);
        return Task.FromResult(ExitCodes.Done);
    });
}
