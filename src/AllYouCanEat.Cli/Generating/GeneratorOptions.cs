using System.Globalization;
using System.Text;

namespace AllYouCanEat.Cli.Generating;

/// <summary>All that decides a generated file. The dishes times the maximum may not pass 10^18.</summary>
/// <param name="Family">The name of one of <see cref="Generating.Family.All"/>.</param>
internal sealed record GeneratorOptions(string Family = "mixed")
{
    public long Seed { get; init; }

    public int Cases { get; init; } = JudgeLimits.Cases;

    public int Dishes { get; init; } = JudgeLimits.Dishes;

    /// <summary>The largest happiness or weight.</summary>
    public long Max { get; init; } = JudgeLimits.Value;

    /// <summary>A file of the judge's sizes meets its constraint on the target too.</summary>
    public long MaxTarget => this is { Cases: <= JudgeLimits.Cases, Dishes: <= JudgeLimits.Dishes }
        && Max <= JudgeLimits.Value ? JudgeLimits.Value : 1_000_000_000_000_000_000;

    public IEnumerable<(Dish[] Dishes, long Target)> Make()
    {
        var family = Generating.Family.Find(Family) ?? throw new InvalidOperationException($"No family {Family}.");
        var name = Family.Aggregate(0L, (hash, letter) => (hash * 31) + letter);
        for (var number = 1; number <= Cases; number++)
        {
            var builder = new CaseBuilder(this, number, new SplitMix64(Seed, name, Dishes, Max, number));
            var target = family.Make(builder);
            yield return (builder.Dishes, target);
        }
    }

    /// <summary>Writes the cases as a judge file.</summary>
    public void WriteTo(Stream stream, CancellationToken cancellation = default)
    {
        using var text = new StreamWriter(stream, Encoding.ASCII, 1 << 16, leaveOpen: true);
        Write(text, Cases, '\n');
        foreach (var (dishes, target) in Make())
        {
            cancellation.ThrowIfCancellationRequested();
            Write(text, dishes.Length, ' ');
            Write(text, target, '\n');
            foreach (var dish in dishes)
            {
                Write(text, dish.Happiness, ' ');
                Write(text, dish.Weight, '\n');
            }
        }
    }

    /// <summary>The command that writes this file.</summary>
    public override string ToString() =>
        $"ayce generate --family {Family} --seed {Seed} --cases {Cases} --dishes {Dishes} --max {Max}";

    private static void Write(StreamWriter text, long number, char after)
    {
        Span<char> digits = stackalloc char[20];
        number.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        digits[length] = after;
        text.Write(digits[..(length + 1)]);
    }
}
