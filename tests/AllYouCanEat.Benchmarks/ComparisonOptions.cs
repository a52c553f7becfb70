using System.CommandLine;
using AllYouCanEat.Solving;

namespace AllYouCanEat.Benchmarks;

/// <summary>The options that every command with a <see cref="Comparison"/> takes.</summary>
internal sealed class ComparisonOptions
{
    private readonly Option<double> _seconds = new("--seconds")
    {
        Description = "The time limit for one case.",
        DefaultValueFactory = _ => 60,
    };

    private readonly Option<bool> _cpSat = new("--cp-sat") { Description = "Also times CP-SAT, with one worker." };

    private readonly Option<double> _peersOver = new("--peers-over")
    {
        Description = "Times the others only on the cases that take us over this many seconds.",
    };

    private readonly Option<Methods[]> _without = new("--without")
    {
        Description = "Also times the solver without this method.",
    };

    private readonly Option<bool> _once = new("--once")
    {
        Description = "Times each case once, and not for its fastest run.",
    };

    public ComparisonOptions(Command command) =>
        Array.ForEach<Option>([_seconds, _cpSat, _peersOver, _without, _once], command.Add);

    public int Run(ParseResult arguments, Instance[] cases, IEnumerable<Contender> peers)
    {
        List<Contender> contenders =
        [
            Ours("AllYouCanEat", Methods.All),
            .. (arguments.GetValue(_without) ?? []).Select(off => Ours($"no {off}", Methods.All & ~off)),
            .. peers,
        ];
        if (arguments.GetValue(_cpSat))
        {
            contenders.Add(Contender.CpSat);
        }

        return new Comparison(contenders, arguments.GetValue(_seconds), arguments.GetValue(_peersOver)).Run(cases);

        Contender Ours(string name, Methods methods) => Contender.Ours(name, methods, arguments.GetValue(_once));
    }
}
