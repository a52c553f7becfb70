using System.Numerics;

namespace AllYouCanEat.Cli.Generating;

/// <summary>Families in which W is a function of H, or nearly, so that bounds prune little.</summary>
internal static class StressFamilies
{
    private static readonly Shape[] Shapes =
    [
        new("inverse-strong", "H is W plus a constant", 110, (_, x, top) => (x + (top / 10), x)),
        new("almost-strong", "W is H plus a constant, within 2%", 111, (random, x, top) =>
            (x, x + (top / 10) + random.Between(-top / 500, top / 500))),
        new("nearly-strong", "W is H plus a constant, within 0.001%", 111, (random, x, top) =>
            (x, x + (top / 10) + random.Between(-top / 1_000_000, top / 1_000_000))),
        new("two-offsets", "W is H plus one of two constants", 130, (_, x, top) =>
            (x, x + top.Percent(x % 6 == 0 ? 30 : 20))),
        new("ceiling", "W is H rounded up to a multiple of 3", 101, (_, x, _) => (x, (x + 2) / 3 * 3)),
        new("circle", "W follows an arc", 116, (_, x, top) =>
            (x, 2 * IntegerMath.Root((BigInteger)x * ((4 * top) - x), 2) / 3)),
        new("convex", "W grows with the square of H", 200, (_, x, top) => (x, x + x.Times(x, top))),
        new("concave", "W grows with the root of H", 100, (_, x, top) => (x, IntegerMath.Root((BigInteger)x * top, 2))),
        new("tax", "W is H plus 19%", 119, (_, x, _) => (x, x.Percent(119))),
        new("fee", "W is H plus 2.9% and 30", 103, (_, x, _) => (x, x.Times(1029, 1000) + 30)),
        new("ends-in-99", "W is H, which ends in 99", 101, (_, x, _) => ((x / 100 * 100) + 99, (x / 100 * 100) + 99)),
        new("narrow", "W is H, and all are within 0.1%", 101, (_, x, top) => (top + (x / 1000), top + (x / 1000))),
        new("lots", "H is near one of five sizes, and W a little more", 2001, (random, x, top) =>
        {
            var size = (random.OneOf(1, 2, 5, 10, 20) * top) + (x / 1000);
            return (size, size + random.Between(0, top / 10_000));
        }),
    ];

    /// <summary>Makes a dish from x, which is uniform in 1..top.</summary>
    private delegate (long Happiness, long Weight) Curve(SplitMix64 random, long x, long top);

    public static Family[] All { get; } =
        [.. Shapes.Select(shape => new Family(shape.Name, shape.Summary, shape.Make))];

    /// <summary>The maximum with which a family draws its x from 1..top.</summary>
    public static long MaxFor(string family, long top) =>
        top.Percent(Array.Find(Shapes, shape => shape.Name == family)?.Reach ?? 100);

    /// <summary>A family whose largest value is <paramref name="Reach"/> percent of top.</summary>
    private sealed record Shape(string Name, string Summary, int Reach, Curve Dish)
    {
        public long Make(CaseBuilder builder)
        {
            var top = Math.Max(builder.Max.Times(100, Reach), 1);
            return builder.Share(builder.Fill(_ => Dish(builder.Random, builder.Random.Between(1, top), top)), 5, 70);
        }
    }
}
