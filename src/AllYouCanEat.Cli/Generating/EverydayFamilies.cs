using System.Numerics;

namespace AllYouCanEat.Cli.Generating;

/// <summary>Prices, invoices and fees, in cents. Each has a range of its own, which a lower maximum cuts.</summary>
internal static class EverydayFamilies
{
    public static Family[] All { get; } =
    [
        Of("shelf-prices", "W is H, a price that ends in 99", (builder, _) => Same(Round(builder) - 1)),
        Of("mixed-prices", "W is H, a price that ends in 99, 95, 50 or 00", (builder, _) =>
            Same(Round(builder) - builder.Random.OneOf(1, 5, 50, 0))),
        Of("invoices", "W is H, of any size", (builder, _) => Same(AnySize(builder, 10_000, 100_000_000))),
        Of("round-invoices", "W is H, a multiple of 100 in all but three dishes", (builder, i) =>
            Same(Multiple(builder, 100, low: 100, isOdd: i < 3))),
        Of("disk-blocks", "W is H, a multiple of 4096 in all but one dish of 70", (builder, i) =>
            Same(Multiple(builder, 4096, low: 1, isOdd: i % 70 == 0))),
        Of("gold-bars", "W is H, from 350,000 to 430,000", (builder, _) => Same(Even(builder, 350_000, 430_000))),
        Of("card-fee", "H is W less 2.9% and 30", (builder, _) =>
            Charged(AnySize(builder, 500, 10_000_000), amount => amount.Times(29, 1000) + 30)),
        Of("coins", "H is W less 680", (builder, _) => Charged(Even(builder, 10_000, 1_000_000_000), _ => 680)),
        Of("mixed-coins", "H is W less 580, 680 or 1480", (builder, _) =>
            Charged(AnySize(builder, 10_000, 1_000_000_000), _ => builder.Random.OneOf(580, 680, 1480))),
        Of("vat", "W is H plus 19%", (builder, _) =>
            Priced(AnySize(builder, 500, 10_000_000), amount => amount.Percent(119))),
        Of("discounts", "H is a price that ends in 99, and W up to 25% less", (builder, _) =>
            Priced(Round(builder) - 1, amount => amount.Percent(builder.Random.OneOf(100, 90, 80, 75)))),
        Of("bulk-prices", "W is 40 H^0.9", (builder, _) => Priced(
            AnySize(builder, 100, 1_000_000, unit: 40),
            amount => IntegerMath.Root(BigInteger.Pow(40, 10) * BigInteger.Pow(amount, 9), 10))),
    ];

    private static Family Of(string name, string summary, Func<CaseBuilder, int, (long, long)> dish) =>
        new(name, summary, builder => builder.Share(builder.Fill(i => dish(builder, i)), 5, 70));

    private static (long, long) Same(long amount) => (amount, amount);

    private static (long, long) Charged(long amount, Func<long, long> fee) => (amount - fee(amount), amount);

    private static (long, long) Priced(long amount, Func<long, long> price) => (amount, price(amount));

    private static long Round(CaseBuilder builder) => 100 * Even(builder, 1, 2000, unit: 100);

    private static long Multiple(CaseBuilder builder, long unit, long low, bool isOdd) =>
        (unit * AnySize(builder, low, 1_000_000, unit)) + (isOdd ? builder.Random.Between(1, unit - 1) : 0);

    private static long Even(CaseBuilder builder, long low, long high, long unit = 1) =>
        Within(builder.Max / unit, low, high, builder.Random.Between);

    private static long AnySize(CaseBuilder builder, long low, long high, long unit = 1) =>
        Within(builder.Max / unit, low, high, builder.Random.AnyMagnitude);

    private static long Within(long max, long low, long high, Func<long, long, long> draw) =>
        draw(low < max ? low : 1, Math.Min(high, max));
}
